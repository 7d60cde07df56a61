package io.forager.pmedian;

import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PMedianFuzzTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "town,lat,lon,weight,status|a,50.1,8.2,3,required|b,51,9,4,",
        "client,site,distance (km),weight|1,1,0,2|1,2,5,2|2,1,9,3",
        ",pop,1,2|1,7,0,5|2,8,9,",
        "from,to,length,reverse_cost|2,1,5,-1|2,3,1,2",
        "3 2 1|1 2 3|2 3 5|",
        "NAME: two|DIMENSION: 2|EDGE_WEIGHT_TYPE : EUC_2D|NODE_COORD_SECTION|1 0 0|2 3e0 4|EOF|",
        " 1| 1 0| 2 1 9| 1 0 0 1| 2 4 4 1|",
        " 2 1| 9 7.| capacity 8.| 3| 4.5 5.0|",
        "FILE: tiny|2 1 0|1 7 4|2 8 5|",
        "2 1|0 0 9 1|3 4 9 1|",
        "DIMENSION: 2|EDGE_WEIGHT_TYPE: GEO|NODE_COORD_SECTION|1 60.00 8.58|2 60.00 9.03|"
      })
  void aDamagedFileIsReadOrRefusedAsBadInput(String text) throws IOException {
    Mutations.tryOn(
        "input",
        text.replace('|', '\n'),
        folder,
        file -> PMedianFiles.read(file).facilities(1).build());
  }

  @Test
  void soAreFixedCostsAndASharedCover() throws IOException {
    Mutations.tryOn(
        Map.of(
            "clients.csv", "id,x,y\na,2,1\nb,9,1\n",
            "sites.csv", "site,x,y,capacity,fixed_cost (EUR)\nA,0,0,1,7.5\nB,3,3,,2\n",
            "assignment.csv",
                "client,site,share,covered\na,A,0.25,true\na,B,0.75,true\nb,B,1,false\n"),
        folder,
        input -> {
          PMedianProblem problem =
              PMedianFiles.read(input).goal(Goal.FEWEST).radius(3).split(true).build();
          problem.check(PMedianFiles.readPlan(problem, input));
        });
  }

  @Test
  void soIsAFolderWithItsPlan() throws IOException {
    Mutations.tryOn(
        Map.of(
            "clients.csv", "id,demand,load (t)\na,2,1\nb,1,1\n",
            "sites.csv", "site,capacity (kg),status\nA,2000,required\nB,,\n",
            "distances.csv", "min,A,B\na,1,9\nb,NA,0:02\n",
            "assignment.csv", "client,site,distance\na,A,1\nb,B,2\n"),
        folder,
        input -> {
          PMedianProblem problem = PMedianFiles.read(input).facilities(2).build();
          problem.check(PMedianFiles.readPlan(problem, input));
        });
  }
}

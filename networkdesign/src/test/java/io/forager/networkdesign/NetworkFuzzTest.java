package io.forager.networkdesign;

import io.forager.core.table.ReadOptions;
import io.forager.core.testing.Mutations;
import io.forager.networkdesign.internal.format.Omx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFuzzTest {
  @TempDir Path folder;

  @Test
  void damagedTablesAreReadOrRefusedAsBadInput() throws IOException {
    Mutations.tryOn(
        Map.of(
            "link.csv",
                "link_id,from_node_id,to_node_id,capacity,lanes,length,free_speed,directed,toll\n"
                    + "x,1,2,90,2,3,50,0,1\n",
            "node.csv", "node_id,x_coord,y_coord,zone_id,node_type\n1,0,0,A,centroid\n2,1,1,B,\n",
            "config.csv", "long_length,speed\nkm,mph\n",
            "demand.csv", ",A,B\nA,,5\nB,7,0\n",
            "classes.csv", "class,pce,toll_weight\ncar,1,2\ntruck,2,\n",
            "bans.csv", "class,link\ntruck,x\n",
            "interactions.csv", "link,other,weight\nx,x-back,0.2\n",
            "candidates.csv", "link,d,y_max\nx,1,50\n"),
        folder,
        input -> DesignFiles.read(input).build());
  }

  @Test
  void soAreTntpFilesAndAPlan() throws IOException {
    Mutations.tryOn(
        Map.of(
            "net",
                "<NUMBER OF NODES> 2\n"
                    + "<FIRST THRU NODE> 1\n"
                    + "<NUMBER OF LINKS> 1\n"
                    + "<END OF METADATA>\n"
                    + "~ a\n"
                    + "1 2 10 1 2 0.15 4 0 0 1 ;\n",
            "trips",
                "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 40\n<END OF METADATA>\nOrigin 1\n2 : 40;\n",
            "nodes", "Node X Y ;\n1 0 0 ;\n2 1 1 ;\n",
            "links.csv", "from,to,flow,cost\n1,2,40,3\n"),
        folder,
        input -> {
          AssignmentProblem.Builder builder =
              AssignmentFiles.read(input.resolve("net"), input.resolve("trips"));
          AssignmentFiles.addNodes(builder, input.resolve("nodes"), ReadOptions.defaults());
          AssignmentProblem problem = builder.build();
          problem.check(AssignmentFiles.readPlan(problem, input));
        });
  }

  @Test
  void soAreZonesUsesTurnsCountsAndProjects() throws IOException {
    Mutations.tryOn(
        Map.of(
            "link.csv",
                "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity,lanes,facility_type,allowed_uses,curve,alpha,J,preload,count\n"
                    + "x,1,2,0,3,50,,2,main,auto,conical,4,,10,30\n"
                    + "y,2,3,0,2,40,900,1,,,akcelik,,0.1,,\n"
                    + "z,3,4,1,1,5,0,0,,walk,,,,,NaN\n",
            "node.csv",
                "node_id,x_coord,y_coord,zone_id\n"
                    + "1,8.51,47.3,1\n"
                    + "2,8.53,47.32,\n"
                    + "3,8.55,47.33,B\n"
                    + "4,8.55,47.34,B\n",
            "demand.csv", "o_zone_id,d_zone_id,volume,class\n1,B,5,\nB,1,7,bus\n",
            "movement.csv",
                "mvmt_id,node_id,ib_link_id,ob_link_id,penalty,allowed_uses\n1,2,x,y,20,auto\n",
            "facility_types.csv", "facility_type,capacity\nmain,1200\n",
            "use_group.csv", "use_group,uses\nauto,\"car, bus\"\n",
            "use_definition.csv", "use,pce\nbus,2\n",
            "counts.csv", "from,to,count\n2,3,6\n",
            "projects.csv",
                "project,cost,link,from,to,length,free_speed,capacity,lanes,must_build,requires,group\n"
                    + "a,5,x,,,,,,3,yes,,\n"
                    + "b,7,,1,5,2,80,900,1,,a,g\n"
                    + "b,,,5,3,2,80,900,1,,,\n"
                    + "c,1,y,2,3,,60,,,,,g\n"),
        folder,
        input -> DesignFiles.read(input).build());
  }

  @Test
  void soAreTurningVolumesAndAnEarlierRun() throws IOException {
    AssignmentProblem problem =
        AssignmentProblem.builder()
            .link(Link.bpr("a", "b", 1, 9))
            .link(Link.bpr("b", "c", 1, 9))
            .turn("1", "2", 1)
            .demand("a", "c", 4)
            .build();
    Mutations.tryOn(
        Map.of(
            "links.csv",
            "from,to,flow,time,link\na,b,4,1,1\nb,c,4,1,2\n",
            "turning_volumes.csv",
            "from_link,to_link,flow\n1,2,4\n"),
        folder,
        input -> {
          Flows flows = AssignmentFiles.readPlan(problem, input);
          problem.check(flows);
          AssignmentFiles.readRun(input, ReadOptions.defaults())
              .difference(problem.flows(new double[] {4, 4}));
        });
  }

  @Test
  void soIsAnOmxFile() throws IOException {
    Path links =
        Files.writeString(
            folder.resolve("links.csv"), "from,to,time,capacity,directed\n1,2,1,9,no\n");
    Path matrix = folder.resolve("trips.omx");
    Omx.write(matrix, List.of("1", "2"), Map.of("car", new double[][] {{0, 3}, {4, 0}}));
    byte[] sound = Files.readAllBytes(matrix);
    for (int seed = 0; seed < Mutations.rounds(); seed++) {
      Path damaged =
          Files.write(
              folder.resolve(seed + ".omx"), Mutations.damage(sound, new SplittableRandom(seed)));
      Mutations.attempt(() -> AssignmentFiles.read(links, damaged).build(), "seed " + seed);
    }
  }
}

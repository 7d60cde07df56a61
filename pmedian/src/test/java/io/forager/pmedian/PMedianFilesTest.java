package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PMedianFilesTest {
  @TempDir Path folder;

  private PMedianProblem.Builder read(String text) throws IOException {
    return PMedianFiles.read(
        Files.writeString(folder.resolve("input.txt"), text.replace('/', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y/1,0,0/2,3,4/",
        "Y;X/0;0/4,0;3/",
        "client,site,distance/1,1,0/1,2,5/2,1,9/",
        "origin,destination,km/1,2,5/2,1,9/",
        ",1,2/1,0,5/2,9,/",
        "from,to,length/2,1,5/",
        " 2 2 1/ 1 2 3/ 2 1 5/",
        "NAME: two/DIMENSION: 2/EDGE_WEIGHT_TYPE : EUC_2D/NODE_COORD_SECTION/1 0 0/2 3e0 4/EOF/",
        " 1/ 1 0/ 2 1 9/ 1 0 0 1/ 2 4 4 1/",
        " 2 1/ 9 7./ capacity 8./ 3/ 4.5/ 5.0/",
        "FILE: tiny/2 1 0/1 7 4/2 8 5/",
        "2\t1\t\t/0 0 9 1/3 4 9 1/",
        "DIMENSION: 2/EDGE_WEIGHT_TYPE: ATT/NODE_COORD_SECTION/1 0 0/2 13 0/",
        "DIMENSION: 2/EDGE_WEIGHT_TYPE: GEO/NODE_COORD_SECTION/1 60.00 8.58/2 60.00 9.03/"
      })
  void recognisesEachFormatByItsContent(String text) throws IOException {
    assertThat(read(text).facilities(1).build().distance("1", "2")).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,x,y/a,1,2/a,3,4/|row 3: client 'a' is given twice",
        "id,x,y,wieght/a,1,2,3/|did you mean 'weight'",
        "id,xx,y/a,1,2/|only one column of coordinates",
        "id,x,y,weight/a,1,2,/|column weight: an empty cell",
        "id,lat,lon/a,-122,37/|look swapped",
        "0,5,6/5,0,10/6,10,0/|labels on both sides",
        ",S,T/a,1,2/Demand,5,5/|'Demand' is no client",
        ",S,T/a,1,2/Capacity (t),5,5/|'Capacity (t)' is no client",
        ",S,T/a,1,2/a,1,2/|'a' is given twice",
        "id,value,price/a,1,2/|not a facility-location problem",
        "client,site,distance,weight/a,s,1,5/a,t,1,6/|differs from the 5",
        "3 2 1/1 2 5000/      /|line 2: the file ends",
        "2000000000 1 1/1 2 5/|too short",
        "2 1/9 7/9 8/3 4.5         /|the file ends where a client's cost",
        "FILE: x/2 1 0/1 7 4/3 8 5/|the next site's number is '3'",
        "DIMENSION: 1/EDGE_WEIGHT_TYPE: EXPLICIT/|give EUC_2D, ATT or GEO"
      })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFolderSeparatesClientsFromSitesAndItsPlanReadsBack() throws IOException {
    Files.writeString(folder.resolve("Clients.csv"), "id,demand\n007,2\n=x,1\nfar,1\n");
    Files.writeString(
        folder.resolve("sites.csv"), "id,capacity,status\nA,2,required\nB,,\nC,,forbidden\n");
    Files.writeString(
        folder.resolve("distances.csv"),
        "client,site,distance\n007,A,1\n007,B,9\n=x,A,1\n=x,B,2\nfar,C,1\n");
    PMedianProblem problem = PMedianFiles.read(folder).facilities(2).build();
    Placement placement = PMedianSolvers.standard().solve(problem).solution();
    PMedianFiles.tables(problem, placement)
        .forEach(table -> table.writeCsv(folder.resolve("plan/" + table.name() + ".csv")));

    assertThat(placement.loads()).containsExactly(Map.entry("A", 2.0), Map.entry("B", 1.0));
    assertThat(placement.unserved()).containsExactly("far");
    assertThat(placement.largestDistance()).isEqualTo(2);
    assertThat(PMedianFiles.readPlan(problem, folder.resolve("plan"))).isEqualTo(placement);
  }

  @Test
  void aWarehouseFileGivesCostsCapacitiesAndLoads() throws IOException {
    Result<Placement> result =
        PMedianSolvers.standard().solve(read("2 2/5 10/9 11/4 1 8/4 2 3/").build());

    assertThat(result.objective()).isEqualTo(22);
    assertThat(result.solution().loads()).containsExactly(Map.entry("2", 8.0));
  }

  @Test
  void aFixedCostThatIsNoNumberStopsOnlyTheGoalsThatCountIt() throws IOException {
    String table = "id,x,y,fixed_cost/a,0,0,unknown/b,3,4,7/";

    assertThat(read(table).facilities(1).build().reading().warnings())
        .singleElement()
        .asString()
        .contains("--goal cost");
    assertThatThrownBy(() -> read(table).build())
        .hasMessageContainingAll("row 2", "site 'a' is 'unknown'");
    assertThat(read(table.replace("unknown", "")).build().reading().warnings())
        .singleElement()
        .asString()
        .contains("nothing to open a");
  }

  @Test
  void anEmptyDiagonalIsNoDistance() throws IOException {
    PMedianProblem problem = read(",a,b/a,,5/b,9,/").facilities(1).build();

    assertThat(PMedianSolvers.standard().solve(problem).solution().unserved()).isEmpty();
    assertThat(problem.distance("b", "b")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distances|,a,b,c/a,,1,2/b,,,3/c,,,/|one way only",
        "distances|client,site,distance,demand/a,b,1,7/|the weights of the table clients count",
        "roads|from,to,length/a,b,1/b,C,1/|no road touches c"
      })
  void warnsOfWhatIsProbablyNotMeant(String table, String text, String warning) throws IOException {
    Files.writeString(folder.resolve("clients.csv"), "id\na\nb\nc\n");
    Files.writeString(folder.resolve(table + ".csv"), text.replace('/', '\n'));
    List<String> warnings = new ArrayList<>();
    PMedianFiles.read(folder, ReadOptions.builder().warningListener(warnings::add).build());

    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wieght", "population"})
  void aChoiceOfColumnUnderAnotherNameIsNotDropped(String name) throws IOException {
    Path file = Files.writeString(folder.resolve("towns.csv"), "id,x,y,POP2000\na,0,0,5\n");

    assertThatThrownBy(
            () -> PMedianFiles.read(file, ReadOptions.builder().column(name, "POP2000").build()))
        .hasMessageContaining("did you mean --column weight=POP2000?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "client,Population (2020),load,North,South/A,9000,1,2,30/B,10,1,30,3/C,20,2,28,4|1|18860|",
        "id,source,target,cost,reverse_cost/1,1,2,5,-1/2,2,3,4,-1/3,3,4,1,-1/4,4,1,15,-1|1|16|column"
            + " id",
        "client,site,distance,weight/A,B,10,100/B,A,10,1/C,A,8,1/C,B,3,1/D,A,9,1/D,B,2,1|2|5|is"
            + " taken as 0",
        "client,site,distance/a,S,1/a,T,NA/b,S,2/b,T,/c,S,3 /c,T,inf|1|6|",
        "client,site,distance (km)/a,S,1/b,S,500 m|1|1.5|",
        ",S,T,Supply/a,1,5,0/b,2,5,1|1|3|column Supply is not read",
        "id,x,y,POP2020/A,0,0,9/B,3,4,1/C,6,8,1|1|10|--column weight=POP2020",
        "client,Population 2020,S,T/a,1,10,20/b,2,30,10|1|30|weight=Population 2020",
        "client,S,T,Min,Average/a,10,20,10,15/b,30,10,10,20|1|30|Min, Average",
        ",client,S,T/0,a,10,20/1,b,30,10|1|30|column 1",
        "km,S,T/a,10,20/b,30,10|1|30|",
        "client to site,a,b/a,-,20/b,30,-|1|20|",
        "origin,destination,duration_s/a,S,5/b,S,9|1|14|",
        "id,x,y,fixed_cost/A,0,0,9/B,3,4,1|1|5|cost the same to open",
        "client,X,Y,Z/A,0,0,14/B,3,4,12|1|5|--format matrix",
        "town,x,y,status/Ash,0,0,Active/Ash,3,4,|1|5|'Ash (2)'",
        "name,X,Y/a,10.75,59.91/b,11.75,59.91|1|1|look like degrees"
      })
  void readsAnExportRightlyOrSaysWhatItAssumed(
      String text, int facilities, double cost, String warning) throws IOException {
    PMedianProblem problem = read(text).facilities(facilities).build();

    assertThat(PMedianSolvers.standard().solve(problem).objective()).isEqualTo(cost);
    if (warning == null) {
      assertThat(problem.reading().warnings()).isEmpty();
    } else {
      assertThat(problem.reading().warnings()).anyMatch(line -> line.contains(warning));
    }
  }

  @Test
  void aFormatOrAMetricOnTheUsersWordSettlesTheGuess() throws IOException {
    Path file = Files.writeString(folder.resolve("m.csv"), "client,X,Y,Z\nA,2,30,14\nB,30,3,12\n");
    ReadOptions matrix = ReadOptions.builder().format("matrix").strict(true).build();
    assertThat(PMedianFiles.read(file, matrix).facilities(1).build().sites())
        .containsExactly("X", "Y", "Z");

    PMedianProblem.Builder degrees = read("id,x,y,pop/a,10.75,59.91,3").metric(Metric.GREAT_CIRCLE);
    assertThat(degrees.facilities(1).build().reading())
        .hasToString("Read  1 client, weighted by pop; 1 site; great circles in km");
  }

  @Test
  void likeNumbersAtOtherCoordinatesAreNotOnePlace() throws IOException {
    Files.writeString(folder.resolve("clients.csv"), "id,x,y\n1,0,0\n2,10,0\n");
    Files.writeString(folder.resolve("depots.csv"), "id,x,y\n1,50,50\n2,60,60\n3,5,0\n");
    Files.writeString(folder.resolve("distances.csv"), "client,site,distance\n1,3,6\n2,3,6\n");
    PMedianProblem problem =
        PMedianFiles.read(folder, ReadOptions.builder().table("sites", "depots.csv").build())
            .facilities(2)
            .build();

    assertThat(PMedianSolvers.standard().solve(problem).objective()).isEqualTo(12);
    assertThat(problem.reading().warnings()).singleElement().asString().contains("no route");
  }
}

package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.internal.sheet.Book;
import io.forager.core.table.ReadOptions;
import io.forager.pmedian.internal.format.Tables;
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
        " 1/ 1 0/ 2 1 9/ 1 0 0 1/ 2 4 4 1/"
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
        "id,value,price/a,1,2/|no p-median format",
        "client,site,distance,weight/a,s,1,5/a,t,1,6/|differs from the 5",
        "3 2 1/1 2 5000/      /|line 2: the file ends",
        "2000000000 1 1/1 2 5/|too short"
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
        "distances|client,site,distance,demand/a,b,1,7/|weights are not read",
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

  @Test
  void aWorkbookMayCallItsClientsCustomers() throws IOException {
    Files.writeString(folder.resolve("customers.csv"), "id,x,y\na,0,0\n");

    assertThat(Tables.fits(Book.open(folder, ReadOptions.defaults()))).isFalse();

    Files.writeString(folder.resolve("sites.csv"), "id,x,y\nb,0,0\n");

    assertThat(Tables.fits(Book.open(folder, ReadOptions.defaults()))).isTrue();
  }
}

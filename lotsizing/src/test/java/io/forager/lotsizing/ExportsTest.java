package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's bolts and nuts, whose best plan costs 270, as planners' systems write them. */
class ExportsTest {
  static final Map<String, String> WORKS =
      Map.of(
          "products",
              "product,setup_cost,setup_time,unit_time,holding_cost|bolt,80,15,1,1|nut,50,10,0.5,0.4",
          "demand", "product,Jan,Feb,Mar|bolt,40,10,90|nut,60,0,70",
          "capacity", "capacity|160");

  @TempDir Path folder;

  /** Writes the works with some tables replaced, given as name=rows and parted by ampersands. */
  private LotSizingProblem read(String changes) throws IOException {
    Map<String, String> tables = new HashMap<>(WORKS);
    for (String change : changes.split(" & ")) {
      tables.put(change.split("=")[0], change.split("=")[1]);
    }
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(
          folder.resolve(table.getKey() + ".csv"), table.getValue().replace('|', '\n'));
    }
    return LotSizingFiles.read(folder).build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "products=product,setup_cost,setup_time (min),unit_time"
            + " (s),holding_cost|bolt,80,15,60,1|nut,50,10,30,0.4 & capacity=capacity (hours)|8 #"
            + " 270 # ",
        "products=product,setup_cost,unit_cost,holding_cost (%/year)|bolt,80,50,24|nut,50,20,24 #"
            + " 9870 # ",
        "capacity=January,Feb,March,Q1|160,160,160,480 # 270 # column Q1",
        "capacity=month,capacity|1,160|2,160|3,160 # 270 # ",
        "demand=product,1,2,3|bolt,40,10,90|nut,60,0,70 & capacity=capacity (h/day)|16 &"
            + " settings=setting,value|period length,10 days # 270 # ",
        "stock=product,bin,on hand|bolt,A,25|bolt,B,25 # 190 # column bin",
        "products=product,setup_cost,holding_cost,shelf life|bolt,80,1,5|nut,50,0.4,5 &"
            + " capacity=capacity|999 # 270 # stock keeps for ever",
        "products=product,plant,setup_cost,holding_cost|bolt,A,80,1|nut,A,,0.4 # 170 # row 3,"
            + " column setup_cost: the empty cell is taken as 0"
      })
  void anExportMeansWhatItsAuthorMeant(String changes, double cost, String warning)
      throws IOException {
    LotSizingProblem problem = read(changes);

    assertThat(LotSizingSolvers.standard().solve(problem).objective())
        .isCloseTo(cost, within(1e-6));
    if (warning == null) {
      assertThat(problem.reading().warnings()).isEmpty();
    } else {
      assertThat(problem.reading().warnings()).singleElement().asString().contains(warning);
    }
  }

  @Test
  void aPercentageMustSayOfHowLongItIs() {
    assertThatThrownBy(() -> read("products=product,unit_cost,holding_cost|bolt,5,24%|nut,5,24%"))
        .hasMessageContaining("%/year");
  }
}

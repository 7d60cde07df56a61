package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Verdict;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import io.forager.lotsizing.internal.bound.Pricing;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LotSizingFilesTest {
  private static final String PRODUCTS =
      "product,setup_cost,holding_cost,unit_time|bolt,50,1,1|nut,20,2,0.5";

  @TempDir Path folder;

  private LotSizingProblem read(String demand, String capacity) throws IOException {
    for (Map.Entry<String, String> file :
        Map.of("products", PRODUCTS, "demand", demand, "capacity", capacity).entrySet()) {
      Files.writeString(folder.resolve(file.getKey() + ".csv"), file.getValue().replace('|', '\n'));
    }
    return LotSizingFiles.read(folder).build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product,period,quantity|bolt,2,10|bolt,1,4|bolt,1,6|nut,2,8",
        "product,Jan,Feb,Total|bolt,10,10,20|nut,,8,8",
        "product,week,qty|bolt,13/01/2027,10|bolt,06/01/2027,10|nut,2027-01-13,8"
      })
  void aSinglePlantNeedsOnlyThreeTablesAndItsPlanReadsBack(String demand) throws IOException {
    LotSizingProblem problem = read(demand, "capacity|25");
    Result<ProductionPlan> result = LotSizingSolvers.standard().solve(problem);
    LotSizingFiles.tables(problem, result.solution())
        .forEach(table -> table.writeCsv(folder.resolve("plan/" + table.name() + ".csv")));

    assertThat(result.objective()).isEqualTo(80);
    assertThat(LotSizingFiles.readPlan(problem, folder.resolve("plan")))
        .isEqualTo(result.solution());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "product,period,quantity|blot,1,1#capacity|9#demand.csv, row 2, column product: 'blot' is"
            + " unknown; did you mean 'bolt'?",
        "product,period,quantity|bolt,1,-1#capacity|9#column quantity: '-1' will not do",
        "product,period,quantity|bolt,2,1#period,capacity|1,9#no capacity for 'plant' in period 2",
        "product,period,quantity|bolt,1,1#period,capacity|7,9#is not a period of the demand",
        "product,period,quantity|bolt,1,1#plant,capacity|A,9|B,9#say where each demand is"
      })
  void namesTableRowAndColumn(String demand, String capacity, String message) {
    assertThatThrownBy(() -> read(demand, capacity))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void demandInBlocksBelongsToTheRightProductsAndPlants() throws IOException {
    String row =
        IntStream.range(0, 30)
            .mapToObj(column -> "" + (100 * (column / 15) + column % 15))
            .collect(Collectors.joining(" "));
    Path file =
        Files.writeString(
            folder.resolve("two.dat"),
            "16 1\n2\n9\n9\n"
                + "1 1 1 1\n".repeat(32)
                + "1 ".repeat(32)
                + "\n"
                + row
                + "\n15 115\n0.3\n");
    LotSizingProblem problem = LotSizingFiles.read(file).build();

    assertThat(
            List.of(
                problem.demand("3", "2", 1),
                problem.demand("16", "1", 1),
                problem.demand("16", "2", 1)))
        .containsExactly(102.0, 15.0, 115.0);
  }

  @Test
  void everyPublicFileHasItsStatedSize() {
    for (Map<String, String> row : BenchmarkData.rows("lotsizing/reference.csv")) {
      LotSizingProblem problem =
          LotSizingFiles.read(BenchmarkData.path("lotsizing/" + row.get("file"))).build();

      assertThat(
              problem.products().size() + " " + problem.plants().size() + " " + problem.periods())
          .isEqualTo(row.get("products") + " " + row.get("plants") + " " + row.get("periods"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "trigeiro/G57.DAT,136365.69,136509",
    "trigeiro/G62.DAT,60946.16,61746",
    "trigeiro/X11117A,8375.8,8375.8",
    "multiplant/NBA012225_0.dat,113301.65,113301.65"
  })
  void theBoundApproachesTheLinearRelaxationAndThePlanTheOptimum(
      String file, double ceiling, double optimum) {
    Instance instance =
        LotSizingFiles.read(BenchmarkData.path("lotsizing/" + file)).build().instance;
    Search<Plan> search = Search.start(Sense.MIN, SolveOptions.defaults());
    Pricing pricing = new Pricing(Network.of(instance, search).orElseThrow(), search);
    Incumbent<Plan> incumbent = new Incumbent<>(instance, search, plan -> plan);
    while (!pricing.hasStalled()) {
      pricing.raise(incumbent);
    }

    assertThat(search.finish(plan -> Verdict.of(0)).bound().orElseThrow())
        .isBetween(0.999 * ceiling, ceiling + 0.01);
    assertThat(
            LotSizingSolvers.standard()
                .solve(
                    LotSizingFiles.read(BenchmarkData.path("lotsizing/" + file)).build(),
                    SolveOptions.builder().evaluationLimit(20).build())
                .objective())
        .isBetween(optimum - 0.01, 1.03 * optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "product,14,15,16|bolt,1,2,3#14 15 16#",
        "product,2,1|bolt,1,2#1 2#",
        "product,51,52,1|bolt,1,2,3#51 52 1#over a new year",
        "product,week,qty|bolt,52,1|bolt,1,1#52 1#over a new year",
        "product,week,qty|bolt,3,1#1 2 3#may also produce in 1",
        "product,month,qty|bolt,Mar,1|nut,Jan,1|nut,Feb,1#Jan Feb Mar#",
        "product,month,qty|bolt,Jan,1|nut,Nov,1|nut,Dec,1#Nov Dec Jan#in the order",
        "product,week,qty|bolt,W2,1|nut,W1,1#W1 W2#",
        "product,week,qty|bolt,W2,1|nut,W52,1|nut,W1,1#W52 W1 W2#in the order",
        "product,period,qty|bolt,P10,1|nut,P9,1#P9 P10#",
        "product,month,qty|bolt,Jan-28,1|nut,Dec-27,1#Dec-27 Jan-28#",
        "product,51,52,2,3|bolt,1,1,1,1#51 52 2 3#over a new year",
        "product,week,qty|bolt,2,1|bolt,51,1#51 2#over a new year",
        "product,week,qty|bolt,40,1|bolt,41,1#40 41#",
        "product,year,month,qty|bolt,2028,1,1|bolt,2027,12,1|nut,2027,1,1#2027-01 2027-12 2028-01#",
        "product,Jan,Feb,Mar,Q1|bolt,1,2,3,6#Jan Feb Mar#column Q1 is not read",
        "product,Jan,Feb,Mar,Q2|bolt,1,2,3,6#Jan Feb Mar Q2#one more period",
        "product,W1,W2,Jan,W5|bolt,1,2,3,6#W1 W2 W5#column Jan is not read",
        "product,1,2,3,Q1|bolt,1,2,3,6#1 2 3#column Q1 is not read",
        "product,Sep,Okt,Nov,Dez|bolt,1,2,3,6#Sep Okt Nov Dez#",
        "product,UoM,Jan|bolt,EA,1#Jan#column UoM is not read",
        "product,11/01/2027,04/01/2027,18/01/2027|bolt,1,1,1#04/01/2027 11/01/2027 18/01/2027#",
        "product,date,qty|bolt,2027-01-04 08:15,1|bolt,2027-01-04 14:30,1#2027-01-04#times of day",
        "Item,Location,Customer,Date,Qty|bolt,Leeds,Acme,46447,1|nut,Leeds,Brill,2027-03-01,1#46447#column"
            + " Customer",
        "product,price,Jan,Feb|bolt,9,1,1#Jan Feb#column price is not read"
      })
  void periodsFollowTimeAndAGuessIsNamed(String demand, String labels, String warning)
      throws IOException {
    LotSizingProblem problem = read(demand, "capacity|25");
    ProductionPlan plan = LotSizingSolvers.mip().solve(problem).solution();
    LotSizingFiles.tables(problem, plan)
        .forEach(table -> table.writeCsv(folder.resolve("plan/" + table.name() + ".csv")));

    assertThat(IntStream.rangeClosed(1, problem.periods()).mapToObj(problem::periodLabel))
        .containsExactly(labels.split(" "));
    assertThat(warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(given -> given.contains(warning));
    assertThat(LotSizingFiles.readPlan(problem, folder.resolve("plan"))).isEqualTo(plan);
  }

  @Test
  void aStockTableIsNeverIgnored() throws IOException {
    Files.writeString(folder.resolve("stock.csv"), "product,quantity\nbolt,5\n");

    assertThatThrownBy(() -> read("product,1|bolt,5", "capacity|9"))
        .hasMessageContaining("--column opening_stock=HEADER");

    Files.writeString(folder.resolve("stock.csv"), "product,On hand\nbolt,5\n");

    assertThat(LotSizingSolvers.standard().solve(LotSizingFiles.read(folder).build()).objective())
        .isZero();
  }

  @Test
  void rulesThatThePlanWillNotKeepAreNamed() throws IOException {
    read("product,1|bolt,5", "capacity|9");
    Files.writeString(folder.resolve("products.csv"), "product,Shelf life (days)\nbolt,5\n");
    Files.writeString(folder.resolve("stock.csv"), "product,opening_stock\nbolt,5\n");

    assertThat(String.join(" ", warnings()))
        .contains(
            "Shelf life (days) is not read, so stock keeps for ever", "no column holding_cost");
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    LotSizingFiles.read(folder, ReadOptions.builder().warningListener(warnings::add).build());
    return warnings;
  }
}

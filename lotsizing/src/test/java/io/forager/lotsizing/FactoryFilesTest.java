package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factory's tables as planners write them, and saved plans. */
class FactoryFilesTest {
  static final Map<String, String> WORKS =
      Map.of(
          "products",
              "product,resource,bought,setup_cost,setup_time (h),unit_time (min),lead_time"
                  + " (days),MOQ,holding_cost,opening_stock,safety_stock"
                  + "|bike,line,,300,2,30,0,,4,10,|bike,bench,,100,1,90,0,,4,10,|wheel,,yes,60,,,3,100,0.5,120,5",
          "bom", "parent,component,quantity|bike,wheel,2",
          "demand", "product,W1,W2,W3,W4|bike,40,30,70,20",
          "capacity",
              "resource,capacity (h),overtime_cost,max_overtime (h)|line,30,30,8|bench,20,,",
          "receipts", "product,period,quantity|wheel,W2,15",
          "firm", "product,resource,period,quantity|bike,line,W1,35",
          "settings", "setting,value|carry_over,yes|frozen,0|meet_all_demand,yes");

  @TempDir Path folder;

  /** Writes the works with some tables replaced, given as name=rows and parted by ampersands. */
  private LotSizingProblem read(String changes) throws IOException {
    Map<String, String> tables = new HashMap<>(WORKS);
    Arrays.stream(changes.split(" & "))
        .filter(change -> !change.isEmpty())
        .forEach(change -> tables.put(change.split("=")[0], change.split("=")[1]));
    Path input = Files.createDirectories(folder.resolve("input"));
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(
          input.resolve(table.getKey() + ".csv"), table.getValue().replace('|', '\n'));
    }
    return LotSizingFiles.read(input).build();
  }

  private Path save(LotSizingProblem problem, ProductionPlan plan) throws IOException {
    Path saved = Files.createDirectories(folder.resolve("plan"));
    LotSizingFiles.tables(problem, plan)
        .forEach(table -> table.writeCsv(saved.resolve(table.name() + ".csv")));
    return saved;
  }

  @Test
  void theTablesMeanWhatTheBuilderDoes() throws IOException {
    LotSizingProblem built =
        LotSizingProblem.builder()
            .periods(4)
            .products("bike", "wheel")
            .sites("plant")
            .operation(
                "bike", "plant", Operation.on("line").setupCost(300).setupTime(2).unitTime(0.5))
            .operation(
                "bike", "plant", Operation.on("bench").setupCost(100).setupTime(1).unitTime(1.5))
            .operation("wheel", "plant", Operation.bought().setupCost(60).leadTime(1).minLot(100))
            .component("bike", "wheel", 2)
            .demand("bike", "plant", 40, 30, 70, 20)
            .holdingCost("bike", "plant", 4)
            .holdingCost("wheel", "plant", 0.5)
            .openingStock("bike", "plant", 10)
            .openingStock("wheel", "plant", 120)
            .safetyStock("wheel", "plant", 5)
            .capacity("plant", "line", 30)
            .overtimeCost("plant", "line", 30)
            .maxOvertime("plant", "line", 8)
            .capacity("plant", "bench", 20)
            .receipt("wheel", "plant", 2, 15)
            .firmLot("bike", "plant", "line", 1, 35)
            .carryOver(true)
            .build();
    LotSizingProblem problem = read("");

    assertThat(problem.reading().toString())
        .contains("2 resources", "bill of materials of 1 line")
        .doesNotContain("Not read");
    assertThat(LotSizingSolvers.standard().solve(problem).objective())
        .isCloseTo(LotSizingSolvers.mip().solve(built).objective(), within(1e-6));
  }

  @Test
  void aSavedPlanKeepsItsResourcesAndCarryOversOrIsGivenTheBest() throws IOException {
    LotSizingProblem problem = read("");
    Result<ProductionPlan> result = LotSizingSolvers.standard().solve(problem);
    Path saved = save(problem, result.solution());

    assertThat(LotSizingFiles.readPlan(problem, saved)).isEqualTo(result.solution());

    Files.delete(saved.resolve("setups.csv"));

    assertThat(problem.check(LotSizingFiles.readPlan(problem, saved)).objective())
        .isCloseTo(result.objective(), within(1e-6));
  }

  @Test
  void lastWeeksPlanIsMovedOnByItsLabelsAndItsFrozenLotsPassALaterCheck() throws IOException {
    LotSizingProblem last =
        read("firm=product,resource,period,quantity|wheel,bought,W1,100|bike,line,W2,35");
    ProductionPlan lastPlan = LotSizingSolvers.standard().solve(last).solution();
    Path saved = save(last, lastPlan);
    LotSizingProblem next =
        read(
            "demand=product,W2,W3,W4,W5|bike,30,50,20,45 & firm=product,period,quantity &"
                + " receipts=product,period,quantity & settings=setting,value|frozen,1 week");
    List<String> warnings = new ArrayList<>();
    ProductionPlan start =
        LotSizingFiles.readEarlierPlan(
            next, saved, ReadOptions.builder().warningListener(warnings::add).build());
    ProductionPlan plan =
        LotSizingSolvers.standard().solve(next, start, SolveOptions.defaults()).solution();

    assertThat(plan.production("bike", "plant", 1))
        .isPositive()
        .isEqualTo(lastPlan.production("bike", "plant", 2));
    assertThat(String.join(" ", warnings))
        .contains("still under way is not counted: 'wheel' in period W2");
    assertThat(next.check(LotSizingFiles.readPlan(next, save(next, plan))).violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "bom=parent,component,quantity|bike,saddle,1 # row 2, column component: 'saddle' is an"
            + " unknown part",
        "bom=parent,component,quantity|bike,wheel,2|wheel,bike,1 # 'bike' needs 'wheel' needs"
            + " 'bike'",
        "capacity=resource,capacity|line,30 # no capacity for 'bench' of 'plant' in period W1",
        "firm=product,resource,period,quantity|bike,lime,W1,5 # did you mean 'line'?",
        "receipts=product,period,quantity|wheel,W9,5 # is not a period of the demand",
        "products=product,resource,bought|bike,line,yes|wheel,line, # is named for a product that"
            + " is bought",
        "products=product,resource|bike,line|wheel, # some product there names no resource",
        "products=product,resource,period,lead_time|bike,line,W1,1|bike,line,W2,2|wheel,line,, #"
            + " differs from an earlier row"
      })
  void aSlipIsNamedWithItsCure(String changes, String message) {
    assertThatThrownBy(() -> read(changes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

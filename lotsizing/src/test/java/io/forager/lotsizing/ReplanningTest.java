package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Last week's plan as the start of this week's, where the factory has changed in between. */
class ReplanningTest {
  private static final String PUMP = "products=product,setup_cost,holding_cost|pump,5,1";
  private static final String THIS_WEEK = "demand=product,W1,W2,W3|pump,10,20,30";
  private static final String NEXT_WEEK = "demand=product,W2,W3,W4|pump,20,30,40";
  private static final String FROZEN = "settings=setting,value|frozen,1";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final ReadOptions options = ReadOptions.builder().warningListener(warnings::add).build();

  /** Each table is given as name=rows. */
  private LotSizingProblem read(String... tables) throws IOException {
    Path input = Files.createTempDirectory(folder, "input");
    for (String table : tables) {
      String[] parts = table.split("=");
      Files.writeString(input.resolve(parts[0] + ".csv"), parts[1].replace('|', '\n'));
    }
    return LotSizingFiles.read(input).build();
  }

  private ProductionPlan solveAndSave(LotSizingProblem problem) {
    ProductionPlan plan = LotSizingSolvers.standard().solve(problem).solution();
    LotSizingFiles.tables(problem, plan)
        .forEach(table -> table.writeCsv(folder.resolve(table.name() + ".csv")));
    return plan;
  }

  private Result<ProductionPlan> replan(LotSizingProblem problem) {
    ProductionPlan start = LotSizingFiles.readEarlierPlan(problem, folder, options);
    return LotSizingSolvers.standard().solve(problem, start, SolveOptions.defaults());
  }

  @Test
  void aBrokenRuleDrawsAWarningOnlyIfNoPeriodHasPassed() throws IOException {
    solveAndSave(read(PUMP, THIS_WEEK));

    replan(read(PUMP, NEXT_WEEK));
    replan(read(PUMP, THIS_WEEK, FROZEN));
    assertThat(warnings).noneMatch(warning -> warning.contains("breaks a rule"));
    replan(read(PUMP, THIS_WEEK.replace("30", "35")));
    assertThat(String.join(" ", warnings)).contains("breaks a rule", "short by 5", "--moved-on");
  }

  @Test
  void productsMachinesAndLanesThatAreGoneAreLeftOut() throws IOException {
    String products = "products=product,plant,resource,setup_cost,holding_cost|pump,A,new,5,1";
    ProductionPlan last =
        solveAndSave(
            read(
                products + "|pump,A,old,1,1|valve,A,new,5,1",
                "demand=product,site,W1,W2,W3|pump,B,10,20,30|valve,A,10,20,30",
                "lanes=from,to,mode,unit_cost|A,B,rail,1|A,B,road,2"));
    LotSizingProblem next =
        read(
            products,
            "demand=product,site,W2,W3,W4|pump,B,20,30,40",
            "lanes=from,to,mode,unit_cost|A,B,road,2");

    assertThat(replan(next).objective()).isEqualTo(3 * 5 + 2 * 90);
    assertThat(String.join(" ", warnings))
        .contains("no longer has", "'valve'", "'old'", "a lane from 'A' to 'B'");
    assertThat(last.movedOn(next, 1))
        .isEqualTo(LotSizingFiles.readEarlierPlan(next, folder, options));
    assertThatThrownBy(() -> last.movedOn(next, 0)).isInstanceOf(InputException.class);
  }

  @Test
  void aShorterHorizonLeavesOutWhatLiesBeyondIt() throws IOException {
    ProductionPlan last = solveAndSave(read(PUMP, THIS_WEEK));
    LotSizingProblem next = read(PUMP, "demand=product,W2|pump,20");

    assertThat(next.check(last.movedOn(next, 1)).objective()).isEqualTo(5);
  }

  @Test
  void aPlanThatOnlyBuysIsMovedOnByItsLabelsToo() throws IOException {
    String bought = "products=product,bought,setup_cost,holding_cost|pump,yes,5,1";
    solveAndSave(read(bought, THIS_WEEK));

    assertThat(replan(read(bought, NEXT_WEEK, FROZEN)).solution().production("pump", "plant", 1))
        .isEqualTo(20);
  }

  @Test
  void aNumberOfPeriodsThatTheLabelsContradictIsRefused() throws IOException {
    solveAndSave(read(PUMP, THIS_WEEK));
    LotSizingProblem next = read(PUMP, NEXT_WEEK);

    assertThatThrownBy(() -> LotSizingFiles.readEarlierPlan(next, folder, 2, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("begins 1 period before W2, and not 2");
  }

  @Test
  void aLostCarryOverIsNamedWithACureThatWorks() throws IOException {
    String products = "products=product,period,setup_cost,setup_time,holding_cost|pump,,5,10,1";
    String capacity = "capacity=period,capacity|,50|W2,25";
    String settings = "settings=setting,value|carry_over,yes";
    solveAndSave(read(products, THIS_WEEK, capacity, settings));

    Result<ProductionPlan> lost =
        replan(read(products, NEXT_WEEK, capacity, settings + "|frozen,1"));
    assertThat(lost.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(String.join(" ", lost.warnings()))
        .contains("the frozen lots of 'pump' overload", "freeze fewer periods");
    assertThat(String.join(" ", warnings)).contains("these set-ups are lost: 'pump'", "period W2");

    warnings.clear();
    Result<ProductionPlan> kept =
        replan(read(products + "|pump,W2,0,0,", NEXT_WEEK, capacity, settings + "|frozen,1"));
    assertThat(kept.objective()).isZero();
    assertThat(warnings).noneMatch(warning -> warning.contains("are lost"));
  }
}

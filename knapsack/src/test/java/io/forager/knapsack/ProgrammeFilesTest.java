package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.core.testing.Mutations;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Term;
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

/** The tables of a programme, and ratings in words. */
class ProgrammeFilesTest {
  static final Map<String, String> FILES =
      Map.of(
          "items.csv",
              "id,value,cost,earliest,latest,start,cost_high\n"
                  + "bridge,9,100,,,,150\n"
                  + "ramp,5,40,2028,,,\n"
                  + "depot,1,,,,2026,\n",
          "spending_profile.csv",
              "project,year,cost\nbridge,1,60\nbridge,2,40\ndepot,1,500\ndepot,2,10\n",
          "budgets.csv", "year,max\n2027,70\n2028,60\n2029,50\n",
          "rules.csv", "rule,project,with\nafter,ramp,bridge\n",
          "settings.csv",
              "setting,value\ncost escalation,10%\ndiscount rate,25%\ncarry forward,no\n");
  private static final Portfolio BEST =
      Portfolio.starting(Map.of("bridge", 2027, "ramp", 2029, "depot", 2026));

  @TempDir Path folder;

  private Path programme(String changed, String text) throws IOException {
    for (var file : FILES.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    write(changed, text);
    return folder;
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "budgets.csv# budget,max|FY2029,50|FY2027,70|FY2028,60",
        "budgets.csv# budget,year,max|capital"
            + " 2027,2027/28,70|capital,2028,60|capital,2029,50|all,total,500",
        "budgets.csv# budget,max|2027-28,70|2028/2029,60|2029,50|2027-2029,500",
        "spending_profile.csv# id,Year 1,Year 2,Year 3|bridge,60,40,0|depot,500,10,",
        "spending_profile.csv# project,year,cost|bridge,2,40%|bridge,1,60%|depot,1,500|depot,2,10"
      })
  void theSameProgrammeIsReadHoweverItIsWritten(String name, String text) throws IOException {
    KnapsackProblem problem = KnapsackFiles.read(programme(name, text)).build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem);
    assertThat(result.solution()).isEqualTo(BEST);
    assertThat(result.objective()).isEqualTo(9 + 1 + 3.2);
    assertThat(problem.totalCost(BEST)).isEqualByComparingTo("162.4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "budgets.csv# year,max|2027,70|2029,50# the year 2028 has no budget",
        "budgets.csv# budget,max|total,70# no year has a budget",
        "budgets.csv# year,max|2027,70|soon,50# row 3",
        "budgets.csv#"
            + " budget,year,max,where|all,2027,70,|all,2028,70,|all,2029,70,|one,2027,5,id=ramp#"
            + " 2028 has no budget in",
        "items.csv# id,value,cost,earliest|bridge,9,100,2029|ramp,5,40,|depot,1,,# spends in 2030,"
            + " which has no budget",
        "items.csv# id,value,cost,latest|bridge,9,100,2020|ramp,5,40,|depot,1,,# fixed start",
        "items.csv# id,value,cost,earliest,latest|bridge,9,100,2028,2027|ramp,5,40,,|depot,1,,,#"
            + " after its latest",
        "items.csv# id,value,cost|bridge,9,100|ramp,5,|depot,1,# row 3",
        "rules.csv# rule,project,with|after,ramp,bridge|after,bridge,depot|after,depot,ramp# cycle",
        "budgets.csv# year,max|2027,70|2028,60|2029-2031,150# no single year",
        "items.csv# id,value,cost,start|bridge,9,100,27|ramp,5,40,|depot,1,,# long before",
        "items.csv# id,value,cost,earliest|bridge,9,100,2|ramp,5,40,|depot,1,,# long before",
        "rules.csv# rule,project,with|after,ramp,ramp# cycle",
        "rules.csv# rule,project,with|exactly-one,ramp,g|at-most-one,bridge,g# both",
        "spending_profile.csv# project,year,cost|bridge,2027,100# count from 1",
        "spending_profile.csv# project,year,cost|bridge,1,0.6|bridge,2,0.4|depot,1,5# 40%",
        "spending_profile.csv# project,year,cost|brigde,1,100# bridge",
        "settings.csv# setting,value|discount rate,4# such as 0.05"
      })
  void aFaultIsNamed(String name, String text, String message) throws IOException {
    Path input = programme(name, text);
    assertThatThrownBy(() -> KnapsackFiles.read(input).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableOfTheUsersOwnThatIsCalledSpendingProfileIsLeftOut() throws IOException {
    write("items.csv", "id,value,cost|bridge,9,100|ramp,5,40");
    write("budgets.csv", "budget,max|total,70");
    write("spending_profile.csv", "department,remark|roads,spends late");
    List<String> warnings = new ArrayList<>();
    KnapsackProblem problem =
        KnapsackFiles.read(folder, ReadOptions.builder().warningListener(warnings::add).build())
            .build();
    assertThat(KnapsackSolvers.standard().solve(problem).solution().ids()).containsExactly("ramp");
    assertThat(warnings).singleElement().asString().contains("nothing is planned over years");
  }

  @Test
  void aPlanIsSavedWithItsStartsAndOneOutsideItsWindowIsCaught() throws IOException {
    KnapsackProblem problem =
        KnapsackFiles.read(programme("settings.csv", "setting,value|carry forward,yes")).build();
    Path plan = Files.createDirectory(folder.resolve("plan"));
    List<Table> tables = KnapsackFiles.tables(problem, BEST);
    tables.forEach(table -> table.writeCsv(plan.resolve(table.name() + ".csv")));
    assertThat(KnapsackFiles.readPlan(problem, plan)).isEqualTo(BEST);
    assertThat(tables.get(1).column("carried_in")).containsExactly(0.0, 0.0, 20.0);
    write("plan/selected.csv", "id,start|depot,2026|bridge,2029");
    assertThat(problem.check(KnapsackFiles.readPlan(problem, plan)).violations())
        .singleElement()
        .asString()
        .contains("it can start in 2027 to 2028");
  }

  @Test
  void withoutProfilesAYearOnlyNamesABudget() throws IOException {
    write("items.csv", "id,value,cost 2027,cost 2028|a,2,5,1|b,1,1,5");
    write("budgets.csv", "year,max|2027,5|2028,5");
    KnapsackProblem problem = KnapsackFiles.read(folder).build();
    assertThat(problem.years()).isEmpty();
    assertThat(KnapsackSolvers.standard().solve(problem).solution()).isEqualTo(Portfolio.of("a"));
  }

  @Test
  void yearlyBudgetsThatCountTheSamePointToTheProfiles() throws IOException {
    write("items.csv", "id,value,cost|a,2,5|b,1,5");
    write("budgets.csv", "year,max|2027,5|2028,5");
    assertThat(warnings()).anyMatch(warning -> warning.contains("add a table spending_profile"));
    write("spending_profile.csv", "project,year,cost");
    assertThat(warnings()).isEmpty();
    assertThat(KnapsackSolvers.standard().solve(KnapsackFiles.read(folder).build()).objective())
        .isEqualTo(3);
  }

  @Test
  void aProjectThatEndsBeforeTheFirstYearDrawsAWarning() throws IOException {
    programme("spending_profile.csv", "project,year,cost|depot,1,500|depot,2,10");
    assertThat(warnings()).isEmpty();
    write("spending_profile.csv", "project,year,cost|depot,1,510");
    assertThat(warnings()).singleElement().asString().contains("ends before 2027", "depot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "id,value,cost,cost_high|a,9,100,n/a|b,5,40,TBD# max|120# no amount",
        "id,value,cost,max cost|a,9,100,yes|b,5,40,no# max|120# no amount",
        "id,value,cost,min cost|a,9,100,-3|b,5,40,# max|120# wrong side",
        "id,value,cost,cost_high (%)|a,9,100,120|b,5,40,130# max|120# no amount",
        "id,value,cost (EUR),cost_high (USD)|a,9,100,150|b,5,40,50# max|120# no amount",
        "id,value,cost_low,cost_high|a,9,100,150|b,5,40,50# budget,max|low,140|high,160# wrong"
            + " side",
        "id,value,cost,cost_high|a,9,100,150|b,-5,40,# max,column|150,cost_high# empty cell as 0"
      })
  void aRangeThatWillNotDoDrawsAWarningAndChangesNoPlan(String items, String budgets, String doubt)
      throws IOException {
    write("items.csv", items);
    write("budgets.csv", budgets);
    assertThat(warnings()).anyMatch(warning -> warning.contains(doubt));
    assertThat(KnapsackSolvers.standard().solve(KnapsackFiles.read(folder).build()).solution())
        .isEqualTo(Portfolio.of("a"));
  }

  @Test
  void aRangeIsConvertedToTheUnitOfTheCost() throws IOException {
    write("items.csv", "id,value,cost (kEUR),cost_high (EUR)|a,9,100,200000|b,5,40,TBD");
    write("budgets.csv", "max|150");
    Table risk = WhatIf.risk(KnapsackFiles.read(folder).build(), Portfolio.of("a"));
    assertThat((double) risk.column("overrun_chance").get(0)).isCloseTo(0.25, within(0.02));
  }

  @Test
  void aCostInWordsHasARangeAndSharesAsItsCentroidWould() throws IOException {
    write("projects.csv", "id,cost,cost_high,use|a,dear,2,1");
    write("criteria.csv", "criterion,kind|use,benefit");
    write("terms.csv", "scale,term,from,top_from,to|cost,dear,50,60,70");
    write("budgets.csv", "year,max|2027,15|2028,45");
    assertThat(SelectionFiles.read(folder).build().knapsack().hasUncertainCosts()).isFalse();
    write("spending_profile.csv", "project,year,cost|a,1,25%|a,2,75%");
    KnapsackProblem problem = SelectionFiles.read(folder).build().knapsack();
    assertThat(problem.totalCost(KnapsackSolvers.standard().solve(problem).solution()))
        .isEqualByComparingTo("60");
  }

  private List<String> warnings() {
    return KnapsackFiles.read(folder).build().reading().warnings();
  }

  @Test
  void aDamagedProgrammeIsReadOrRefusedAsBadInput() throws IOException {
    Mutations.tryOn(FILES, folder, input -> KnapsackFiles.read(input).build());
  }

  @Test
  void criteriaAreRatedInWords() throws IOException {
    write("projects.csv", "id,cost,safety,need|a,1,medium,urgent|b,1,8,can wait");
    write("criteria.csv", "criterion,kind,min,max|safety,benefit,0,10");
    write("budgets.csv", "max|1");
    assertThat(SelectionFiles.read(folder).build().rating("a", "safety"))
        .isCloseTo(0.5, within(1e-12));
    write("criteria.csv", "criterion,kind|safety,benefit");
    assertThatThrownBy(() -> SelectionFiles.read(folder).build())
        .hasMessageContaining("both in words and in numbers");
    write("criteria.csv", "criterion,kind|need,benefit");
    assertThatThrownBy(() -> SelectionFiles.read(folder))
        .hasMessageContaining("urgent")
        .hasMessageContaining("rating term");
    write("terms.csv", "scale,term,from,top_from,to|rating,can wait,0,1,2|rating,urgent,3,4,5");
    assertThat(SelectionFiles.read(folder).build().rating("b", "need"))
        .isCloseTo(0.25, within(1e-12));
  }

  @Test
  void aFuzzyInputIsRatedInItsOwnTerms() {
    FuzzySystem system =
        FuzzySystem.builder("need")
            .input("wear", input -> input.range(0, 10).term("worn", Term.triangle(4, 7, 10)))
            .output("need", output -> output.range(0, 1).term("high", Term.triangle(0.5, 0.75, 1)))
            .rules("rules", rules -> rules.rule("IF wear IS worn THEN need IS high"))
            .build();
    SelectionProblem problem =
        SelectionProblem.builder()
            .fuzzyCriterion("need", system)
            .project("a", 1, Map.of())
            .rating("a", "wear", "Worn")
            .budget(1)
            .build();
    assertThat(problem.rating("a", "need")).isCloseTo(0.75, within(1e-12));
  }
}

package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Status;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  private void template() throws IOException {
    for (var file : SelectionExamples.files().entrySet()) {
      write(file.getKey(), file.getValue());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "2 10|7 6|5 5# 7",
        "1|2 2 0|7 5|6 3|1 9|10 9# 7",
        "2 2 0|7 5|6 3|1 9|10 10# 12",
        "META|key;value|description;a;b|budget;10,5|PROJECTS|project_id;cost;votes|a;6;7|b;4.5;5|VOTES|voter_id;vote|1;a#"
            + " 12",
        "META|key;value|budget;9|PROJECTS|project_id;cost|a;6|b;5|VOTES|voter_id;vote|1;a,b|2;b# 2"
      })
  void aFormatIsKnownByItsContent(String text, double optimum) throws IOException {
    assertThat(
            KnapsackSolvers.standard()
                .solve(KnapsackFiles.read(write("data", text)).build())
                .objective())
        .isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "3 10|7 6|5 5# item 3",
        "2 10|7 6|5 -5# line 3",
        "1 10|7 6|5 5# line 3",
        "2000000000 10|7 6# 2000000000",
        "2|2 1 0|7 5|6 3|10# number of items",
        "META|key;value|budget;9# PROJECTS",
        "META|key;value|budget;9|PROJECTS|project_id;cost;votes|a;six;7# row 6",
        "META|budget;9|num_votes;2|PROJECTS|project_id;cost|a;6|VOTES|voter_id;vote|1;a# VOTES has"
            + " 1",
        "id,value,cost|a,1,2# --budget"
      })
  void aBadFileIsRefusedWithItsPlace(String text, String message) throws IOException {
    Path file = write("data", text);
    assertThatThrownBy(() -> KnapsackFiles.read(file).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void budgetsCountColumnsAndRegions() throws IOException {
    write(
        "items.csv",
        "id,value,cost,region,2027,2028|a,9,4,North,4,|b,8,4,North,1,3|c,2,3,South,,3|d,7,2,North,2,0|e,1,1,South,0,1");
    write("budgets.csv", "budget,max,min,where|total,10,,|2027,5,,|2028,6,,|South,,3,region=south");
    write("rules.csv", "rule,project,with|requires,d,e|at-most-one,a,bridge|At most one,b,bridge");
    KnapsackProblem problem = KnapsackFiles.read(folder).build();
    assertThat(KnapsackSolvers.standard().solve(problem).solution())
        .isEqualTo(Portfolio.of("a", "c", "e"));
    assertThat(problem.check(Portfolio.of("a", "b", "d")).violations()).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "projects.csv# 2,M,L,30# 2,MM,L,30# row 3, column cost",
        "projects.csv# 2,M,L,30,3# 2,M,L,30,# row 3, column volume",
        "projects.csv# 2,M,L,30,3# 2,M,L,30,11# from 0 to 10",
        "projects.csv# 2,M,L,30# 2,M,L,# row 3, column life",
        "projects.csv# 2,M,L,30# 1,M,L,30# row 3, column id",
        "projects.csv# volume# volumen# volume",
        "rules.csv# with# with|must-fund,11,# row 2, column project",
        "rules.csv# with# with|at-most-one,1,2# one member",
        "rules.csv# with# with|must-fund,1,2# row 2, column with",
        "budgets.csv# 1000,,,# 1000,25%,,# is a share",
        "criteria.csv# VH# huge# row 2, column weight",
        "criteria.csv# economy.fcl# money.fcl# money.fcl",
        "settings.csv# 0.1# 10# such as 0.05",
        "budgets.csv# 1000,,,# 1000,,,life=99# no row"
      })
  void aBadCellNamesItsRowAndColumn(String file, String good, String bad, String message)
      throws IOException {
    template();
    write(file, SelectionExamples.files().get(file).replace(good, bad));
    assertThatThrownBy(() -> SelectionFiles.read(folder).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file)
        .hasMessageContaining(message);
  }

  @Test
  void aConditionMatchesANumberHoweverItIsSaved() throws IOException {
    write("items.csv", "id,value,cost,year|a,1,1,2027|b,1,1,2027.0|c,1,1,2028");
    write("budgets.csv", "budget,max,where|first,0,year=2027");
    assertThat(KnapsackSolvers.standard().solve(KnapsackFiles.read(folder).build()).solution())
        .isEqualTo(Portfolio.of("c"));
  }

  @Test
  void comparisonsMayBeFractions() throws IOException {
    template();
    write(
        "comparisons.csv",
        "criterion,other,ratio|traffic,economy,2|environment,traffic,1/2|economy,environment,1");
    assertThat(SelectionFiles.read(folder).build().weight("traffic")).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aSavedPlanReadsBack() {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("=1+1", 1, 1)
            .item("007", 1, 1)
            .item("Total", 2, 2)
            .budget(4)
            .build();
    for (Portfolio plan : List.of(Portfolio.of(problem.items()), Portfolio.of())) {
      KnapsackFiles.tables(problem, plan)
          .forEach(table -> table.writeCsv(folder.resolve(table.name() + ".csv")));
      assertThat(KnapsackFiles.readPlan(problem, folder)).isEqualTo(plan);
    }
  }

  @Test
  void thePublicOptimaAreProven() {
    ReadOptions options = ReadOptions.defaults();
    for (Map<String, String> row : BenchmarkData.rows("knapsack/reference.csv")) {
      String seconds = row.get("combo_seconds");
      if (!row.get("file").contains("mknapcb")
          && (seconds.isEmpty() || Double.parseDouble(seconds) < 1)) {
        Result<Portfolio> result =
            KnapsackSolvers.standard()
                .solve(
                    KnapsackFiles.read(
                            BenchmarkData.path("knapsack/" + row.get("file")),
                            Integer.parseInt(row.get("instance")),
                            options)
                        .build());
        assertThat(result.status()).as(row.get("file")).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective())
            .as(row.get("file"))
            .isEqualTo(Double.parseDouble(row.get("value")));
      }
    }
  }

  @Test
  void aYearsBudgetFindsTheColumnOfItsCosts() throws IOException {
    write("items.csv", "id,value,cost,Cost 2027|a,5,4,2|b,4,3,3|c,3,2,1");
    write("budgets.csv", "budget,max|2027,3");
    assertThat(KnapsackSolvers.standard().solve(KnapsackFiles.read(folder).build()).solution())
        .isEqualTo(Portfolio.of("a", "c"));
  }
}

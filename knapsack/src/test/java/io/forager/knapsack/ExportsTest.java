package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportsTest {
  static final String ELECTION =
      "META|key;value|num_projects;2|budget;100|PROJECTS|project_id;cost;votes|1;80;3|2;90;2|VOTES|voter_id;vote;points|1;2,1;10,1|2;2,1;9,1|3;1;1|";

  @TempDir Path folder;

  private Path write(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('|', '\n'));
  }

  private static double best(KnapsackProblem problem) {
    return KnapsackSolvers.standard().solve(problem).objective();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "id,value,cost ($M)|A,9,1|B,8,1|C,5,0.5 # budget,max ($k)|total,1500 # 14 # ",
        "id,value,cost,2027,2028 spend|A,9,500,400,100|B,8,500,100,400 #"
            + " budget,max|2027,500|2028,500 # 17 # ",
        "id,value,cost,2027,FY28|A,9,500,400,100|B,8,500,100,400 # budget,max|2027,500|2028,500 # 9"
            + " # budget 2028 has no column",
        "id,value,cost,kind,safety|A,9,400,Safety,9|B,8,300,Safety,8 #"
            + " budget,max,where|Safety,400,kind=Safety # 9 # column safety is not read",
        "id,value,Year 1,Year 2|A,9,4,1|B,8,1,4 # budget,max (EUR),min|Year 1,5,1|Year 2,5, # 17 #"
            + " ",
        "id,value,cost|A,9,$1M|B,8,$800k|C,5,400000 # budget,max|total,1400000 # 14 # ",
        "id,value,cost,year|A,9,4,2027|B,8,3,2028 # budget,max|2027,4 # 9 # write year=2027",
        "id,value,cost,Cost FY2027|A,9,4,3|B,8,3,1 # budget,max|2027,4 # 17 # ",
        "id,value,cost,area|A,9,4,North|B,8,3,North. # budget,max,where|N,4,area=North # 9 #"
            + " 'North.' is taken as",
        "id,value,cost,grade|A,9,4,A+|B,8,3,A- # budget,max,where|N,4,grade=A+ # 17 # 'A-' is not"
            + " 'A+'",
        "id,value,mass (kg),cost (EUR)|A,9,600,1|B,8,600,1 # budget,max|mass,1 t|total,2 # 9 # "
      })
  void aBudgetCountsTheColumnAndTheUnitThatAreMeant(
      String items, String budgets, double best, String warning) throws IOException {
    write("items.csv", items);
    write("budgets.csv", budgets);
    KnapsackProblem problem = KnapsackFiles.read(folder).build();

    assertThat(best(problem)).isEqualTo(best);
    assertThat(problem.reading().summary().get("Read")).contains(" counts ");
    if (warning == null) {
      assertThat(problem.reading().warnings()).isEmpty();
    } else {
      assertThat(problem.reading().warnings()).anyMatch(line -> line.contains(warning));
    }
  }

  @Test
  void anOverallCeilingHoldsBesideAYearlyOne() throws IOException {
    write("items.csv", "id,value,cost,2027|A,9,500,400|B,8,500,100|C,5,300,150");
    write("budgets.csv", "budget,max|2027,250");

    assertThat(best(KnapsackFiles.read(folder).budget(1000).build())).isEqualTo(13);
  }

  @Test
  void aGroupNamedAfterAProjectThatIsNotInItIsInDoubt() throws IOException {
    write("items.csv", "id,value,cost|A,9,1|B,8,1|C,5,1");
    write("rules.csv", "rule,project,with|at-most-one,A,B|at most one,C,B");

    assertThat(KnapsackFiles.read(folder).budget(3).build().reading().warnings())
        .singleElement()
        .asString()
        .contains("'B' under with names a group");
  }

  @Test
  void anElectionIsDecidedByItsPoints() throws IOException {
    assertThat(best(KnapsackFiles.read(write("ballots.pb", ELECTION)).build())).isEqualTo(19);
    String summed = ELECTION.replace("votes|1;80;3|2;90;2", "votes;score|1;80;3;3|2;90;2;18");
    assertThat(best(KnapsackFiles.read(write("sums.pb", summed)).build())).isEqualTo(18);
  }
}

package io.forager.knapsack;

import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnapsackFuzzTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 10|5 4|6 7|",
        "1|2 2 0|5 6|4 7|1 2|10 3|",
        "2 2|10|5 4 3|6 7 1|1|7 1|",
        "2 2 1|9|1|5 4|6 7|2|1 1|2 2|Solutions by HEU|",
        "id,value,cost|a,1,2|b,3,4",
        ExportsTest.ELECTION
      })
  void aDamagedFileIsReadOrRefusedAsBadInput(String text) throws IOException {
    Mutations.tryOn(
        "input",
        text.replace('|', '\n'),
        folder,
        file -> KnapsackFiles.read(file).budget("1", 5).build());
  }

  @Test
  void soIsAFolderWithItsPlan() throws IOException {
    Mutations.tryOn(
        Map.of(
            "items.csv", "id,value,cost ($k),2027,region\na,2,1,1,N\nb,1,1.5,,S\nc,1,1,1,S\n",
            "budgets.csv", "budget,max,min,where\ntotal,$2M,,\n2027,3,,\nN,,1,region=N\n",
            "rules.csv", "rule,project,with\nrequires,a,b\nat-most-one,b,g\nat-most-one,c,g\n",
            "selected.csv", "id,cost\na,1\n"),
        folder,
        input -> {
          KnapsackProblem problem = KnapsackFiles.read(input).build();
          problem.check(KnapsackFiles.readPlan(problem, input));
        });
  }

  @Test
  void soIsASelection() throws IOException {
    Mutations.tryOn(SelectionExamples.files(), folder, input -> SelectionFiles.read(input).build());
  }
}

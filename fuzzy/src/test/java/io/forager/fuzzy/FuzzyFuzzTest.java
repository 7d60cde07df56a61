package io.forager.fuzzy;

import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzyFuzzTest {
  @TempDir Path folder;

  @Test
  void aDamagedSystemIsReadOrRefusedAsBadInput() throws IOException {
    String standard =
        Tolls.FCL
            .replace(
                "VAR_INPUT",
                "STRUCT day wet : BOOL := TRUE; END_STRUCT VAR jam : REAL; END_VAR VAR_INPUT now :"
                    + " day;")
            .replace(
                "ACCU : MAX;",
                "ACCU : MAX; SELECT : First 2 0.1; RULE 0 : IF now.wet THEN jam, fee IS (very"
                    + " low);")
            .replace("TRAPE 0 1 2 6", "GBELL 1 2 3");
    for (String system : List.of(Tolls.FCL, Tolls.FIS, Tolls.FLL, standard)) {
      Mutations.tryOn("system", system, folder, file -> FuzzyFiles.read(file).evaluator());
    }
  }

  @Test
  void soAreDamagedInputs() throws IOException {
    Mutations.tryOn(
        FuzzyExamples.files(),
        folder,
        input ->
            FuzzyFiles.readInputs(
                FuzzyFiles.read(input.resolve("traffic.fcl")), input.resolve("inputs.csv")));
  }
}

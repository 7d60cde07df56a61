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
    for (String system : List.of(Tolls.FCL, Tolls.FIS, Tolls.FLL)) {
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

package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritersTest {
  private static final List<Function<FuzzySystem, String>> WRITERS =
      List.of(FuzzyFiles::toFis, FuzzyFiles::toFll);

  private static void assertSame(FuzzySystem system, FuzzySystem copy) {
    RandomGenerator random = new SplittableRandom(1);
    for (int trial = 0; trial < 10; trial++) {
      double[] inputs = SharedSystems.randomInputs(system, random);
      double[] outputs = SharedSystems.outputs(system, inputs);
      assertThat(SharedSystems.outputs(copy, inputs))
          .as("at %s", Arrays.toString(inputs))
          .usingComparatorWithPrecision(
              1e-9 * (1 + Arrays.stream(outputs).filter(Double::isFinite).map(Math::abs).sum()))
          .containsExactly(outputs);
    }
  }

  @TestFactory
  Stream<DynamicTest> aPublicSystemIsWrittenAsItIsOrRefusedByName() {
    return SharedSystems.each(
        "paper fcl fuzzylite",
        "fcl|fis|fll",
        file -> {
          FuzzySystem system = FuzzyFiles.read(file);
          for (Function<FuzzySystem, String> writer : WRITERS) {
            String text;
            try {
              text = writer.apply(system);
            } catch (InputException refusal) {
              assertThat(refusal).hasMessageMatching("(FIS|FLL) lacks .*");
              assertThat(file.toString()).doesNotContain("paper", "matlab");
              assertThat(refusal.getMessage().startsWith("FLL") && file.toString().endsWith(".fll"))
                  .isFalse();
              continue;
            }
            assertSame(system, FuzzyFiles.parse(text));
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IS light OR hour IS early|IS light OR NOT (hour IS early)",
        "IF load IS light OR hour IS early|IF NOT (load IS light AND hour IS NOT early)",
        "TRIAN 2 5 8|GBELL 2 3 5",
        "TRIAN 2 5 8|(0, 0) (2, 0) (5, 1) (7, 1) (9, 0) (10, 0)",
        "METHOD : COG|METHOD : RM",
        "ACCU : MAX|ACCU : NSUM",
        "AND : MIN|AND : PROD"
      })
  void theEndingChoosesTheFormat(String from, String to, @TempDir Path folder) throws IOException {
    FuzzySystem system = FuzzyFiles.parse(Tolls.FCL.replace("DEFAULT := 0;", "").replace(from, to));
    for (Map.Entry<String, String> start :
        Map.of("a.FIS", "[System]", "a.fll", "Engine", "a.txt", "FUNCTION_BLOCK").entrySet()) {
      Path file = folder.resolve(start.getKey());
      FuzzyFiles.write(system, file);
      assertThat(Files.readString(file)).startsWith(start.getValue());
      assertSame(system, FuzzyFiles.read(file));
    }
  }

  @Test
  void aFormatNamesWhatItLacks() {
    FuzzySystem system =
        FuzzyFiles.parse(
            Tolls.FCL.replace("IS light", "IS cubed light").replace("WITH 0.5", "WITH load"));
    assertThatThrownBy(() -> FuzzyFiles.toFis(system))
        .hasMessageContainingAll("FIS lacks", "hedges", "variables as weights");
    assertThatThrownBy(() -> FuzzyFiles.toFll(system))
        .hasMessageContainingAll("FLL lacks", "the hedge CUBED");
    FuzzySystem gapped = FuzzyFiles.parse(Tolls.FCL.replace("OR hour", "AND hour"));
    assertThatThrownBy(() -> FuzzyFiles.toFis(gapped))
        .hasMessageContaining("FIS lacks a DEFAULT, and no rule fires");
  }
}

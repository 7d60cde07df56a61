package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzyFilesTest {
  @Test
  void threeFormatsAndTheirWrittenFormsGiveOneSystem(@TempDir Path folder) {
    double expected = SharedSystems.outputs(FuzzyFiles.parse(Tolls.FCL), 7, 3)[0];
    for (String text : List.of(Tolls.FIS, Tolls.FLL, Tolls.FCL.toLowerCase(Locale.ROOT))) {
      FuzzyFiles.writeFcl(FuzzyFiles.parse(text), folder.resolve("copy.txt"));
      assertThat(SharedSystems.outputs(FuzzyFiles.read(folder.resolve("copy.txt")), 7, 3)[0])
          .isCloseTo(expected, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "IS heavy|IS haevy|line 24, column 23: 'haevy' is not a term of load; did you mean"
            + " 'heavy'?",
        "METHOD|METOD|did you mean 'METHOD'?",
        "TRAPE 0 1 2 6|TRAPE 0 3 2 6|line 13, column 8: term low of fee has the point 2 after 3",
        "TRAPE 0 1 2 6|TRAPE 0 1 2|TRAPE has 3 parameters; give 4",
        "TRAPE 0 1 2 6|GAUSS 1 0|has a width of 0",
        "TRAPE 0 1 2 6|3|mixes shapes with single values",
        "WITH 0.5|WITH inf|the weight is Infinity",
        "IF load IS light|IF load|expected 'IS'",
        "FUZZIFY load|FUZZIFY lood|did you mean 'load'?",
        "END_FUNCTION_BLOCK|END_FUNCTION_BLOCK FUNCTON_BLOCK b VAR_INPUT|expected 'FUNCTION_BLOCK'",
        "END_FUNCTION_BLOCK|(* |this comment never ends"
      })
  void faultsNamePlaceValueAndCure(String sound, String broken, String message) {
    assertThatThrownBy(() -> FuzzyFiles.parse(Tolls.FCL.replace(sound, broken)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsAnErrorAndNoOverflow() {
    for (String text :
        List.of(
            Tolls.FCL.replace("IF load", "IF " + "(".repeat(50_000)),
            Tolls.FCL.replace("IF load", "IF " + "NOT ".repeat(50_000)),
            Tolls.FLL.replace("x / 10", "x" + " + x".repeat(50_000)),
            Tolls.FLL.replace("x / 10", "x ^ ".repeat(50_000)),
            Tolls.FLL.replace("x / 10", "sin(".repeat(50_000)))) {
      assertThatThrownBy(() -> FuzzyFiles.parse(text))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("more than 100 levels");
    }
  }

  @Test
  void andBindsTighterWithAWarningWhereJFuzzyLogicDiffers() {
    FuzzySystem system =
        FuzzyFiles.parse(
            Tolls.FCL.replace("OR hour IS early", "OR hour IS early AND hour IS peak"));
    assertThat(system.warnings()).singleElement().asString().contains("line 23", "jFuzzyLogic");
    assertThat(system.explain(Map.of("load", 0, "hour", 0)).degree(system.rules().get(0)))
        .isEqualTo(0.5);
    assertThat(
            FuzzyFiles.parse(
                    Tolls.FCL.replace("OR hour IS early", "AND hour IS early OR hour IS peak"))
                .warnings())
        .isEmpty();
  }

  @Test
  void theExportNamesWhatJFuzzyLogicLacks() {
    FuzzySystem system =
        FuzzyFiles.parse(
            Tolls.FCL
                .replace("IS light", "IS very light")
                .replace("AND : MIN;", "AND : PROD; OR : MAX;"));
    assertThatThrownBy(() -> FuzzyFiles.toJFuzzyLogicFcl(system))
        .hasMessageContaining("hedges")
        .hasMessageContaining("AND by PROD with OR by MAX");
  }

  @Test
  void mutatedFilesGiveASystemOrAnInputError() {
    RandomGenerator random = new SplittableRandom(5);
    List<String> intruders =
        List.of(
            "",
            "(",
            ")",
            ";",
            "-",
            "nan",
            "inf",
            "1e999",
            "0",
            "99",
            "'",
            "\"",
            "\n",
            "NOT",
            "fee",
            "load",
            "very",
            "[",
            ":",
            "FUNCTION",
            "GAUSS",
            "(*",
            ",");
    int accepted = 0;
    for (int trial = 0; trial < 6000; trial++) {
      String[] pieces = List.of(Tolls.FCL, Tolls.FIS, Tolls.FLL).get(trial % 3).split("\\b");
      for (int change = random.nextInt(2); change >= 0; change--) {
        pieces[random.nextInt(pieces.length)] =
            random.nextBoolean()
                ? intruders.get(random.nextInt(intruders.size()))
                : pieces[random.nextInt(pieces.length)];
      }
      FuzzySystem system;
      double[] outputs;
      try {
        system = FuzzyFiles.parse(String.join("", pieces));
        outputs = SharedSystems.outputs(system, new double[system.inputs().size()]);
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).matches("(the text|with these inputs).*");
        continue;
      }
      accepted++;
      assertThat(
              Arrays.toString(
                  SharedSystems.outputs(
                      FuzzyFiles.parse(FuzzyFiles.toFcl(system)),
                      new double[system.inputs().size()])))
          .isEqualTo(Arrays.toString(outputs));
    }
    assertThat(accepted).isBetween(100, 3000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "END_RULEBLOCK|END_RULEBLOCK;|0",
        "END_FUNCTION_BLOCK|END_FUNCTION_BLOCK;|0",
        "fee IS high;|fee IS high;;|0",
        "END_FUNCTION_BLOCK|END_FUNCTION_BLOCK some notes|1",
        "hour : REAL;|hour : INT;|1",
        "hour : REAL;|hour : REAL; hour : REAL;|1",
        "hour : REAL; END_VAR|END_VAR|1",
        "VAR_OUTPUT fee : REAL; END_VAR|;|1",
        "TERM heavy|TERM heavy := (0, 1) (5, 0); TERM heavy|1"
      })
  void slipsThatJFuzzyLogicForgivesChangeNoOutput(String sound, String sloppy, int warnings) {
    FuzzySystem system = FuzzyFiles.parse(Tolls.FCL.replace(sound, sloppy));
    assertThat(system.warnings()).hasSize(warnings);
    assertThat(SharedSystems.outputs(system, 7, 3))
        .isEqualTo(SharedSystems.outputs(FuzzyFiles.parse(Tolls.FCL), 7, 3));
  }
}

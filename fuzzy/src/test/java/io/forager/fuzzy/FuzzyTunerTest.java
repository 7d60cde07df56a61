package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.SolveOptions;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzyTunerTest {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  private static String fan(String cool, String warm, String hot, String slow, String fast) {
    return """
    FUNCTION_BLOCK fan
    VAR_INPUT heat : REAL; RANGE := (0 .. 40); END_VAR
    VAR_OUTPUT speed : REAL; END_VAR
    FUZZIFY heat TERM cool := %s; TERM warm := %s; TERM hot := %s; END_FUZZIFY
    DEFUZZIFY speed TERM slow := %s; TERM fast := %s; RANGE := (0 .. 3000); END_DEFUZZIFY
    RULEBLOCK rules ACCU : MAX;
      RULE 1 : IF heat IS cool THEN speed IS slow;
      RULE 2 : IF heat IS warm THEN speed IS fast WITH 0.5;
      RULE 3 : IF heat IS hot THEN speed IS fast;
    END_RULEBLOCK
    END_FUNCTION_BLOCK
    """
        .formatted(cool, warm, hot, slow, fast);
  }

  private static final FuzzySystem TRUE =
      FuzzyFiles.parse(
          fan(
              "(5, 1) (25, 0)",
              "TRIAN 10 20 35",
              "(22, 0) (36, 1)",
              "TRAPE 0 0 500 2000",
              "TRAPE 1000 2500 3000 3000"));
  private static final FuzzySystem DISTURBED =
      FuzzyFiles.parse(
          fan(
              "(9, 1) (20, 0)",
              "TRIAN 13 23 31",
              "(26, 0) (33, 1)",
              "TRAPE 0 0 900 1700",
              "TRAPE 1400 2100 3000 3000"));

  private static FuzzyData rows(int count, DoubleUnaryOperator speed) {
    return FuzzyData.of(
        List.of("heat", "speed"),
        new SplittableRandom(count)
            .doubles(count, 0, 40)
            .mapToObj(heat -> new double[] {heat, speed.applyAsDouble(heat)})
            .toList());
  }

  private static double speed(FuzzySystem system, double heat) {
    return SharedSystems.outputs(system, heat)[0];
  }

  private static double distance(FuzzySystem system, DoubleUnaryOperator truth) {
    return Math.sqrt(
        IntStream.range(0, 400)
            .mapToDouble(
                step -> Math.pow(speed(system, step / 10.0) - truth.applyAsDouble(step / 10.0), 2))
            .average()
            .orElseThrow());
  }

  @Test
  void aDisturbedMamdaniSystemComesBackAndItsFileGivesTheSameOutputs() {
    Tuning tuning =
        FuzzyTuner.standard()
            .tune(
                DISTURBED,
                rows(100, heat -> speed(TRUE, heat)),
                SolveOptions.builder().evaluationLimit(2000).build());
    assertThat(distance(DISTURBED, heat -> speed(TRUE, heat))).isGreaterThan(90);
    assertThat(distance(tuning.system(), heat -> speed(TRUE, heat))).isLessThan(15);
    assertThat(tuning.error("speed")).isLessThan(tuning.errorBefore("speed") / 10);
    assertThat(
            distance(
                FuzzyFiles.parse(FuzzyFiles.toFcl(tuning.system())),
                heat -> speed(tuning.system(), heat)))
        .isZero();
  }

  @Property(tries = 12, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void termsStayInOrderAndKeepCoveringWhateverTheData(
      @ForAll long seed, @ForAll boolean isSugeno, @ForAll boolean isCurved) {
    RandomGenerator random = new SplittableRandom(seed);
    double wave = random.nextDouble(0.1, 0.5);
    FuzzySystem start =
        FuzzyFiles.parse(
            fan(
                isCurved ? "GAUSS 0 7" : "TRIAN -20 0 20",
                isCurved ? "GBELL 8 2 20" : "TRIAN 0 20 40",
                isCurved ? "GAUSS 40 7" : "TRIAN 20 40 60",
                isSugeno ? "500" : "TRIAN 0 500 2000",
                isSugeno ? "2500" : "TRIAN 1000 2500 3000"));
    FuzzyData data = rows(60, heat -> 1500 + 1400 * Math.cos(wave * heat));
    SolveOptions options = SolveOptions.builder().seed(seed).evaluationLimit(500).build();
    Tuning tuning = FuzzyTuner.standard().tune(start, data, options);

    Variable heat = tuning.system().input("heat");
    assertThat(heat.terms().stream().map(heat::centroid).toList()).isSorted();
    assertThat(
            IntStream.rangeClosed(0, 1000)
                .mapToDouble(
                    step ->
                        heat.terms().stream()
                            .mapToDouble(term -> heat.membership(term, step * 0.04))
                            .max()
                            .orElseThrow())
                .min()
                .orElseThrow())
        .isGreaterThan(0.03);
    Variable speed = tuning.system().output("speed");
    assertThat(speed.centroid("slow")).isLessThan(speed.centroid("fast"));
    assertThat(tuning.validationError("speed").orElseThrow())
        .isLessThanOrEqualTo(1.002 * tuning.validationErrorBefore("speed").orElseThrow());
    assertThat(
            FuzzyFiles.toFcl(
                FuzzyTuner.standard()
                    .tune(start, data, options.toBuilder().threads(2).build())
                    .system()))
        .isEqualTo(FuzzyFiles.toFcl(tuning.system()));
  }

  @Test
  void whatIsHeldStays() {
    FuzzySystem tuned =
        FuzzyTuner.builder()
            .hold("speed")
            .hold("heat", "warm")
            .holdWeights()
            .build()
            .tune(
                DISTURBED,
                rows(60, heat -> speed(TRUE, heat)),
                SolveOptions.builder().evaluationLimit(200).build())
            .system();
    assertThat(FuzzyFiles.toFcl(tuned))
        .contains("TRIAN 13 23 31", "TRAPE 0 0 900 1700", "WITH 0.5;", "IS slow;")
        .doesNotContain("(9, 1) (20, 0)");
    assertThatThrownBy(
            () ->
                FuzzyTuner.builder()
                    .hold("haet")
                    .build()
                    .tune(DISTURBED, rows(60, heat -> 1), DEFAULTS))
        .hasMessageContaining("did you mean 'heat'");
  }

  @Test
  void consequentsAreRecoveredWhetherLinearOrNot() {
    FuzzySystem truth =
        FuzzyFiles.parse(
            fan(
                "GAUSS 0 9",
                "GAUSS 20 9",
                "GAUSS 40 9",
                "FUNCTION 30 * heat + 200",
                "FUNCTION 900 * exp(0.03 * heat)"));
    FuzzySystem start =
        FuzzyFiles.parse(
            fan(
                "GAUSS 0 9",
                "GAUSS 20 9",
                "GAUSS 40 9",
                "FUNCTION 0 * heat",
                "FUNCTION 500 * exp(0.02 * heat)"));
    FuzzySystem tuned =
        FuzzyTuner.builder()
            .hold("heat")
            .holdWeights()
            .build()
            .tune(start, rows(50, heat -> speed(truth, heat)), DEFAULTS)
            .system();
    assertThat(distance(tuned, heat -> speed(truth, heat))).isLessThan(0.1);
  }

  @Test
  void theValidationErrorChoosesTheSystem() {
    Tuning tuning =
        FuzzyTuner.builder()
            .validation(rows(40, heat -> speed(DISTURBED, heat)))
            .build()
            .tune(
                DISTURBED,
                rows(60, heat -> speed(TRUE, heat)),
                SolveOptions.builder().evaluationLimit(200).build());
    assertThat(tuning.validationError("speed").orElseThrow()).isZero();
    assertThat(tuning.warnings()).singleElement().asString().contains("stays as it was");
  }

  @Test
  void sixteenRulesReachJangsErrorOnMackeyAndGlass() {
    FuzzyData training =
        FuzzyFiles.readData(
            BenchmarkData.path("fuzzy/learning/mackey_glass_trn.csv"), ReadOptions.defaults());
    FuzzySystem system = FuzzyTuner.standard().learn(training, "xp6", 2, DEFAULTS).system();
    FuzzySystem written = FuzzyFiles.parse(FuzzyFiles.toFis(system));
    double squares =
        BenchmarkData.rows("fuzzy/learning/mackey_glass_chk.csv").stream()
            .mapToDouble(
                row ->
                    Math.pow(
                        Double.parseDouble(row.get("xp6"))
                            - SharedSystems.outputs(
                                written,
                                system.inputs().stream()
                                    .mapToDouble(input -> Double.parseDouble(row.get(input.name())))
                                    .toArray())[0],
                        2))
            .average()
            .orElseThrow();
    assertThat(system.rules()).hasSize(16);
    assertThat(Math.sqrt(squares)).isLessThan(0.0016);
  }

  @Test
  void impossibleFitsAreRefusedWithTheirCure(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> FuzzyTuner.standard().tune(DISTURBED, rows(9, heat -> 1), DEFAULTS))
        .hasMessageContainingAll("14 parameters", "9 targets", "give more rows");
    List<String> wide = IntStream.range(0, 40).mapToObj(column -> "c" + column).toList();
    assertThatThrownBy(
            () ->
                FuzzyTuner.standard()
                    .learn(FuzzyData.of(wide, List.of(new double[40])), "c0", 3, DEFAULTS))
        .hasMessageContainingAll("memory", "fewer terms");
    Path file =
        Files.writeString(
            folder.resolve("cases.csv"), "site,heat,speed\nnorth,1,2\nsouth,3,\neast,4,5\n");
    assertThatThrownBy(() -> FuzzyFiles.readData(DISTURBED, file, ReadOptions.defaults()))
        .hasMessageContainingAll("row 3", "speed", "empty");
    assertThatThrownBy(() -> FuzzyFiles.readData(file, ReadOptions.defaults()))
        .hasMessageContainingAll("row 3", "speed", "empty");
    Files.writeString(file, "heat\n1\n");
    assertThatThrownBy(() -> FuzzyFiles.readData(DISTURBED, file, ReadOptions.defaults()))
        .hasMessageContaining("speed");
  }
}

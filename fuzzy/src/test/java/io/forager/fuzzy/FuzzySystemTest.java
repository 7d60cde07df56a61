package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FuzzySystemTest {
  private static FuzzySystem.Builder gapped() {
    return FuzzySystem.builder("gapped")
        .input(
            "load",
            load ->
                load.range(0, 10)
                    .term("light", Term.points(0, 1, 4, 0))
                    .term("heavy", Term.points(6, 0, 10, 1))
                    .term("odd", Term.singleton(5)))
        .output(
            "fee",
            fee ->
                fee.term("low", Term.singleton(1))
                    .term("high", Term.function("2 * load"))
                    .defaultValue(-1)
                    .keepPrevious())
        .rules(
            "fees",
            rules ->
                rules
                    .rule("IF load IS light THEN fee IS low")
                    .rule("IF load IS heavy THEN fee IS high"));
  }

  @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void everyMethodAgreesWithFineSampling(
      @ForAll long seed,
      @ForAll Conjunction activation,
      @ForAll Disjunction accumulation,
      @ForAll boolean isCurved,
      @ForAll @IntRange(max = 4) int method) {
    RandomGenerator random = new SplittableRandom(seed);
    Defuzzification defuzzification = Defuzzification.values()[method];
    // Samples cannot find the top of a slope that ends in a jump, nor tell near ties apart.
    boolean seeksMaxima = method >= 2;
    FuzzySystem.Builder builder =
        FuzzySystem.builder("random").input("on", on -> on.term("yes", Term.singleton(1)));
    builder.output(
        "out",
        out -> {
          out.range(0, 10)
              .accumulation(seeksMaxima ? Disjunction.MAX : accumulation)
              .defuzzification(defuzzification);
          for (int term = 0; term < 4; term++) {
            double[] corners = random.doubles(4, -1, 11).sorted().toArray();
            out.term(
                "t" + term,
                isCurved && term > 0
                    ? Term.gaussian(random.nextDouble(10), random.nextDouble(0.1, 2))
                    : Term.trapezoid(
                        term == 1 ? corners[1] : corners[0], corners[1], corners[2], corners[3]));
          }
        });
    builder.rules(
        "all",
        rules -> {
          rules.activation(
              seeksMaxima ? Conjunction.values()[activation.ordinal() % 2] : activation);
          IntStream.range(0, 5)
              .forEach(
                  rule ->
                      rules.rule(
                          "IF on IS yes THEN out IS t"
                              + rule % 4
                              + " WITH "
                              + random.nextDouble(0.05, 1)));
        });
    FuzzySystem system = builder.build();
    assertThat(SharedSystems.outputs(system, 1)[0])
        .isCloseTo(
            SharedSystems.outputs(system.withSampling(Sampling.matlab(50_001)), 1)[0],
            within(2e-3));
  }

  @Test
  void aCurvedCentroidMatchesItsClosedForm() {
    FuzzySystem system =
        FuzzySystem.builder("half")
            .output("out", out -> out.range(0, 1000).term("narrow", Term.gaussian(0, 0.01)))
            .build();
    assertThat(system.output("out").centroid("narrow"))
        .isCloseTo(0.01 * Math.sqrt(2 / Math.PI), within(1e-7));
  }

  @Test
  void anEvaluatorRemembersAndACallByNameDoesNot() {
    FuzzySystem system = gapped().build();
    FuzzyEvaluator evaluator = system.evaluator();
    assertThat(Stream.of(5, 8, 5).map(load -> evaluator.evaluate(Map.of("load", load)).get("fee")))
        .containsExactly(-1.0, 16.0, 16.0);
    assertThat(evaluator.hasFired(0)).isFalse();
    assertThat(Stream.of(8, 5).map(load -> system.evaluate(Map.of("LOAD", load)).get("fee")))
        .containsExactly(16.0, -1.0);
  }

  @Test
  void explainsMembershipsDegreesAndSilence() {
    FuzzySystem system = gapped().build();
    assertThat(system.explain(Map.of("load", 7)).toString())
        .contains(
            "load = 7 (light 0, heavy 0.25, odd 0)",
            "rule 2 fires at 0.25: IF load IS heavy THEN fee IS high");
    assertThat(system.explain(Map.of("load", 5)).warnings())
        .containsExactly("no rule fires for fee at load = 5; it stays at -1");
    assertThat(system.explain(Map.of("load", 11)).warnings())
        .containsExactly("load is 11, outside its range of 0 to 10");
  }

  @Test
  void lintFindsGapsUnusedTermsAndContradictions() {
    assertThat(
            gapped()
                .rules("more", rules -> rules.rule("IF load IS light THEN fee IS high"))
                .build()
                .lint())
        .extracting(Finding::message)
        .containsExactly(
            "no rule fires for fee where 4 <= load <= 6",
            "no rule uses the term odd of load",
            "if load IS light, rule 1 of fees makes fee low and rule 1 of more makes it high");
    assertThat(FuzzyExamples.paper().lint()).isEmpty();
  }

  @Test
  void refusesNanMissingAndUnknownInputs() {
    FuzzySystem system = gapped().build();
    assertThatThrownBy(() -> system.evaluate(Map.of("load", Double.NaN)))
        .hasMessage("input load is NaN; give a finite number");
    assertThatThrownBy(() -> system.evaluate(Map.of())).hasMessageContaining("load is missing");
    assertThatThrownBy(() -> system.evaluate(Map.of("laod", 1)))
        .hasMessageContaining("did you mean 'load'?");
  }

  @Test
  void threadsShareASystem() {
    FuzzySystem system = FuzzyExamples.paper();
    IntFunction<Double> rate =
        i ->
            system
                .evaluate(Map.of("volume", i % 100 / 10.0, "accessibility", i / 500.0))
                .get("rate");
    assertThat(IntStream.range(0, 5000).parallel().mapToObj(rate).toList())
        .isEqualTo(IntStream.range(0, 5000).mapToObj(rate).toList());
  }

  @Test
  void theArrayCallAllocatesNothing() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    FuzzyEvaluator evaluator = FuzzyExamples.paper().evaluator();
    double[] inputs = {3.5, 6.5};
    double[] outputs = new double[1];
    evaluator.evaluate(inputs, outputs);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 20_000; i++) {
      evaluator.evaluate(inputs, outputs);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
  }
}

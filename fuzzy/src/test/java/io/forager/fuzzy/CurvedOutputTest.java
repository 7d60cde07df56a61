package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.fuzzy.internal.inference.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Prepared integrals against a fine sum over the memberships. */
class CurvedOutputTest {
  private static final int CELLS = 100_000;
  private static final int TERMS = 5;

  private static String term(
      RandomGenerator random, boolean onlyGaussians, double min, double width) {
    double centre = min + width * random.nextDouble(-0.1, 1.1);
    double size = width * Math.pow(10, random.nextDouble(-1.7, -0.3));
    double other = size * random.nextDouble(0.3, 3);
    List<?> words =
        switch (onlyGaussians ? 0 : random.nextInt(12)) {
          case 0, 1 ->
              List.of(
                  "Gaussian", centre, size, random.nextBoolean() ? 1 : random.nextDouble(0.2, 1));
          case 2 -> List.of("Bell", centre, size, random.nextInt(1, 5));
          case 3 -> List.of("Bell", centre, size, random.nextDouble(0.7, 6));
          case 4 -> List.of("Sigmoid", centre, (random.nextBoolean() ? 4 : -4) / size);
          case 5 -> List.of("GaussianProduct", centre, size, centre + other, other);
          case 6 -> List.of("SigmoidDifference", centre, 4 / size, 4 / other, centre + size);
          case 7 -> List.of("PiShape", centre - size, centre, centre + other, centre + 2 * other);
          case 8 -> List.of("Cosine", centre, 4 * size, 1);
          case 9 -> List.of("Spike", centre, 10 * size);
          case 10 -> List.of("Triangle", centre - 2 * size, centre, centre + 2 * other);
          default -> List.of("Concave", centre, centre + size);
        };
    return words.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static double[] heights(
      FuzzySystem system, double[] degrees, int negated, boolean isScaled, boolean isSummed) {
    double min = system.output("out").min();
    double width = system.output("out").max() - min;
    double[] heights = new double[CELLS];
    for (int term = 0; term < TERMS; term++) {
      Curve curve = new Curve(system.model().terms().get(1 + term), new double[0]);
      for (int cell = 0; cell < CELLS; cell++) {
        double membership = curve.at(min + width * (cell + 0.5) / CELLS);
        membership = term == negated ? 1 - membership : membership;
        double height = isScaled ? degrees[term] * membership : Math.min(degrees[term], membership);
        heights[cell] = isSummed ? heights[cell] + height : Math.max(heights[cell], height);
      }
    }
    return heights;
  }

  @Property(tries = 120, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void centroidAndBisectorAreWithinATenMillionthOfTheRange(
      @ForAll long seed,
      @ForAll boolean onlyGaussians,
      @ForAll boolean isScaled,
      @ForAll boolean isSummed) {
    RandomGenerator random = new SplittableRandom(seed);
    double width = Math.pow(10, random.nextInt(-3, 10));
    double min = width * random.nextDouble(-3, 3);
    List<String> terms =
        Stream.generate(() -> term(random, onlyGaussians, min, width)).limit(TERMS).toList();
    double faintness = random.nextInt(4) == 0 ? Math.pow(10, -random.nextInt(12)) : 1;
    double[] degrees =
        random
            .doubles(TERMS)
            .map(draw -> draw < 0.2 ? 0 : draw > 0.9 ? faintness : faintness * draw)
            .toArray();
    degrees[0] = faintness / 2;
    int negated = onlyGaussians ? -1 : random.nextInt(4 * TERMS);
    Function<Defuzzification, FuzzySystem> system =
        method ->
            FuzzySystem.builder("curved")
                .input("on", on -> on.term("yes", Term.singleton(1)))
                .output(
                    "out",
                    out -> {
                      out.range(min, min + width)
                          .defuzzification(method)
                          .accumulation(isSummed ? Disjunction.SUM : Disjunction.MAX);
                      IntStream.range(0, TERMS)
                          .forEach(term -> out.term("t" + term, Term.parse(terms.get(term))));
                    })
                .rules(
                    "all",
                    rules ->
                        IntStream.range(0, TERMS)
                            .forEach(
                                term ->
                                    rules
                                        .activation(
                                            isScaled ? Conjunction.PRODUCT : Conjunction.MIN)
                                        .rule(
                                            "IF on IS yes THEN out IS "
                                                + (term == negated ? "NOT t" : "t")
                                                + term
                                                + " WITH "
                                                + degrees[term])))
                .build();
    FuzzySystem centroid = system.apply(Defuzzification.CENTROID);
    double[] heights = heights(centroid, degrees, negated, isScaled, isSummed);
    double area = Arrays.stream(heights).sum();
    // Faint degrees clip a term to a box, whose edges the sum places only to a cell.
    double tolerance = faintness < 1e-2 && !isScaled ? 3.0 / CELLS : 1e-7;
    double moment =
        IntStream.range(0, CELLS).mapToDouble(cell -> heights[cell] * (cell + 0.5) / CELLS).sum();
    double share = (SharedSystems.outputs(centroid, 1)[0] - min) / width;
    assertThat(share).as("%s", terms).isCloseTo(moment / area, within(tolerance));

    double cut =
        (SharedSystems.outputs(system.apply(Defuzzification.BISECTOR), 1)[0] - min) / width * CELLS;
    double below =
        Arrays.stream(heights, 0, (int) cut).sum() + heights[(int) cut] * (cut - (int) cut);
    assertThat(below / area).as("%s", terms).isCloseTo(0.5, within(10 * tolerance));
  }

  @Test
  void theArrayCallAllocatesNothing() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    FuzzyEvaluator evaluator =
        FuzzyFiles.parse(
                Tolls.FCL
                    .replace("TRAPE 0 1 2 6", "GAUSS 2 1")
                    .replace("high := TRIAN 2 5 8", "high := GBELL 2 3 6"))
            .evaluator();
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

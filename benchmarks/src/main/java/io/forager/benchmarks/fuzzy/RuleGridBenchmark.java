package io.forager.benchmarks.fuzzy;

import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzyFiles;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Full grids of rules over three inputs, of which eight fire whatever the size. */
@State(Scope.Thread)
public class RuleGridBenchmark {
  private static final int OUTPUT_TERMS = 7;

  /** Terms per input; the rules are its cube. */
  @Param({"5", "25"})
  public int terms;

  private final RandomPoints points = new RandomPoints(3);
  private final double[] outputs = new double[1];
  private String text = "";
  private @Nullable FuzzyEvaluator evaluator;

  /** Writes the grid as FCL. */
  @Setup
  public void write() {
    StringBuilder fcl =
        new StringBuilder(
            "FUNCTION_BLOCK grid VAR_INPUT a, b, c : REAL; END_VAR VAR_OUTPUT y : REAL; END_VAR\n");
    for (String input : List.of("a", "b", "c")) {
      fcl.append("FUZZIFY ").append(input).append(triangles(terms)).append("END_FUZZIFY\n");
    }
    fcl.append("DEFUZZIFY y")
        .append(triangles(OUTPUT_TERMS))
        .append("END_DEFUZZIFY RULEBLOCK rules ACCU : MAX;\n");
    for (int rule = 0; rule < terms * terms * terms; rule++) {
      int a = rule % terms;
      int b = rule / terms % terms;
      int c = rule / terms / terms;
      fcl.append(
          "RULE "
              + rule
              + " : IF a IS t"
              + a
              + " AND b IS t"
              + b
              + " AND c IS t"
              + c
              + " THEN y IS t"
              + (a + b + c) % OUTPUT_TERMS
              + ";\n");
    }
    text = fcl + "END_RULEBLOCK END_FUNCTION_BLOCK";
  }

  private static String triangles(int count) {
    double step = 10.0 / (count - 1);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                " TERM t"
                    + i
                    + " := TRIAN "
                    + (i - 1) * step
                    + " "
                    + i * step
                    + " "
                    + (i + 1) * step
                    + ";\n")
        .collect(Collectors.joining());
  }

  /** Reads the text and makes an evaluator; without warm-up, this is a cold start. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public FuzzyEvaluator load() {
    return FuzzyFiles.parse(text).evaluator();
  }

  /** One evaluation. */
  @Benchmark
  public double evaluate() {
    // Not in the set-up, which would warm the reader for the other benchmark.
    if (evaluator == null) {
      evaluator = load();
    }
    evaluator.evaluate(points.next(), outputs);
    return outputs[0];
  }
}

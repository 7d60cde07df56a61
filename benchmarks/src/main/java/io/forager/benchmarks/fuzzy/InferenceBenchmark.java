package io.forager.benchmarks.fuzzy;

import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzyExamples;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Evaluations of the paper's nine-rule system, with an exact centroid. */
@State(Scope.Thread)
public class InferenceBenchmark {
  private final RandomPoints points = new RandomPoints(2);
  private final double[] outputs = new double[1];
  private final FuzzyEvaluator straight = FuzzyExamples.paper().evaluator();

  /** The system as it is. */
  @Benchmark
  public double forager() {
    straight.evaluate(points.next(), outputs);
    return outputs[0];
  }
}

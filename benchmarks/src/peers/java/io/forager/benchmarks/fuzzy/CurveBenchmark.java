package io.forager.benchmarks.fuzzy;

import com.fuzzylite.Engine;
import com.fuzzylite.imex.FllImporter;
import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzyExamples;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Sampling;
import io.forager.fuzzy.Variable;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The paper's system with curves for its output terms, exactly and in jfuzzylite at 100 samples.
 */
@State(Scope.Thread)
public class CurveBenchmark {
  /** Each output term becomes this, around the middle of its top. */
  @Param({"Gaussian %s 0.08", "Bell %s 0.1 2.5"})
  public String curve;

  /** How a degree shapes a term. */
  @Param({"Minimum", "AlgebraicProduct"})
  public String implication;

  private final RandomPoints points = new RandomPoints(2);
  private final double[] outputs = new double[1];
  private FuzzyEvaluator ours;
  private Engine theirs;

  /** Builds both, and checks that they are one system. */
  @Setup
  public void build() {
    FuzzySystem paper = FuzzyExamples.paper();
    Variable rate = paper.output("rate");
    String text =
        FuzzyFiles.toFll(paper).replace("implication: Minimum", "implication: " + implication);
    int split = text.indexOf("OutputVariable");
    String rest = text.substring(split);
    for (String term : rate.terms()) {
      rest =
          rest.replaceFirst(
              "term: " + term + " .*",
              "term: " + term + " " + String.format(Locale.ROOT, curve, rate.centroid(term)));
    }
    FuzzySystem system = FuzzyFiles.parse(text.substring(0, split) + rest);
    ours = system.evaluator();
    theirs = new FllImporter().fromString(FuzzyFiles.toFll(system));
    double[] probe = {3.5, 6.5};
    system.withSampling(Sampling.fuzzylite()).evaluator().evaluate(probe, outputs);
    if (!(Math.abs(outputs[0] - rate(probe)) < 1e-9)) {
      throw new IllegalStateException(
          "the peer gives " + rate(probe) + " and Forager " + outputs[0]);
    }
  }

  private double rate(double[] point) {
    theirs.getInputVariable(0).setValue(point[0]);
    theirs.getInputVariable(1).setValue(point[1]);
    theirs.process();
    return theirs.getOutputVariable(0).getValue();
  }

  /** One exact evaluation. */
  @Benchmark
  public double forager() {
    ours.evaluate(points.next(), outputs);
    return outputs[0];
  }

  /** One evaluation in jfuzzylite. */
  @Benchmark
  public double jfuzzylite() {
    return rate(points.next());
  }
}

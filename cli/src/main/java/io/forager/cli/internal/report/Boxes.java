package io.forager.cli.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Box plots: least, quartiles and greatest of each sample. */
public final class Boxes extends Chart {
  /** Shows a box for each named sample that has values. */
  public Boxes(String title, String vertical, Map<String, double[]> samples) {
    super("boxes", title, "", vertical);
    List<Map.Entry<String, double[]>> filled =
        samples.entrySet().stream().filter(sample -> sample.getValue().length > 0).toList();
    set("categories", filled.stream().map(Map.Entry::getKey).toList());
    addSeries(
        "boxes", vertical, filled.stream().map(sample -> fiveNumbers(sample.getValue())).toList());
  }

  private static double[] fiveNumbers(double[] sample) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return DoubleStream.concat(
            Arrays.stream(sample).min().stream(),
            DoubleStream.of(25, 50, 75, 100).map(share -> percentile.evaluate(sample, share)))
        .toArray();
  }
}

package io.forager.pmedian;

import io.forager.core.internal.check.Require;
import io.forager.core.table.Table;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;

/**
 * Generated problems, the same on every machine. The paper's own are OR-Library's, which are not
 * ours to ship.
 */
public final class PMedianExamples {
  private static final int TOWNS = 300;
  private static final int DEPOTS = 12;
  private static final double SIDE = 1000;
  private static final String FILE = "towns.csv";

  private PMedianExamples() {}

  /** 300 towns with populations, and 12 depots to place among them. */
  public static PMedianProblem towns() {
    return clustered(TOWNS, 1).facilities(DEPOTS).build();
  }

  /** The example as a file to edit: its name and its text. */
  public static Map<String, String> files() {
    Table.Builder table = Table.builder(FILE, "id", "x", "y", "weight");
    generate(TOWNS, 1, (id, values) -> table.row(id, values[0], values[1], values[2]));
    return Map.of(FILE, table.build().toCsv());
  }

  /** Weighted points in clusters of very different size and density, each a client and a site. */
  public static PMedianProblem.Builder clustered(int points, long seed) {
    PMedianProblem.Builder builder = PMedianProblem.builder();
    generate(
        Require.atLeast("number of points", points, 1),
        seed,
        (id, values) -> builder.point(id, values[0], values[1], values[2]));
    return builder;
  }

  private static void generate(int points, long seed, BiConsumer<String, double[]> sink) {
    Random random = new Random(seed);
    double[][] clusters = new double[4 + (int) Math.sqrt(points) / 2][];
    Arrays.setAll(
        clusters,
        cluster ->
            new double[] {
              1.6 * SIDE * random.nextDouble(),
              SIDE * random.nextDouble(),
              SIDE * (0.05 + 0.3 * random.nextDouble()) / Math.sqrt(clusters.length)
            });
    for (int point = 1; point <= points; point++) {
      double[] cluster = clusters[random.nextInt(1 + random.nextInt(clusters.length))];
      double x = Math.rint(100 * (cluster[0] + cluster[2] * random.nextGaussian())) / 100;
      double y = Math.rint(100 * (cluster[1] + cluster[2] * random.nextGaussian())) / 100;
      sink.accept(
          "T" + point, new double[] {x, y, Math.ceil(StrictMath.exp(3 + random.nextGaussian()))});
    }
  }
}

package io.forager.benchmarks.pmedian;

import elki.clustering.kmeans.initialization.RandomlyChosen;
import elki.clustering.kmedoids.FasterPAM;
import elki.data.NumberVector;
import elki.data.type.TypeUtil;
import elki.database.StaticArrayDatabase;
import elki.database.ids.DBIDRange;
import elki.database.relation.Relation;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.distance.minkowski.EuclideanDistance;
import elki.index.distancematrix.PrecomputedDistanceMatrix;
import elki.utilities.random.RandomFactory;
import io.forager.benchmarks.frame.Protocol;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.table.Table;
import io.forager.pmedian.Metric;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.PMedianSolvers;
import io.forager.pmedian.Placement;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs ELKI's FasterPAM from random starts, matrix included, and then times the default solver to
 * that mean quality. Both work on unrounded distances, the only kind that ELKI has.
 */
public final class FasterPamSuite {
  private static final int MOST_PASSES = 100;

  private FasterPamSuite() {}

  private record Outcome(double cost, double seconds) {}

  /** Runs the comparison. */
  public static void run(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "pmedian-fasterpam",
            "instance",
            "FasterPAM cost",
            "FasterPAM seconds",
            "our seconds to that cost",
            "ratio");
    boolean warm = false;
    for (Reference reference : Reference.matching(protocol, "tsplib")) {
      if (protocol.wantsInstance(reference.name()) && reference.convention().contains("floor")) {
        PMedianProblem problem = reference.read().toBuilder().metric(Metric.EUCLIDEAN).build();
        for (int round = 0; round < 3 && !warm; round++) {
          fasterPam(problem, round);
          PMedianSolvers.standard()
              .solve(problem, SolveOptions.builder().timeLimit(Duration.ofSeconds(1)).build());
        }
        warm = true;
        List<Outcome> theirs =
            IntStream.rangeClosed(1, protocol.runs(3))
                .mapToObj(seed -> fasterPam(problem, seed))
                .toList();
        double cost = theirs.stream().mapToDouble(Outcome::cost).average().orElseThrow();
        double seconds = theirs.stream().mapToDouble(Outcome::seconds).average().orElseThrow();
        double ours =
            IntStream.rangeClosed(1, protocol.runs(3))
                .mapToDouble(
                    seed -> secondsTo(cost, problem, protocol.timed(30).toBuilder().seed(seed)))
                .average()
                .orElseThrow();
        table.row(
            reference.name(),
            Protocol.rounded(cost, 0),
            Protocol.rounded(seconds, 3),
            Protocol.rounded(ours, 3),
            Protocol.rounded(ours / seconds, 2));
      }
    }
    protocol.print(table.build());
  }

  private static double secondsTo(
      double cost, PMedianProblem problem, SolveOptions.Builder options) {
    Result<Placement> result =
        PMedianSolvers.standard().solve(problem, options.target(cost).build());
    return result.objective() <= cost * (1 + 1e-9) ? result.elapsed().toNanos() / 1e9 : Double.NaN;
  }

  private static Outcome fasterPam(PMedianProblem problem, long seed) {
    double[][] points =
        problem.clients().stream()
            .map(client -> problem.clientCoordinates(client).orElseThrow())
            .toArray(double[][]::new);
    StaticArrayDatabase database =
        new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(points));
    database.initialize();
    Relation<NumberVector> relation = database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    DBIDRange ids = (DBIDRange) relation.getDBIDs();
    long start = System.nanoTime();
    PrecomputedDistanceMatrix<NumberVector> matrix =
        new PrecomputedDistanceMatrix<>(relation, ids, EuclideanDistance.STATIC);
    matrix.initialize();
    var clustering =
        new FasterPAM<NumberVector>(
                EuclideanDistance.STATIC,
                problem.facilities(),
                MOST_PASSES,
                new RandomlyChosen<>(new RandomFactory(seed)))
            .run(relation, problem.facilities(), matrix.getDistanceQuery(EuclideanDistance.STATIC));
    double seconds = (System.nanoTime() - start) / 1e9;
    List<String> sites =
        clustering.getAllClusters().stream()
            .map(cluster -> problem.sites().get(ids.getOffset(cluster.getModel().getMedoid())))
            .toList();
    return new Outcome(problem.check(problem.placement(sites)).objective(), seconds);
  }
}

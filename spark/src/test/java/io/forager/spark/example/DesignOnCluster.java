package io.forager.spark.example;

import io.forager.core.Result;
import io.forager.core.engine.Evaluator;
import io.forager.core.table.ReadOptions;
import io.forager.networkdesign.Design;
import io.forager.networkdesign.DesignFiles;
import io.forager.networkdesign.DesignProblem;
import io.forager.networkdesign.DesignSolvers;
import io.forager.networkdesign.GeneticSettings;
import io.forager.spark.Cluster;
import java.nio.file.Path;

/** The diploid GA on a TNTP network, with each generation's equilibria solved on a cluster. */
public final class DesignOnCluster {
  private DesignOnCluster() {}

  /**
   * Takes the network, the trips and the candidates, at paths that every machine can read, and the
   * generations.
   */
  public static void main(String[] arguments) {
    Result<Design> result =
        design(arguments[0], arguments[1], arguments[2], Integer.parseInt(arguments[3]));
    System.out.println(result + "\n" + result.solution());
  }

  /** Runs the GA on the driver. Only the three paths and the vectors of expansions travel. */
  public static Result<Design> design(
      String net, String trips, String candidates, int generations) {
    Evaluator<double[]> equilibria =
        Cluster.current().evaluator(() -> read(net, trips, candidates).fitness());
    GeneticSettings settings =
        GeneticSettings.builder().generations(generations).evaluator(equilibria).build();
    return DesignSolvers.diploid(settings).solve(read(net, trips, candidates));
  }

  /** Reads the problem, on the driver and once on each executor. */
  public static DesignProblem read(String net, String trips, String candidates) {
    DesignProblem.Builder builder = DesignFiles.read(Path.of(net), Path.of(trips));
    DesignFiles.addCandidates(builder, Path.of(candidates), ReadOptions.defaults());
    return builder.build();
  }
}

package io.forager.spark;

import io.forager.core.InputException;
import io.forager.core.blackbox.BlackBoxProblem;
import io.forager.core.blackbox.Point;
import io.forager.core.engine.Evaluator;
import io.forager.core.engine.Fitness;
import io.forager.core.internal.work.Interrupts;
import io.forager.core.study.Study;
import io.forager.core.study.StudyResult;
import io.forager.core.study.Trial;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs Forager's work as Spark tasks. For the same seeds and evaluation limits the results equal
 * the local ones, also when executors die, since a task depends on nothing but its input.
 */
public final class Cluster {
  private final JavaSparkContext spark;

  private Cluster(JavaSparkContext spark) {
    this.spark = spark;
  }

  /**
   * The application's Spark context: the running one, or a new one as {@code spark-submit}
   * configured it.
   */
  public static Cluster current() {
    return new Cluster(JavaSparkContext.fromSparkContext(SparkContext.getOrCreate()));
  }

  /**
   * Runs a study with a task for each trial. The driver makes the study too, and alone writes its
   * journal. Cancelling through its options, or interrupting the calling thread, ends the running
   * tasks and keeps the finished trials.
   *
   * @throws InputException if an executor's study has another {@link Study#fingerprint}
   */
  public <P> StudyResult run(Recipe<Study<P>> recipe) {
    Made<Study<P>> study = new Made<>(recipe);
    return study
        .get()
        .run(
            (pending, finished) -> {
              try {
                runTrials(study, pending, finished);
              } catch (Exception thrown) {
                // Spark's own waits throw at an interrupt, undeclared.
                if (!Interrupts.caused(thrown)) {
                  throw thrown;
                }
                Thread.currentThread().interrupt();
              }
            });
  }

  /**
   * Scores each batch with a task for each genome. Hand it to {@link
   * io.forager.core.engine.Objective#batched}, or to a solver's settings. It pays for evaluations
   * of about a second or more.
   */
  public <G extends Serializable> Evaluator<G> evaluator(Recipe<Fitness<G>> recipe) {
    Broadcast<Made<Fitness<G>>> fitness = spark.broadcast(new Made<>(recipe));
    return batch -> {
      List<Request<G>> requests =
          IntStream.range(0, batch.size())
              .mapToObj(index -> new Request<>(batch.genome(index), batch.seed(index)))
              .toList();
      Tasks.run(
          spark,
          requests,
          request -> fitness.value().get().evaluate(request.genome(), request.seed()),
          batch::score,
          batch::timeIsUp);
    };
  }

  /**
   * Evaluates each batch of a black-box problem with a task for each point. Hand it to {@link
   * io.forager.core.blackbox.BlackBoxSolver.Builder#evaluator}, and solve the same problem.
   */
  public Evaluator<Point> simulator(Recipe<BlackBoxProblem> recipe) {
    Broadcast<Made<BlackBoxProblem>> problem = spark.broadcast(new Made<>(recipe));
    return batch ->
        Tasks.run(
            spark,
            IntStream.range(0, batch.size()).mapToObj(batch::genome).toList(),
            point -> problem.value().get().figures(point),
            batch::scoreAll,
            batch::timeIsUp);
  }

  private <P> void runTrials(
      Made<Study<P>> study, List<Integer> pending, Consumer<Trial> finished) {
    String fingerprint = study.get().fingerprint();
    Broadcast<Made<Study<P>>> shared = spark.broadcast(study);
    try {
      Tasks.run(
          spark,
          pending,
          index -> requireSame(shared.value().get(), fingerprint).trial(index),
          (place, trial) -> finished.accept(trial),
          study.get()::isCancelled);
    } finally {
      Interrupts.despite(shared::unpersist);
    }
  }

  private static <P> Study<P> requireSame(Study<P> study, String fingerprint) {
    if (!study.fingerprint().equals(fingerprint)) {
      throw new InputException(
          "executor "
              + SparkEnv.get().executorId()
              + " made a study with other instances, solvers, seeds, limits or revision than the"
              + " driver's; give every machine the same files");
    }
    return study;
  }

  private record Request<G extends Serializable>(G genome, long seed) implements Serializable {}
}

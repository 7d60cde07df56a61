package io.forager.spark;

import io.forager.core.engine.Evaluator;
import io.forager.core.engine.Fitness;
import io.forager.core.study.Study;
import io.forager.core.study.StudyResult;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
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
   * journal. Interrupting the calling thread ends it, and keeps the finished trials.
   */
  public <P> StudyResult run(Recipe<Study<P>> recipe) {
    Broadcast<Made<Study<P>>> study = spark.broadcast(new Made<>(recipe));
    try {
      return study
          .value()
          .get()
          .run(
              (pending, finished) ->
                  Tasks.run(
                      spark,
                      pending,
                      index -> study.value().get().trial(index),
                      (place, trial) -> finished.accept(trial),
                      Thread.currentThread()::isInterrupted));
    } finally {
      study.unpersist();
    }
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

  private record Request<G extends Serializable>(G genome, long seed) implements Serializable {}
}

package io.forager.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.Option;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * One Spark job with a task per input. Unlike a collect, it hands over each output as soon as its
 * task ends.
 */
final class Tasks {
  private static final long POLL_MILLIS = 20;

  private Tasks() {}

  /** The work of one task. */
  @FunctionalInterface
  interface Work<I, O> extends Serializable {
    O apply(I input);
  }

  /** Outputs reach the receiver on the calling thread, with the place of their input. */
  static <I, O> void run(
      JavaSparkContext spark,
      List<I> inputs,
      Work<I, O> work,
      BiConsumer<Integer, O> receiver,
      BooleanSupplier shouldStop) {
    if (inputs.isEmpty()) {
      return;
    }
    BlockingQueue<Map.Entry<Integer, O>> outputs = new LinkedBlockingQueue<>();
    List<Object> partitions =
        IntStream.range(0, inputs.size()).<Object>mapToObj(place -> place).toList();
    SimpleFutureAction<BoxedUnit> job =
        spark
            .sc()
            .<I, O, BoxedUnit>submitJob(
                spark.parallelize(inputs, inputs.size()).rdd(),
                new OnlyInput<>(work),
                CollectionConverters.asScala(partitions).toSeq(),
                (place, output) -> {
                  outputs.add(Map.entry((Integer) place, output));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    try {
      for (int received = 0;
          received < inputs.size() && !(outputs.isEmpty() && shouldStop.getAsBoolean()); ) {
        Map.Entry<Integer, O> output = outputs.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (output != null) {
          receiver.accept(output.getKey(), output.getValue());
          received++;
        } else if (job.isCompleted() && job.value().get().isFailure()) {
          throw new IllegalStateException(
              "the cluster gave up on a task", job.value().get().failed().get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (!job.isCompleted()) {
        job.cancel(Option.empty());
      }
    }
  }

  private record OnlyInput<I, O>(Work<I, O> work)
      implements Function1<Iterator<I>, O>, Serializable {
    @Override
    public O apply(Iterator<I> partition) {
      return work.apply(partition.next());
    }
  }
}

package io.forager.spark;

import io.forager.core.InputException;
import io.forager.core.internal.work.Interrupts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * One Spark job with a task per input. Unlike a collect, it hands over each output as soon as its
 * task ends. It names no Scala type, so one jar serves every Scala version.
 */
final class Tasks {
  private static final long POLL_MILLIS = 20;

  /** Without this property a cancelled job's running tasks go on to their end. */
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  private Tasks() {}

  /** The work of one task. */
  @FunctionalInterface
  interface Work<I, O> extends Serializable {
    O apply(I input);
  }

  private record Input<I>(int place, I value) implements Serializable {}

  /**
   * Bad input travels as an output, since Spark would retry it and hand it over as another type.
   */
  private record Output<O>(int place, @Nullable O value, @Nullable InputException refusal)
      implements Serializable {
    O valueOrThrow() {
      if (refusal != null) {
        throw new InputException(String.valueOf(refusal.getMessage()), refusal);
      }
      return Objects.requireNonNull(value);
    }
  }

  /**
   * Outputs reach the receiver on the calling thread, with the place of their input. When told to
   * stop, or interrupted, it hands over what has arrived and ends the other tasks.
   */
  static <I, O> void run(
      JavaSparkContext spark,
      List<I> inputs,
      Work<I, O> work,
      BiConsumer<Integer, O> receiver,
      BooleanSupplier shouldStop) {
    BooleanSupplier stopped =
        () -> Thread.currentThread().isInterrupted() || shouldStop.getAsBoolean();
    if (inputs.isEmpty() || stopped.getAsBoolean()) {
      return;
    }
    Outputs<Output<O>> outputs = new Outputs<>();
    spark.sc().register(outputs);
    Future<?> job = submit(spark, inputs, work, outputs);
    try {
      int received = 0;
      while (received < inputs.size() && !stopped.getAsBoolean()) {
        Output<O> output = next(outputs, job);
        if (output != null) {
          receiver.accept(output.place(), output.valueOrThrow());
          received++;
        }
      }
    } finally {
      Interrupts.despite(() -> job.cancel(true));
    }
    List.copyOf(outputs.value()).stream()
        .filter(output -> output.refusal() == null)
        .forEach(output -> receiver.accept(output.place(), output.valueOrThrow()));
  }

  private static <I, O> Future<?> submit(
      JavaSparkContext spark, List<I> inputs, Work<I, O> work, Outputs<Output<O>> outputs) {
    List<Input<I>> numbered = new ArrayList<>();
    inputs.forEach(input -> numbered.add(new Input<>(numbered.size(), input)));
    String callersChoice = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
    spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return spark
          .parallelize(numbered, numbered.size())
          .foreachAsync(input -> outputs.add(attempt(work, input)));
    } finally {
      spark.setLocalProperty(INTERRUPT_ON_CANCEL, callersChoice);
    }
  }

  private static <I, O> Output<O> attempt(Work<I, O> work, Input<I> input) {
    try {
      return new Output<>(input.place(), work.apply(input.value()), null);
    } catch (InputException e) {
      // Its cause need not be serializable.
      InputException refusal = new InputException(String.valueOf(e.getMessage()));
      refusal.setStackTrace(e.getStackTrace());
      return new Output<>(input.place(), null, refusal);
    }
  }

  /** Waits a moment for an output, and throws if the job has failed. */
  private static <O> @Nullable Output<O> next(Outputs<Output<O>> outputs, Future<?> job) {
    try {
      boolean ended = job.isDone();
      Output<O> output = outputs.value().poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (output == null && ended) {
        job.get();
        throw new IllegalStateException("the cluster lost the output of a task");
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    } catch (ExecutionException e) {
      throw new IllegalStateException("the cluster gave up on a task", e.getCause());
    }
  }
}

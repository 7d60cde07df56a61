package io.forager.spark;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.spark.util.AccumulatorV2;

/**
 * Brings each task's output to the driver as the task ends. Spark merges a task's accumulator once,
 * and only if the task succeeded; its Java API has no other way to hear of a job's tasks one by
 * one.
 */
final class Outputs<T> extends AccumulatorV2<T, BlockingQueue<T>> {
  private static final long serialVersionUID = 1;

  private final LinkedBlockingQueue<T> queue = new LinkedBlockingQueue<>();

  @Override
  public boolean isZero() {
    return queue.isEmpty();
  }

  @Override
  public Outputs<T> copy() {
    Outputs<T> copy = new Outputs<>();
    copy.merge(this);
    return copy;
  }

  @Override
  public void reset() {
    queue.clear();
  }

  @Override
  public void add(T output) {
    queue.add(output);
  }

  @Override
  public void merge(AccumulatorV2<T, BlockingQueue<T>> other) {
    queue.addAll(other.value());
  }

  @Override
  public BlockingQueue<T> value() {
    return queue;
  }
}

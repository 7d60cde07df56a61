package io.forager.core;

import java.util.function.IntConsumer;

/** A loop whose turns may run on several threads. {@link Search#parallelLoop} makes one. */
@FunctionalInterface
public interface ParallelLoop {
  /**
   * Runs the task for 0 to {@code count - 1} and returns when all have ended. Turns must not depend
   * on each other. If one throws, the rest are dropped and its exception is thrown here.
   */
  void run(int count, IntConsumer task);
}

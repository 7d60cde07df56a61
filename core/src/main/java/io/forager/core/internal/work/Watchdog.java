package io.forager.core.internal.work;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Interrupts native code, which polls nothing of ours, once a condition holds. */
public final class Watchdog implements AutoCloseable {
  private static final long POLL_NANOS = 10_000_000;

  private final Thread thread;
  private volatile boolean closed;

  private Watchdog(BooleanSupplier condition, Runnable interrupt) {
    thread = new Thread(() -> watch(condition, interrupt), "forager-watchdog");
    thread.setDaemon(true);
  }

  /**
   * Watches until closed. The interrupt is repeated, since a solver that is still starting misses
   * it.
   */
  public static Watchdog start(BooleanSupplier condition, Runnable interrupt) {
    Watchdog watchdog = new Watchdog(condition, interrupt);
    watchdog.thread.start();
    return watchdog;
  }

  /** Returns once the thread has ended, so that the native solver can be freed. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    Workers.join(thread);
  }

  private void watch(BooleanSupplier condition, Runnable interrupt) {
    while (!closed) {
      if (holds(condition)) {
        interrupt.run();
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** A condition that throws stops the native code, and the solver meets the fault at its poll. */
  private static boolean holds(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (Throwable thrown) {
      return true;
    }
  }
}

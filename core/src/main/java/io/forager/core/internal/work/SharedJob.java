package io.forager.core.internal.work;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Numbered turns that threads claim one by one. The owner works too and waits only for claimed
 * turns, so a busy or closed executor slows the job but cannot block it.
 */
final class SharedJob {
  /** The last turn usually ends sooner than a parked thread would wake. */
  private static final long SPIN_NANOS = 200_000;

  private final int count;
  private final IntConsumer task;
  private final Thread owner = Thread.currentThread();
  private final AtomicInteger nextTurn = new AtomicInteger();
  private final AtomicInteger unfinished;
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  SharedJob(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
    unfinished = new AtomicInteger(count);
  }

  /** Asks for helpers, and says whether the executor took them all. */
  boolean invite(Executor executor, int helpers) {
    try {
      for (int helper = 0; helper < helpers; helper++) {
        executor.execute(this::work);
      }
      return true;
    } catch (RejectedExecutionException e) {
      return false;
    }
  }

  /** Runs turns until none is left, and returns how many this thread took. */
  int work() {
    int taken = 0;
    for (int turn = nextTurn.getAndIncrement(); turn < count; turn = nextTurn.getAndIncrement()) {
      taken++;
      try {
        if (failure.get() == null) {
          task.accept(turn);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }
    if (taken > 0 && unfinished.addAndGet(-taken) == 0 && !owner.equals(Thread.currentThread())) {
      LockSupport.unpark(owner);
    }
    return taken;
  }

  /** Waits for the helpers. An interrupt stays set, since that is how the turns learn to stop. */
  void await() {
    long start = System.nanoTime();
    while (unfinished.get() > 0) {
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }
}

package io.forager.core.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Numbered turns that threads claim one by one. The owner works too and waits only for claimed
 * turns, so a busy or closed executor slows the job but cannot block it. Whatever a turn throws
 * reaches the owner, and an interrupt of the owner reaches every turn.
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
  private final List<Thread> helpers = new ArrayList<>();
  private boolean interruptPassedOn;

  SharedJob(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
    unfinished = new AtomicInteger(count);
  }

  /** Asks for helpers, and says whether the executor took them all. */
  boolean invite(Executor executor, int wanted) {
    try {
      for (int helper = 0; helper < wanted; helper++) {
        executor.execute(this::help);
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
      } catch (Throwable thrown) {
        // Kotlin, Scala and Lombok throw checked exceptions without declaring them.
        failure.compareAndSet(null, thrown);
        if (Interrupts.caused(thrown)) {
          Thread.currentThread().interrupt();
        }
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
        if (owner.isInterrupted()) {
          passOnInterrupt();
        }
        LockSupport.park(this);
      }
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      SharedJob.<RuntimeException>rethrow(thrown);
    }
  }

  private void help() {
    Thread helper = Thread.currentThread();
    synchronized (helpers) {
      helpers.add(helper);
    }
    work();
    synchronized (helpers) {
      helpers.remove(helper);
      if (interruptPassedOn && !helper.equals(owner)) {
        // The thread may be the caller's own, and goes on to other work.
        Thread.interrupted();
      }
    }
  }

  private void passOnInterrupt() {
    synchronized (helpers) {
      if (!interruptPassedOn) {
        interruptPassedOn = true;
        helpers.forEach(Thread::interrupt);
      }
    }
  }

  /** Throws as the turn would have on one thread. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}

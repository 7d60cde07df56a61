package io.forager.core.internal.work;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one solve: the caller's executor, or a pool started on first use. */
public final class Workers implements AutoCloseable {
  /** Waking a thread takes tens of microseconds, so less work than this stays with the caller. */
  private static final double WORTH_SHARING_NANOS = 150_000;

  /** With this many turns, timing the first alone costs less than starting a thread in vain. */
  private static final int FEWEST_TURNS_TO_PROBE = 16;

  private final int threads;
  private final @Nullable Executor callersExecutor;
  private final Queue<Thread> started = new ConcurrentLinkedQueue<>();
  private @Nullable ExecutorService pool;

  /** Allows this many threads, the calling one included. */
  public Workers(int threads, @Nullable Executor callersExecutor) {
    this.threads = threads;
    this.callersExecutor = callersExecutor;
  }

  /** Makes a loop for one kind of work. */
  public Loop newLoop() {
    return new Loop();
  }

  /** Runs long tasks, one for every index below the count, on all threads from the start. */
  public void runTogether(int count, IntConsumer task) {
    SharedJob job = share(count, task);
    job.work();
    job.await();
  }

  @Override
  public void close() {
    synchronized (this) {
      if (pool != null) {
        pool.shutdownNow();
      }
    }
    started.forEach(Workers::join);
  }

  /** Waits for a thread that is about to end. An interrupt stays set for the caller. */
  public static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private SharedJob share(int count, IntConsumer task) {
    SharedJob job = new SharedJob(count, task);
    int helpers = Math.min(threads, count) - 1;
    if (helpers > 0) {
      job.invite(executor(), helpers);
    }
    return job;
  }

  private synchronized Executor executor() {
    if (callersExecutor != null) {
      return callersExecutor;
    }
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads - 1, this::newThread);
    }
    return pool;
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "forager-worker");
    thread.setDaemon(true);
    started.add(thread);
    return thread;
  }

  /** Shares its turns only when they have been costly. That changes the speed, never the result. */
  public final class Loop {
    private double nanosPerTurn = WORTH_SHARING_NANOS;
    private boolean probed;

    private Loop() {}

    /** Runs the task for every index below the count. */
    public void run(int count, IntConsumer task) {
      if (threads == 1 || count <= 1) {
        runHere(count, task);
        return;
      }
      long start = System.nanoTime();
      if (!probed && count >= FEWEST_TURNS_TO_PROBE) {
        probed = true;
        task.accept(0);
        nanosPerTurn = (double) (System.nanoTime() - start);
        run(count - 1, index -> task.accept(index + 1));
        return;
      }
      int turnsHere = count;
      long end;
      if (nanosPerTurn * count < WORTH_SHARING_NANOS) {
        runHere(count, task);
        end = System.nanoTime();
      } else {
        SharedJob job = share(count, task);
        start = System.nanoTime();
        turnsHere = job.work();
        end = System.nanoTime();
        job.await();
      }
      if (turnsHere > 0) {
        nanosPerTurn = (nanosPerTurn + (double) (end - start) / turnsHere) / 2;
      }
    }
  }

  private static void runHere(int count, IntConsumer task) {
    for (int index = 0; index < count; index++) {
      task.accept(index);
    }
  }
}

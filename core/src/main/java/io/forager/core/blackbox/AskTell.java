package io.forager.core.blackbox;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.engine.Front;
import io.forager.core.internal.work.Workers;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solve whose points are evaluated by its caller. It finds what {@link BlackBoxSolver#solve}
 * would with the same figures, in whatever order they are told. Its methods may be called from any
 * thread.
 *
 * <pre>{@code
 * try (AskTell run = BlackBoxSolvers.standard().askTell(problem, options)) {
 *   for (List<Point> points = run.ask(); !points.isEmpty(); points = run.ask()) {
 *     points.forEach(point -> run.tell(point, measure(point)));
 *   }
 *   Result<Point> best = run.result();
 * }
 * }</pre>
 *
 * <p>The search waits on a thread of its own, which also calls the listener, and ends with {@link
 * #close}. A time limit includes the time that the caller takes.
 */
public final class AskTell implements AutoCloseable {
  /** How often the waiting search looks at its limits. */
  private static final long POLL_MILLIS = 20;

  private final Object lock = new Object();
  private final Thread thread;
  private final FutureTask<Front<Point>> solve;

  /** The place in the request of each point that is still open, by its seed. */
  private final Map<Long, Integer> open = new LinkedHashMap<>();

  private final Set<Long> overtaken = new HashSet<>();
  private @Nullable Request request;
  private boolean ended;
  private volatile boolean closed;

  private AskTell(
      SolveOptions options, BiFunction<SolveOptions, Request.Source, Front<Point>> solver) {
    SolveOptions limits =
        options.toBuilder().cancelWhen(() -> closed || options.isCancelled()).build();
    solve = new FutureTask<>(() -> solver.apply(limits, this::serve));
    thread = new Thread(this::work, "forager-ask-tell");
    thread.setDaemon(true);
  }

  static AskTell start(
      SolveOptions options, BiFunction<SolveOptions, Request.Source, Front<Point>> solver) {
    AskTell run = new AskTell(options, solver);
    run.thread.start();
    return run;
  }

  /**
   * The points of this generation that have not been told; the next generation comes when all have.
   * It is empty once the solve is over. An interrupt ends the solve.
   */
  public List<Point> ask() {
    synchronized (lock) {
      while (open.isEmpty() && !ended && !Thread.currentThread().isInterrupted()) {
        pause();
      }
      if (request != null && !open.isEmpty() && !Thread.currentThread().isInterrupted()) {
        return open.values().stream().map(request::genome).toList();
      }
    }
    front();
    return List.of();
  }

  /**
   * Gives an asked point its figures by name; those that have a function are computed here. If they
   * are refused, the point stays open. An answer that comes after a limit ended the solve is
   * dropped.
   */
  public void tell(Point point, Map<String, ? extends Number> figures) {
    answer(point, (model, asked) -> model.accept(asked, model.complete(asked, figures)));
  }

  /** Rules out an asked point that could not be evaluated. */
  public void fail(Point point, String reason) {
    answer(point, (model, asked) -> Evaluation.failed(asked, reason));
  }

  /** Ends the solve, if it still runs, and gives the best point told. */
  public Result<Point> result() {
    return front().result();
  }

  /**
   * Ends the solve, if it still runs, and gives its front. With one objective that is the best
   * point.
   */
  public Front<Point> front() {
    close();
    try {
      return solve.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new IllegalStateException("the solve failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("a finished solve cannot wait", e);
    }
  }

  /** Ends the solve and its thread. */
  @Override
  public void close() {
    closed = true;
    if (thread.equals(Thread.currentThread())) {
      throw new IllegalStateException(
          "a listener cannot wait for its own solve; stop it with cancelWhen");
    }
    Workers.join(thread);
  }

  private void answer(Point point, BiFunction<Model, Point, Evaluation> evaluation) {
    synchronized (lock) {
      Integer place = open.get(point.seed());
      if (request != null && place != null && request.genome(place).equals(point)) {
        request.answer(place, evaluation.apply(request.model, request.genome(place)));
        open.remove(point.seed());
        lock.notifyAll();
      } else if (!overtaken.remove(point.seed())) {
        throw new InputException(
            "the point " + point + " is not open; tell each point that ask() gave, once");
      }
    }
  }

  private void work() {
    solve.run();
    synchronized (lock) {
      ended = true;
      lock.notifyAll();
    }
  }

  private void serve(Request next) {
    synchronized (lock) {
      request = next;
      IntStream.range(0, next.size()).forEach(place -> open.put(next.seed(place), place));
      lock.notifyAll();
      while (!open.isEmpty() && !next.timeIsUp()) {
        pause();
      }
      overtaken.addAll(open.keySet());
      open.clear();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void pause() {
    try {
      lock.wait(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

package io.forager.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Progress;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.core.StopReason;
import io.forager.core.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every solver promises. Each solver has a subclass, usually a nested test class. */
public abstract class SolverContract<P, S> {
  protected abstract Solver<P, S> solver();

  /** A feasible problem that the solver finishes in a fraction of a second. */
  protected abstract P problem();

  /** The problem's public checker. */
  protected abstract Verdict check(P problem, S solution);

  /** A problem that keeps the solver busy, to show that limits take effect. */
  protected P longProblem() {
    return problem();
  }

  /** Enough evaluations to find a plan for {@link #problem}, and few enough to be quick. */
  protected long evaluations() {
    return 200;
  }

  private SolveOptions.Builder limited() {
    return SolveOptions.builder().seed(7).evaluationLimit(evaluations());
  }

  @Test
  protected void stopsByItselfWithAPlanThatItsCheckerConfirms() {
    P problem = problem();
    Result<S> result = solver().solve(problem);
    Verdict verdict = check(problem, result.solution());

    assertThat(verdict.violations()).isEmpty();
    assertThat(result.objective()).isCloseTo(verdict.objective(), within(tolerance(result)));
    assertThat(result.shortfall()).isEqualTo(verdict.shortfall());
    assertThat(result.stopReason())
        .isIn(StopReason.PROVEN, StopReason.CONVERGED, StopReason.COMPLETED);
    assertThat(result.status())
        .isEqualTo(result.stopReason() == StopReason.PROVEN ? Status.OPTIMAL : Status.FEASIBLE);
    result
        .bound()
        .ifPresent(
            bound -> assertThat(result.sense().cost(bound)).isLessThanOrEqualTo(cost(result)));
  }

  @Test
  protected void oneSeedGivesOneAnswerAtAnyThreadCount() {
    ExecutorService executor = Executors.newFixedThreadPool(2);
    try {
      P problem = problem();
      List<Object> alone = story(solver().solve(problem, limited().build()));

      assertThat(story(solver().solve(problem, limited().threads(2).build()))).isEqualTo(alone);
      assertThat(story(solver().solve(problem, limited().executor(executor, 3).build())))
          .isEqualTo(alone);
      assertThat(executor.isShutdown()).isFalse();
    } finally {
      executor.shutdown();
    }
  }

  @Test
  protected void oneSolverAndProblemServeSeveralThreadsAtOnce() {
    Solver<P, S> solver = solver();
    P problem = problem();

    assertThat(
            IntStream.range(0, 3)
                .parallel()
                .mapToObj(run -> story(solver.solve(problem, limited().build())))
                .distinct())
        .hasSize(1);
  }

  @Test
  protected void theEvaluationLimitIsExact() {
    for (long limit : new long[] {1, 7, evaluations()}) {
      Result<S> result =
          solver().solve(problem(), limited().evaluationLimit(limit).threads(2).build());

      assertThat(result.evaluations()).isLessThanOrEqualTo(limit);
      if (result.stopReason() == StopReason.EVALUATION_LIMIT) {
        assertThat(result.evaluations()).isEqualTo(limit);
      }
    }
  }

  @Test
  protected void aTimeLimitStopsIt() {
    Result<S> result =
        solver()
            .solve(longProblem(), SolveOptions.builder().timeLimit(Duration.ofNanos(1)).build());

    assertStoppedBy(StopReason.TIME_LIMIT, result);
  }

  @Test
  protected void cancellingStopsItAndKeepsTheBestPlan() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Result<S> result =
        solver()
            .solve(
                longProblem(),
                SolveOptions.builder()
                    .listener(progress -> cancelled.set(true))
                    .cancelWhen(cancelled::get)
                    .threads(2)
                    .build());

    assertThat(result.hasSolution()).isTrue();
    assertStoppedBy(StopReason.CANCELLED, result);
  }

  @Test
  protected void anInterruptStopsItAndStaysSet() {
    P problem = longProblem();
    Solver<P, S> solver = solver();
    Result<S> result;
    Thread.currentThread().interrupt();
    try {
      result = solver.solve(problem, SolveOptions.builder().threads(2).build());
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }

    assertStoppedBy(StopReason.INTERRUPTED, result);
  }

  @Test
  protected void aTargetStopsIt() {
    Result<S> full = solver().solve(problem(), limited().build());
    Progress first = full.history().get(0);
    Result<S> result = solver().solve(problem(), limited().target(first.objective()).build());

    assertThat(result.evaluations()).isLessThanOrEqualTo(full.evaluations());
    if (first.shortfall() == 0) {
      assertStoppedBy(StopReason.TARGET, result);
    }
  }

  @Test
  protected void itNeverEndsWorseThanItsStart() {
    P problem = problem();
    Result<S> first = solver().solve(problem, limited().build());
    Result<S> second =
        solver().solve(problem, first.solution(), limited().seed(8).evaluationLimit(1).build());

    assertThat(second.shortfall()).isLessThanOrEqualTo(first.shortfall() + 1e-9);
    if (second.shortfall() >= first.shortfall()) {
      assertThat(cost(second)).isLessThanOrEqualTo(cost(first) + tolerance(first));
    }
  }

  @Test
  protected void itTellsOnlyItsListenerAndLeavesNoThread() {
    List<Progress> heard = new ArrayList<>();
    Set<Thread> callers = new HashSet<>();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    P problem = problem();
    Result<S> result;
    System.setOut(new PrintStream(printed));
    System.setErr(System.out);
    try {
      Consumer<Progress> listener = heard::add;
      result =
          solver()
              .solve(
                  problem,
                  limited()
                      .threads(2)
                      .listener(listener.andThen(progress -> callers.add(Thread.currentThread())))
                      .build());
    } finally {
      System.setOut(out);
      System.setErr(err);
    }

    assertThat(printed.toString()).isEmpty();
    assertThat(callers).containsExactly(Thread.currentThread());
    assertThat(heard).containsSubsequence(result.history());
    assertThat(result.seed()).isEqualTo(7);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("forager"));
  }

  /** A method may also end by itself before it notices. */
  private void assertStoppedBy(StopReason reason, Result<S> result) {
    assertThat(result.stopReason()).isIn(reason, StopReason.PROVEN, StopReason.CONVERGED);
    assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
  }

  private List<Object> story(Result<S> result) {
    return List.of(
        result.objective(),
        result.evaluations(),
        result.stopReason(),
        result.bound(),
        result.history().stream()
            .map(step -> List.of(step.evaluations(), step.objective()))
            .toList());
  }

  private static double cost(Result<?> result) {
    return result.sense().cost(result.objective());
  }

  private static double tolerance(Result<?> result) {
    return 1e-7 * Math.max(1, Math.abs(result.objective()));
  }
}

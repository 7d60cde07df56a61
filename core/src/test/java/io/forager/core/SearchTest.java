package io.forager.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SearchTest {
  private final AtomicLong clock = new AtomicLong();

  private Search<String> search(Sense sense, SolveOptions.Builder options) {
    return new Search<>(sense, options.build(), clock::get);
  }

  @Test
  void timeIsUpAtTheLimitLessTheReserve() {
    Search<String> search =
        search(Sense.MIN, SolveOptions.builder().timeLimit(Duration.ofNanos(100)));
    search.reserve(Duration.ofNanos(10));
    clock.set(89);
    assertThat(search.shouldStop()).isFalse();
    clock.set(90);

    assertThat(search.shouldStop()).isTrue();
    Result<String> result = search.finish(plan -> Verdict.of(0));
    assertThat(List.of(result.status(), result.stopReason()))
        .containsExactly(Status.UNKNOWN, StopReason.TIME_LIMIT);
    assertThatThrownBy(result::objective).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void plansRankByShortfallAndThenByObjective() {
    Search<String> search = search(Sense.MAX, SolveOptions.builder());

    assertThat(
            List.of(
                search.offer("a", 9, 2),
                search.offer("b", 1, 1),
                search.offer("c", 9, 2),
                search.offer("d", 2, 1),
                search.offer("e", 2, 1)))
        .containsExactly(true, true, false, true, false);
  }

  @Test
  void aBoundGivesTheGapAndProvesOnlyWhenMet() {
    Search<String> search = search(Sense.MAX, SolveOptions.builder());
    search.offer("a", 80);
    search.offerBound(100);
    search.offerBound(120);
    assertThat(search.finish(plan -> Verdict.of(80)).gap()).hasValue(0.25);
    search.offer("b", 100);

    assertThat(search.finish(plan -> Verdict.of(100)).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSolversFaultNeverReachesTheUserAsAResult() {
    Search<String> search = search(Sense.MIN, SolveOptions.builder());
    search.offer("a", 10);
    search.offerBound(9);

    assertThatThrownBy(() -> search.finish(plan -> Verdict.of(10, 0, List.of("too heavy"))))
        .hasMessageContaining("too heavy");
  }

  @Test
  void aPlanThatBeatsTheBoundStaysAndTheBoundGoes() {
    Search<String> search = search(Sense.MAX, SolveOptions.builder());
    search.offerBound(502);
    search.offer("a", 528);
    search.offerBound(510);
    assertThat(search.shouldStop()).isFalse();
    search.stop(StopReason.PROVEN);

    Result<String> result = search.finish(plan -> Verdict.of(528));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("bound was dropped");
  }

  @Test
  void aProofFallsIfTheCheckerPricesThePlanHigher() {
    Search<String> search = search(Sense.MIN, SolveOptions.builder());
    search.offer("a", 10);
    search.offerBound(10);

    Result<String> result = search.finish(plan -> Verdict.of(11));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).hasValue(10);
  }

  @Test
  void theFirstPlanOutlivesAnyNumberThatTheCheckerRefuses() {
    Search<String> search = search(Sense.MIN, SolveOptions.builder());
    for (int cost = 20; cost > 0; cost--) {
      search.offer("costs " + cost, cost);
    }

    Result<String> result =
        search.finish(
            plan -> plan.equals("costs 20") ? Verdict.of(20) : Verdict.of(0, 0, List.of("late")));
    assertThat(result.objective()).isEqualTo(20);
    assertThat(result.warnings()).singleElement().asString().contains("late");
  }

  @Test
  void urgentShortfallRanksBeforeTheRest() {
    Search<String> search = search(Sense.MIN, SolveOptions.builder());
    search.offer("dry", 1, 5, 5);

    assertThat(search.offer("low", 9, 50, 0)).isTrue();
    assertThat(search.offer("a little dry", 1, 1, 1)).isFalse();
  }

  @Test
  void anObjectiveThatNothingCouldBeatIsAnError() {
    Search<String> search = search(Sense.MAX, SolveOptions.builder());

    assertThatThrownBy(() -> search.offer("a", Double.POSITIVE_INFINITY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Infinity");
    assertThat(search.offer("forbidden", Double.NEGATIVE_INFINITY)).isFalse();
  }

  @Test
  void stagnationCountsEvaluationsSinceTheBestPlan() {
    Search<String> search = search(Sense.MIN, SolveOptions.builder().stagnation(5));
    search.spend(4);
    search.offer("a", 1);
    search.spend(4);
    assertThat(search.shouldStop()).isFalse();
    search.spend(1);

    assertThat(search.finish(plan -> Verdict.of(1)).stopReason()).isEqualTo(StopReason.STAGNATION);
  }

  @Test
  void aLoopRunsEveryTurnOnceEvenIfTheExecutorNeverHelps() {
    AtomicInteger sum = new AtomicInteger();
    search(Sense.MIN, SolveOptions.builder().executor(task -> {}, 4))
        .parallelLoop()
        .run(100, sum::addAndGet);

    assertThat(sum).hasValue(4950);
  }

  @Test
  void aLoopUsesItsThreadsAndPassesOnTheirFailure() {
    Phaser both = new Phaser(2);
    Thread caller = Thread.currentThread();
    try (Search<String> search = search(Sense.MIN, SolveOptions.builder().threads(2))) {
      assertThatThrownBy(
              () ->
                  search
                      .parallelLoop()
                      .run(
                          2,
                          turn -> {
                            both.arriveAndAwaitAdvance();
                            if (!caller.equals(Thread.currentThread())) {
                              throw new InputException("from the helper");
                            }
                          }))
          .hasMessage("from the helper");
    }
  }
}

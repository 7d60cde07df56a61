package io.forager.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.StopReason;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.testing.Undeclared;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left of a solve when it is stopped, or when its user's code throws. */
class StoppingTest {
  private static final Bits BITS = Bits.of(60);

  private static GeneticAlgorithm.Builder<BitString> genetic() {
    return GeneticAlgorithm.builder(BITS)
        .populationSize(10)
        .crossover(BITS.uniform(), 0.9)
        .mutation(BITS.flip(), 0.05);
  }

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  @Property(seed = "1")
  void noUnrepairedGenomeIsScoredWheneverTheSearchStops(
      @ForAll @IntRange(max = 600) int lastPoll,
      @ForAll boolean repairPolls,
      @ForAll boolean steadyState) {
    LocalSearch<BitString> atMostTen =
        (choice, random, timeIsUp) -> {
          for (int item = 0; choice.count() > 10; item++) {
            if (repairPolls && timeIsUp.getAsBoolean()) {
              return;
            }
            if (choice.get(item)) {
              choice.flip(item);
            }
          }
        };
    Engine<BitString> engine =
        steadyState
            ? SteadyState.builder(BITS).mutation(BITS.flip(), 0.2).repair(atMostTen).build()
            : genetic().repair(atMostTen).build();
    AtomicInteger polls = new AtomicInteger();
    AtomicInteger scored = new AtomicInteger();

    Result<BitString> result =
        engine.solve(
            Objective.batched(
                Sense.MAX,
                batch -> {
                  for (int index = 0; index < batch.size(); index++) {
                    assertThat(batch.genome(index).count()).isLessThanOrEqualTo(10);
                    batch.score(index, batch.genome(index).count());
                    scored.incrementAndGet();
                  }
                }),
            SolveOptions.builder().cancelWhen(() -> polls.incrementAndGet() > lastPoll).build());

    assertThat(result.evaluations()).isEqualTo(scored.get());
    assertThat(result.hasSolution()).isEqualTo(scored.get() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"restored", "wrapped", "bare"})
  void anObjectiveThatThrowsAtAnInterruptKeepsTheBestPlan(String habit) {
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();

    Result<BitString> result =
        genetic()
            .build()
            .solve(
                Objective.maximise(
                    bits -> {
                      if (calls.incrementAndGet() < 36) {
                        most.accumulateAndGet(bits.count(), Math::max);
                        return bits.count();
                      }
                      if (habit.equals("restored")) {
                        Thread.currentThread().interrupt();
                        throw new IllegalStateException("the simulator stopped");
                      }
                      Exception cause = new InterruptedException();
                      throw Undeclared.raise(
                          habit.equals("bare") ? cause : new IllegalStateException(cause));
                    }));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(result.evaluations()).isEqualTo(35);
    assertThat(result.objective()).isEqualTo(most.get());
  }

  @Test
  @Timeout(60)
  void anInterruptReachesAnObjectiveThatWaitsOnAnotherThread() {
    Thread caller = Thread.currentThread();
    Phaser both = new Phaser(2);

    Result<BitString> result =
        genetic()
            .populationSize(2)
            .build()
            .solve(
                Objective.maximise(
                    bits -> {
                      both.arriveAndAwaitAdvance();
                      try {
                        if (!caller.equals(Thread.currentThread())) {
                          caller.interrupt();
                          new CountDownLatch(1).await();
                        }
                        return 7;
                      } catch (InterruptedException e) {
                        throw new IllegalStateException(e);
                      }
                    }),
                SolveOptions.builder().threads(2).build());

    assertThat(result.objective()).isEqualTo(7);
  }

  @Test
  void aSimulatorThatFailsOnCancellationIsAWarning() {
    AtomicInteger calls = new AtomicInteger();
    AtomicBoolean cancelled = new AtomicBoolean();

    Result<BitString> result =
        genetic()
            .build()
            .solve(
                Objective.maximise(
                    bits -> {
                      if (calls.incrementAndGet() == 5) {
                        cancelled.set(true);
                        throw new IllegalStateException("closed");
                      }
                      return bits.count();
                    }),
                SolveOptions.builder().cancelWhen(cancelled::get).build());

    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.warnings()).singleElement().asString().contains("closed");
  }

  @Test
  @Timeout(60)
  void whateverAHelperThreadThrowsReachesTheCaller() {
    Thread caller = Thread.currentThread();
    for (Throwable thrown : List.of(new IOException(), new LinkageError(), new Throwable())) {
      Phaser both = new Phaser(2);
      Objective<BitString> failing =
          Objective.maximise(
              bits -> {
                both.arriveAndAwaitAdvance();
                if (!caller.equals(Thread.currentThread())) {
                  throw Undeclared.raise(thrown);
                }
                return 1;
              });

      assertThatThrownBy(
              () ->
                  genetic()
                      .populationSize(2)
                      .build()
                      .solve(failing, SolveOptions.builder().threads(2).build()))
          .isSameAs(thrown);
    }
  }

  @Test
  void onlyTheInfinityThatEveryNumberBeatsHasAMeaning() {
    Engine<BitString> engine = genetic().iterations(2).build();

    assertThatThrownBy(() -> engine.solve(Objective.maximise(bits -> Double.POSITIVE_INFINITY)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("or -Infinity for an infeasible genome");
    assertThat(engine.solve(Objective.minimise(bits -> Double.POSITIVE_INFINITY)).warnings())
        .singleElement()
        .asString()
        .contains("every genome tried was infeasible");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -Double.MAX_VALUE})
  void hugePenaltiesKeepForbiddenGenomesOffTheWheel(double allowed) {
    for (Selection<BitString> wheel :
        List.<Selection<BitString>>of(Selection.roulette(), Selection.stochasticUniversal())) {
      genetic()
          .populationSize(100)
          .iterations(1)
          .selection(
              (population, parents, random) -> {
                wheel.select(population, parents, random);
                assertThat(parents).hasSize(100);
                assertThat(Arrays.stream(parents).distinct())
                    .hasSizeGreaterThan(20)
                    .allMatch(rank -> population.cost(rank) == allowed);
              })
          .build()
          .solve(Objective.minimise(bits -> bits.get(0) ? Double.MAX_VALUE : allowed));
    }
  }
}

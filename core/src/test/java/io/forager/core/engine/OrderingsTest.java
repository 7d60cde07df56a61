package io.forager.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OrderingsTest {
  private static double[][] costs(long seed, int size, boolean symmetric) {
    Random random = new Random(seed);
    double[][] costs = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < from; to++) {
        costs[from][to] = random.nextInt(100) * 0.1;
        costs[to][from] = symmetric ? costs[from][to] : random.nextInt(100) * 0.1;
      }
    }
    return costs;
  }

  private static Orderings trail(double[][] costs, boolean open, int candidates) {
    Orderings.Builder builder = Orderings.builder(costs).candidates(candidates);
    return (open ? builder.open() : builder).build();
  }

  private static double shortest(double[][] costs, boolean open, int first, int last, int visited) {
    double best =
        visited == (1 << costs.length) - 1
            ? (open ? 0 : costs[last][first])
            : Double.POSITIVE_INFINITY;
    for (int next = 0; next < costs.length; next++) {
      if ((visited >> next & 1) == 0) {
        best =
            Math.min(
                best, costs[last][next] + shortest(costs, open, first, next, visited | 1 << next));
      }
    }
    return best;
  }

  @Property(seed = "1", tries = 60)
  void antsFindWhatEnumerationDoes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int size,
      @ForAll boolean symmetric,
      @ForAll boolean open) {
    double[][] costs = costs(seed, size, symmetric);
    Orderings trail = trail(costs, open, 20);

    Result<int[]> result =
        AntColony.builder(trail)
            .weights(1, 0.5)
            .localSearch(trail.localSearch())
            .iterations(100)
            .build()
            .solve(Objective.minimise(trail::length));

    assertThat(result.objective())
        .isCloseTo(
            IntStream.range(0, size)
                .mapToDouble(first -> shortest(costs, open, first, first, 1 << first))
                .min()
                .orElseThrow(),
            within(1e-9));
  }

  @Property(seed = "1", tries = 300)
  void theLocalSearchKeepsEveryItemAndNeverLengthens(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 120) int size,
      @ForAll @IntRange(min = 1, max = 30) int candidates,
      @ForAll boolean symmetric,
      @ForAll boolean open) {
    Orderings trail = trail(costs(seed, size, symmetric), open, candidates);
    Random random = new Random(seed);
    int[] order = Permutations.of(size).random(random);
    double before = trail.length(order);
    AtomicInteger polls = new AtomicInteger();

    trail.localSearch().improve(order, random, () -> polls.incrementAndGet() > 100);

    assertThat(polls).hasValueLessThan(100);
    assertThat(Arrays.stream(order).sorted()).isEqualTo(IntStream.range(0, size).boxed().toList());
    assertThat(trail.length(order)).isLessThanOrEqualTo(size > 30 ? 0.9 * before : before + 1e-9);
  }

  @Test
  void theDefaultColonyKeepsSearching() {
    Orderings trail = trail(costs(3, 40, true), false, 20);
    List<Double> lengths = new ArrayList<>();

    AntColony.builder(trail)
        .build()
        .solve(
            Objective.minimise(
                order -> {
                  lengths.add(Math.rint(10 * trail.length(order)));
                  return trail.length(order);
                }),
            SolveOptions.builder().evaluationLimit(20_000).build());

    assertThat(new HashSet<>(lengths.subList(19_000, 20_000))).hasSizeGreaterThan(20);
  }

  @Test
  void anInvalidStartOrCostIsRefused() {
    Orderings trail = trail(costs(1, 3, true), false, 2);
    Objective<BitString> ones = Objective.maximise(BitString::count);

    assertThatThrownBy(
            () ->
                AntColony.builder(trail)
                    .build()
                    .solve(
                        Objective.minimise(trail::length),
                        new int[] {0, 1, 1},
                        SolveOptions.defaults()))
        .hasMessageContaining("repeats item 1");
    assertThatThrownBy(
            () ->
                AntColony.builder(new BitTrail(200))
                    .build()
                    .solve(ones, BitString.zeros(3), SolveOptions.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not fit the trail");
    assertThatThrownBy(() -> Orderings.builder(new double[][] {{0, Double.NaN}, {1, 0}}).build())
        .hasMessageContaining("the cost from item 0 to item 1 is NaN");
  }
}

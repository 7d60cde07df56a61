package io.forager.knapsack;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded problems, and their optima by enumeration. */
final class Generated {
  private Generated() {}

  /** Chu and Beasley's recipe, with budgets of half the total cost. */
  static KnapsackProblem.Builder severalBudgets(int items, int budgets, long seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder = KnapsackProblem.builder();
    int[] totals = new int[budgets];
    for (int item = 0; item < items; item++) {
      int[] costs = random.ints(budgets, 0, 1000).toArray();
      builder.item("i" + item, Arrays.stream(costs).sum() / budgets + random.nextInt(500));
      for (int budget = 0; budget < budgets; budget++) {
        builder.cost("i" + item, "year " + budget, costs[budget]);
        totals[budget] += costs[budget];
      }
    }
    IntStream.range(0, budgets)
        .forEach(budget -> builder.budget("year " + budget, totals[budget] / 2));
    return builder;
  }

  /** Groups of halving weights with small noise, after Jooken, Leyman and De Causmaecker. */
  static KnapsackProblem hard(int items, long capacity, long seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder = KnapsackProblem.builder();
    for (int item = 0; item < items; item++) {
      long base = item % 10 == 0 ? 0 : (capacity >> item % 10) + capacity / 100;
      builder.item("i" + item, base + 1 + random.nextInt(300), base + 1 + random.nextInt(300));
    }
    return builder.budget(capacity).build();
  }

  /**
   * Roads with three treatments each, of which many must wait for a treatment of the road before.
   */
  static KnapsackProblem.Builder programme(int roads, int years, long seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder()
            .costEscalation(0.03)
            .discountRate(0.05)
            .carryForward(seed % 2 == 0);
    for (int road = 0; road < roads; road++) {
      List<String> treatments = List.of("patch " + road, "overlay " + road, "rebuild " + road);
      for (int kind = 0; kind < treatments.size(); kind++) {
        builder
            .item(treatments.get(kind), random.nextInt(50, 150) * (kind + 1))
            .spendingProfile(
                treatments.get(kind), random.ints(kind + 1, 20, 100).asDoubleStream().toArray());
      }
      builder.atMostOne("road " + road, treatments);
      if (road % 10 > 0 && road % 10 < 5) {
        builder.after(treatments.get(random.nextInt(2)), "patch " + (road - 1));
      }
    }
    IntStream.range(0, years)
        .forEach(year -> builder.yearBudget(2027 + year, 90.0 * roads / years));
    return builder;
  }

  static List<Portfolio> feasible(KnapsackProblem problem) {
    List<String> ids = problem.items();
    return IntStream.range(0, 1 << ids.size())
        .mapToObj(
            mask ->
                Portfolio.of(
                    IntStream.range(0, ids.size())
                        .filter(item -> (mask >> item & 1) == 1)
                        .mapToObj(ids::get)
                        .toList()))
        .filter(set -> problem.check(set).isFeasible())
        .toList();
  }

  static OptionalDouble optimum(KnapsackProblem problem) {
    return feasible(problem).stream().mapToDouble(set -> problem.check(set).objective()).max();
  }

  /** Bellman's table over the capacity. */
  static long bellman(KnapsackProblem problem, int capacity) {
    long[] best = new long[capacity + 1];
    for (String id : problem.items()) {
      int cost = (int) problem.cost(id);
      long value = (long) problem.value(id);
      for (int room = capacity; room >= cost; room--) {
        best[room] = Math.max(best[room], best[room - cost] + value);
      }
    }
    return best[capacity];
  }
}

package io.forager.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RankerTest {
  @Property(tries = 300, seed = "1")
  void ranksAsAStableSortByDebsRules(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Ranker<Integer> ranker = new Ranker<>();
    for (int round = 0; round < 3; round++) {
      double spread = random.nextBoolean() ? 1 : 300;
      int levels = random.nextInt(1, 200);
      double infeasible = random.nextBoolean() ? 0 : 0.2;
      List<Individual<Integer>> members = new ArrayList<>();
      for (int member = random.nextInt(150); member > 0; member--) {
        Individual<Integer> individual = new Individual<>(member);
        individual.violation = random.nextDouble() < infeasible ? random.nextInt(1, 4) : 0;
        individual.cost =
            individual.violation > 0
                ? Double.POSITIVE_INFINITY
                : Math.pow(10, spread * random.nextInt(levels) / levels) - 5;
        members.add(individual);
      }
      List<Individual<Integer>> expected =
          members.stream()
              .sorted(
                  Comparator.<Individual<Integer>>comparingDouble(member -> member.violation)
                      .thenComparingDouble(member -> member.cost))
              .toList();
      ranker.sort(members);
      assertThat(members).isEqualTo(expected);
    }
  }
}

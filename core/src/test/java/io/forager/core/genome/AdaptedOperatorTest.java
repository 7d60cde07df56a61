package io.forager.core.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** SBX, polynomial mutation, inversion and insertion against their definitions. */
class AdaptedOperatorTest {
  private static final int DRAWS = 40_000;

  private final Random random = new Random(1);

  @Test
  void sbxKeepsTheMeanAndSpreadsAsDebAndAgrawalSay() {
    Crossover<double[]> sbx = Reals.of(1, -1e6, 1e6).simulatedBinary(2);
    List<Double> spreads = new ArrayList<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] first = {1};
      double[] second = {3};
      sbx.cross(first, second, random);
      assertThat(first[0] + second[0]).isCloseTo(4, within(1e-9));
      if (first[0] != 1) {
        spreads.add(Math.abs(first[0] - second[0]) / 2);
      }
    }

    assertThat(spreads.size() / (double) DRAWS).isCloseTo(0.5, within(0.01));
    assertThat(spreads.stream().filter(spread -> spread < 0.8).count() / (double) spreads.size())
        .isCloseTo(0.5 * Math.pow(0.8, 3), within(0.01));
    assertThat(spreads.stream().filter(spread -> spread > 2).count() / (double) spreads.size())
        .isCloseTo(0.5 / 8, within(0.01));
  }

  @Test
  void aPolynomialStepAveragesTheWidthOverTheIndexPlusTwo() {
    Mutation<double[]> mutation = Reals.of(1, -11, 11).polynomial(20);
    double sum = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] genes = {0};
      mutation.mutate(genes, 1, random);
      sum += Math.abs(genes[0]);
    }

    assertThat(sum / DRAWS).isCloseTo(1, within(0.02));
  }

  @Test
  void everyOperatorKeepsWholeGenesWhole() {
    Reals mixed = Reals.of(3, -2, 2).with(Reals.Kind.WHOLE, 0).with(Reals.Kind.CHOICE, 1);
    Set<Double> wholes = new HashSet<>();
    for (int draw = 0; draw < 500; draw++) {
      double[] first = mixed.random(random);
      List.of(mixed.simulatedBinary(1), mixed.arithmetic())
          .get(draw % 2)
          .cross(first, mixed.random(random), random);
      List.of(mixed.polynomial(1), mixed.gaussian(1), mixed.nonUniform(2, 0))
          .get(draw % 3)
          .mutate(first, 0.5, random);
      wholes.addAll(List.of(first[0], first[1]));
    }

    assertThat(wholes).containsExactlyInAnyOrder(-2.0, -1.0, 0.0, 1.0, 2.0);
  }

  @Test
  void oneInversionOrInsertionReachesExactlyItsNeighbours() {
    Permutations orders = Permutations.of(4);

    assertThat(commonMutants(orders.inversion()))
        .containsExactlyInAnyOrder("1023", "2103", "3210", "0213", "0321", "0132");
    assertThat(commonMutants(orders.insertion()))
        .containsExactlyInAnyOrder(
            "1023", "1203", "1230", "0213", "0231", "2013", "0132", "3012", "0312");
  }

  /** At a low rate, what two changes at once make stays rare. */
  private List<String> commonMutants(Mutation<int[]> mutation) {
    Map<String, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] order = {0, 1, 2, 3};
      if (mutation.mutate(order, 0.01, random)) {
        counts.merge(Arrays.toString(order).replaceAll("\\D", ""), 1, Integer::sum);
      }
    }
    return counts.keySet().stream().filter(order -> counts.get(order) > 50).toList();
  }
}

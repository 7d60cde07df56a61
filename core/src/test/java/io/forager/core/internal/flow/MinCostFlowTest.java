package io.forager.core.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MinCostFlowTest {
  private static final int NODES = 5;
  private static final int ARCS = 8;

  @Property(tries = 300, seed = "1")
  void itAgreesWithTryingEveryWholeFlow(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] arcs = new int[ARCS][];
    int[] supplies = new int[NODES];
    for (int arc = 0; arc < ARCS; arc++) {
      int from = random.nextInt(NODES);
      arcs[arc] =
          new int[] {
            from,
            (from + 1 + random.nextInt(NODES - 1)) % NODES,
            random.nextInt(3),
            random.nextInt(12) - 4
          };
      int amount = random.nextInt(10) == 0 ? 2 : random.nextInt(arcs[arc][2] + 1);
      supplies[from] += amount;
      supplies[arcs[arc][1]] -= amount;
    }
    MinCostFlow flow = new MinCostFlow(NODES, ARCS);
    Arrays.stream(supplies).forEach(flow::addNode);
    Arrays.stream(arcs).forEach(arc -> flow.addArc(arc[0], arc[1], arc[2], arc[3]));

    boolean solved = flow.solve(() -> false);

    double cost = IntStream.range(0, ARCS).mapToDouble(arc -> flow.flow(arc) * arcs[arc][3]).sum();
    assertThat(solved ? cost : Double.POSITIVE_INFINITY)
        .isCloseTo(cheapest(arcs, 0, supplies), within(1e-9));
  }

  private static double cheapest(int[][] arcs, int next, int[] left) {
    if (next == arcs.length) {
      return Arrays.stream(left).allMatch(supply -> supply == 0) ? 0 : Double.POSITIVE_INFINITY;
    }
    double best = Double.POSITIVE_INFINITY;
    for (int amount = 0; amount <= arcs[next][2]; amount++) {
      int[] rest = left.clone();
      rest[arcs[next][0]] -= amount;
      rest[arcs[next][1]] += amount;
      best = Math.min(best, amount * arcs[next][3] + cheapest(arcs, next + 1, rest));
    }
    return best;
  }
}

package io.forager.core.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DijkstraTest {
  @Property(tries = 100, seed = "1")
  void agreesWithBellmanAndFord(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 1 + random.nextInt(40);
    int[] tails = random.ints(4L * nodes, 0, nodes).toArray();
    int[] heads = random.ints(4L * nodes, 0, nodes).toArray();
    double[] lengths = random.ints(4L * nodes, 0, 9).asDoubleStream().toArray();
    boolean[] terminal = new boolean[nodes];
    terminal[random.nextInt(nodes)] = true;
    Dijkstra tree = new Dijkstra(new Digraph(nodes, tails, heads), terminal);
    for (int source = 0; source < nodes; source++) {
      double[] expected = new double[nodes];
      Arrays.fill(expected, Double.POSITIVE_INFINITY);
      expected[source] = 0;
      for (int step = 0; step < nodes * tails.length; step++) {
        int arc = step % tails.length;
        if (tails[arc] == source || !terminal[tails[arc]]) {
          expected[heads[arc]] =
              Math.min(expected[heads[arc]], expected[tails[arc]] + lengths[arc]);
        }
      }
      tree.run(source, lengths);
      assertThat(IntStream.range(0, nodes).mapToDouble(tree::distance).toArray())
          .isEqualTo(expected);
      for (int rank = 1; rank < tree.reached(); rank++) {
        int arc = tree.arcInto(tree.nodeAt(rank));
        assertThat(expected[tails[arc]] + lengths[arc]).isEqualTo(expected[tree.nodeAt(rank)]);
      }
    }
  }
}

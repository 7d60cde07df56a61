package io.forager.pmedian.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.genome.Subsets;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.sort.Shortlist;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The paths that are worked out on demand, against Floyd and Warshall's in whole tenths. */
class RoadDistancesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(seed = "1", tries = 60)
  void agreeWithAllPairsFromEitherEnd(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = random.nextInt(2, 70);
    Links links = new Links();
    double[][] tenths = addRoads(links, nodes, random);
    Ids places = Ids.numbered("place", nodes);
    double cutoff = random.nextBoolean() ? NONE : random.nextInt(40) / 10.0;
    Distances distances = new RoadDistances(links.network(places, places), NONE).within(cutoff);
    int[] members =
        Subsets.of(nodes, 1 + random.nextInt(random.nextBoolean() ? nodes : 1 + nodes / 9))
            .random(random);
    Distances.Finder finder = distances.among(members);
    Shortlist found = new Shortlist();
    boolean gaps = false;

    for (int client = 0; client < nodes; client++) {
      double[] row =
          Arrays.stream(tenths[client])
              .map(each -> each / 10 <= cutoff ? each / 10 : NONE)
              .toArray();
      List<Integer> nearest =
          IntStream.range(0, members.length)
              .filter(place -> row[members[place]] < NONE)
              .boxed()
              .sorted(Comparator.comparingDouble(place -> row[members[place]]))
              .toList();
      int count = random.nextInt(1, 6);
      int size = finder.find(client, count, found);

      assertThat(IntStream.range(0, size).map(found::id))
          .isEqualTo(nearest.subList(0, Math.min(count, nearest.size())));
      for (int site = 0; site < nodes; site++) {
        assertThat(distances.between(client, site)).isEqualTo(row[site]);
      }
      gaps |= nearest.size() < members.length;
    }
    assertThat(distances.hasGaps(members)).isEqualTo(gaps);
  }

  private static double[][] addRoads(Links links, int nodes, Random random) {
    double[][] tenths = new double[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(tenths[node], NONE);
      tenths[node][node] = 0;
    }
    for (int road = nodes * random.nextInt(1, 8); road > 0; road--) {
      int from = random.nextInt(nodes);
      int to = random.nextInt(nodes);
      int length = random.nextInt(8);
      links.add(Integer.toString(from + 1), Integer.toString(to + 1), length / 10.0);
      tenths[from][to] = Math.min(tenths[from][to], length);
    }
    for (int via = 0; via < nodes; via++) {
      for (double[] row : tenths) {
        for (int to = 0; to < nodes; to++) {
          row[to] = Math.min(row[to], row[via] + tenths[via][to]);
        }
      }
    }
    return tenths;
  }
}

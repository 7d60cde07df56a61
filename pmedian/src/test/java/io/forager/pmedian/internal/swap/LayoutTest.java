package io.forager.pmedian.internal.swap;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.genome.Subsets;
import io.forager.core.internal.geo.Points;
import io.forager.pmedian.internal.model.Draft;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Score;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LayoutTest {
  private static Kernel kernel(Random random) {
    Draft draft = new Draft();
    for (int point = 0; point < 60; point++) {
      Draft.Spot spot = new Draft.Spot(random.nextInt(30), random.nextInt(30));
      draft.addClient("p" + point, spot, random.nextInt(4));
      draft.addSite("p" + point, spot);
    }
    draft.setMeasure(Points.Measure.FLOORED);
    draft.setCutoff(random.nextBoolean() ? 8 : 100);
    draft.setFacilities(1 + random.nextInt(20));
    Instance instance = draft.build();
    return new Kernel(instance, instance.allowedSites());
  }

  private static Score score(Kernel kernel, int[] sites) {
    Score total = Score.ZERO;
    for (int client = 0; client < kernel.clients(); client++) {
      double least = Double.POSITIVE_INFINITY;
      for (int site : sites) {
        least = Math.min(least, kernel.cost(client, site));
      }
      total =
          total.plus(
              Double.isFinite(least) ? new Score(0, least) : new Score(kernel.stake(client), 0));
    }
    return total;
  }

  private static Score better(Score first, Score second) {
    return second.beats(first) ? second : first;
  }

  @Property(seed = "1", tries = 40)
  void pricesStayExactThroughRandomSwaps(@ForAll long seed) {
    Random random = new Random(seed);
    Kernel kernel = kernel(random);
    int[] sites = Subsets.of(kernel.size(), kernel.facilities()).random(random);
    Layout layout = new Layout(kernel);
    layout.load(sites, () -> false);
    for (int step = 0; step < 30; step++) {
      int opening =
          random
              .ints(0, kernel.size())
              .filter(site -> !layout.open[site])
              .findFirst()
              .orElseThrow();
      Score least =
          IntStream.range(0, sites.length)
              .mapToObj(
                  slot ->
                      score(
                          kernel,
                          IntStream.range(0, sites.length)
                              .map(at -> at == slot ? opening : sites[at])
                              .toArray()))
              .reduce(LayoutTest::better)
              .orElseThrow();

      assertThat(layout.score()).isEqualTo(score(kernel, sites));
      assertThat(layout.pays(opening)).isEqualTo(least.beats(layout.score()));
      assertThat(layout.score().plus(layout.change())).isEqualTo(least);
      layout.swap(opening, sites[random.nextInt(sites.length)]);
      layout.copyTo(sites);
    }
  }

  @Property(seed = "2")
  void aMergeIsNeverWorseThanEitherParent(@ForAll long seed) {
    Random random = new Random(seed);
    Kernel kernel = kernel(random);
    Subsets subsets = Subsets.of(kernel.size(), kernel.facilities());
    int[] first = subsets.random(random);
    int[] second = subsets.random(random);
    Score better = better(score(kernel, first), score(kernel, second));
    new RegionMerge(kernel).cross(first, second, random);

    assertThat(first).doesNotHaveDuplicates();
    assertThat(better.beats(score(kernel, first))).isFalse();
  }
}

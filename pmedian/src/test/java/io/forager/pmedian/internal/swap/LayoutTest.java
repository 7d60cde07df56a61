package io.forager.pmedian.internal.swap;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.genome.Subsets;
import io.forager.core.internal.geo.Points;
import io.forager.pmedian.internal.model.Draft;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Pricing;
import java.util.Arrays;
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
    return new Kernel(instance, new Pricing(instance), instance.allowedSites());
  }

  private static double cost(Kernel kernel, int[] sites) {
    return IntStream.range(0, kernel.clients())
        .mapToDouble(
            client ->
                Arrays.stream(sites)
                    .mapToDouble(site -> kernel.cost(client, site))
                    .min()
                    .orElseThrow())
        .sum();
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
      double least =
          IntStream.range(0, sites.length)
              .mapToDouble(
                  slot ->
                      cost(
                          kernel,
                          IntStream.range(0, sites.length)
                              .map(at -> at == slot ? opening : sites[at])
                              .toArray()))
              .min()
              .orElseThrow();

      assertThat(layout.cost()).isEqualTo(cost(kernel, sites));
      assertThat(layout.bestSaving(opening)).isEqualTo(layout.cost() - least);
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
    double better = Math.min(cost(kernel, first), cost(kernel, second));
    new RegionMerge(kernel).cross(first, second, random);

    assertThat(first).doesNotHaveDuplicates();
    assertThat(cost(kernel, first)).isLessThanOrEqualTo(better);
  }
}

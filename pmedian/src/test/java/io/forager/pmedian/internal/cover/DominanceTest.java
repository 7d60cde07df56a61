package io.forager.pmedian.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Spot;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DominanceTest {
  private static final int SITES = 40;

  @Property(tries = 100, seed = "17")
  void keepsOneSiteForEachLargestSetOfClients(@ForAll long seed) {
    Random random = new Random(seed);
    InstanceBuilder builder = new InstanceBuilder();
    for (int client = random.nextInt(150); client >= 0; client--) {
      builder.addClient("c" + client, new Spot(random.nextInt(12), random.nextInt(12)), 1);
    }
    for (int site = 0; site < SITES; site++) {
      builder.addSite("s" + site, new Spot(random.nextInt(12), random.nextInt(12)));
    }
    builder.setRule("s1", InstanceBuilder.Rule.FORBIDDEN);
    builder.question().setFacilities(1);
    Instance instance = builder.build().within(random.nextInt(1, 9));

    int[] kept = Dominance.reduce(instance, new int[] {0}, () -> false).allowedSites();

    assertThat(kept).contains(0).doesNotContain(1);
    List<Set<Integer>> sets =
        Arrays.stream(kept).mapToObj(site -> reached(instance, site)).toList();
    for (int site : instance.allowedSites()) {
      assertThat(sets).anyMatch(set -> set.containsAll(reached(instance, site)));
    }
    List<Set<Integer>> unspared = sets.subList(1, sets.size());
    for (Set<Integer> set : unspared) {
      assertThat(unspared).filteredOn(other -> other.containsAll(set)).hasSize(1);
    }
  }

  private static Set<Integer> reached(Instance instance, int site) {
    return IntStream.range(0, instance.clientCount())
        .filter(client -> Double.isFinite(instance.distances().between(client, site)))
        .boxed()
        .collect(Collectors.toSet());
  }
}

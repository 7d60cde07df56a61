package io.forager.pmedian.internal.capacity;

import io.forager.core.genome.Encoding;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.model.Distances;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The encoding of allocations, and their mutation. */
final class Allocations implements Encoding<Allocation> {
  private final Terrain terrain;
  private final Supplier<int[]> siteSets;

  /** New genomes open the sites that the supplier gives, and send each client to the nearest. */
  Allocations(Terrain terrain, Supplier<int[]> siteSets) {
    this.terrain = terrain;
    this.siteSets = siteSets;
  }

  @Override
  public Allocation random(RandomGenerator random) {
    return Allocation.of(new Plan(terrain.instance, siteSets.get(), null));
  }

  @Override
  public Allocation copy(Allocation genome) {
    return new Allocation(genome.sites.clone(), genome.slotOf.clone(), genome.focus);
  }

  @Override
  public boolean same(Allocation first, Allocation second) {
    return Arrays.stream(first.sites).allMatch(second::opens);
  }

  /**
   * Picks a region to anneal; with the rate as its chance, first moves a site there from anywhere.
   */
  boolean relocate(Allocation genome, double rate, RandomGenerator random) {
    int client = random.nextInt(genome.slotOf.length);
    int slot = random.nextInt(genome.sites.length);
    int site = terrain.siteNear(client, random);
    genome.focus = slot;
    if (random.nextDouble() < rate
        && !terrain.isRequired(genome.sites[slot])
        && !genome.opens(site)) {
      genome.sites[slot] = site;
      Distances.Finder finder = terrain.instance.distances().among(genome.sites);
      Shortlist shortlist = new Shortlist();
      for (int other = 0; other < genome.slotOf.length; other++) {
        if (genome.slotOf[other] == slot
            || genome.slotOf[other] == genome.sites.length
            || terrain.cost(other, site)
                < terrain.cost(other, genome.sites, genome.slotOf[other])) {
          genome.slotOf[other] =
              finder.find(other, 1, shortlist) == 0 ? genome.sites.length : shortlist.id(0);
        }
      }
    }
    return true;
  }
}

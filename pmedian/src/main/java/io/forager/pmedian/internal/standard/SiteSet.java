package io.forager.pmedian.internal.standard;

import io.forager.core.genome.Encoding;
import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** A genome of open sites, whose number may change. */
final class SiteSet {
  /** In rising order; replaced, and never changed. */
  private int[] sites = {};

  /** Whether no local search has yet worked on these sites or on those they came from. */
  private boolean raw = true;

  SiteSet(int[] sites) {
    set(sites);
  }

  /** Makes new genomes from the sites that the function draws. */
  static Encoding<SiteSet> encoding(Function<RandomGenerator, int[]> draw) {
    return new Encoding<>() {
      @Override
      public SiteSet random(RandomGenerator random) {
        return new SiteSet(draw.apply(random));
      }

      @Override
      public SiteSet copy(SiteSet genome) {
        SiteSet copy = new SiteSet(genome.sites);
        copy.raw = genome.raw;
        return copy;
      }

      @Override
      public boolean same(SiteSet first, SiteSet second) {
        return Arrays.equals(first.sites, second.sites);
      }
    };
  }

  int[] sites() {
    return sites;
  }

  boolean isRaw() {
    return raw;
  }

  void setImproved(int[] others) {
    set(others);
    raw = false;
  }

  void set(int[] others) {
    sites = others.clone();
    Arrays.sort(sites);
  }
}

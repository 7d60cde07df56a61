package io.forager.lotsizing.internal.bound;

import io.forager.core.Search;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;

/** Raises the bound of a problem with several levels by the volume algorithm. */
public final class EchelonPricing {
  private static final int BLOCK = 50;
  private static final int MOST_BLOCKS = 80;

  /** A block that gains less than this share is idle, and so many in a row end the ascent. */
  private static final double LEAST_GAIN = 1e-4;

  private static final int MOST_IDLE_BLOCKS = 3;

  /** Steps aim at the best plan, but between these shares above the bound. */
  private static final double LEAST_AIM = 0.005;

  private static final double MOST_AIM = 0.05;

  private final boolean isValid;
  private final EchelonRelaxation relaxation;
  private final VolumeAscent ascent;
  private int blocks;
  private int idleBlocks;

  /** Starts with time free and no rebates. */
  public EchelonPricing(Instance instance) {
    isValid = !instance.rewardsShipping();
    relaxation = new EchelonRelaxation(instance);
    double[] scales = relaxation.scales();
    ascent = new VolumeAscent(relaxation, new double[scales.length], scales);
  }

  /** Takes a block of steps, which is one evaluation, and offers the bound. */
  public void raise(Incumbent<?> incumbent) {
    Search<?> search = incumbent.search();
    double before = ascent.bound();
    search.spend(1);
    for (int step = 0; step < BLOCK && !search.timeIsUp(); step++) {
      double size = Math.abs(ascent.bound());
      double gap = search.bestObjective() - ascent.bound();
      ascent.step(ascent.bound() + Math.max(LEAST_AIM * size, Math.min(MOST_AIM * size, gap)));
    }
    idleBlocks = ascent.bound() - before <= LEAST_GAIN * Math.abs(before) ? idleBlocks + 1 : 0;
    blocks++;
    if (isValid) {
      incumbent.offerBound(ascent.bound());
    }
  }

  /** Whether more steps would gain next to nothing. */
  public boolean hasStalled() {
    return idleBlocks >= MOST_IDLE_BLOCKS || blocks >= MOST_BLOCKS;
  }

  /** The prices of the best bound so far. */
  public EchelonPrices prices() {
    return relaxation.prices(ascent.multipliers().clone());
  }
}

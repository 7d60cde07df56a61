package io.forager.networkdesign.internal.design;

import io.forager.core.engine.Fitness;
import io.forager.core.internal.work.ScratchPool;
import java.util.function.BooleanSupplier;

/**
 * The objective of any design from one fixed warm start: the equilibrium of the minimum expansions.
 * A value so depends on its design alone, on any thread or machine.
 */
public final class WarmFitness implements Fitness<double[]> {
  private final DesignSpace space;
  private final double gap;
  private final Appraiser base;
  private final boolean ready;
  private final ScratchPool<Appraiser> appraisers;

  /** Solves the warm start. Once time is up, every value is infinite. */
  public WarmFitness(DesignSpace space, double gap, BooleanSupplier timeIsUp) {
    this.space = space;
    this.gap = gap;
    base = new Appraiser(space, timeIsUp);
    ready = !Double.isNaN(base.coldValue(space.lower, gap));
    appraisers = new ScratchPool<>(() -> new Appraiser(space, timeIsUp));
  }

  @Override
  public double evaluate(double[] design, long seed) {
    space.requireVector(design);
    Appraiser appraiser = appraisers.borrow();
    double value =
        ready ? appraiser.valueFrom(base.routes(), space.fitted(design), gap) : Double.NaN;
    appraisers.giveBack(appraiser);
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }
}

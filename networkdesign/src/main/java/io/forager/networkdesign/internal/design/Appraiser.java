package io.forager.networkdesign.internal.design;

import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.equilibrium.LinkCosts;
import io.forager.networkdesign.internal.equilibrium.OriginRoutes;
import io.forager.networkdesign.internal.model.Road;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Computes the objective of one design after another, and its gradient. Not thread-safe. */
public final class Appraiser {
  private final DesignSpace space;
  private final GradientProjection equilibrium;

  /** Work space for a problem. */
  public Appraiser(DesignSpace space, BooleanSupplier timeIsUp) {
    this.space = space;
    equilibrium = new GradientProjection(space.network, timeIsUp);
  }

  /** The objective from an empty network; NaN if time ran out. */
  public double coldValue(double[] design, double gap) {
    widen(design);
    return equilibrium.start() ? settle(design, gap) : Double.NaN;
  }

  /** The objective from a copy of these routes, whatever went before; NaN if time ran out. */
  public double valueFrom(List<OriginRoutes> routes, double[] design, double gap) {
    widen(design);
    equilibrium.startFrom(routes);
    return settle(design, gap);
  }

  /** The objective from the routes of the last design; NaN if time ran out. */
  double nextValue(double[] design, double gap) {
    widen(design);
    equilibrium.resume();
    return settle(design, gap);
  }

  /** The routes of the last design. They hold until the next one is appraised. */
  public List<OriginRoutes> routes() {
    return equilibrium.routes();
  }

  /** The gradient at the design last appraised. */
  public double[] gradient(double[] design) {
    LinkCosts links = equilibrium.links();
    double[] rerouted = new Adjoint(space.network, links, equilibrium.choices()).solve();
    double[] gradient = new double[design.length];
    Arrays.setAll(
        gradient,
        candidate -> {
          int link = space.links[candidate];
          return (links.flow(link) - rerouted[link])
                  * widened(candidate, design).timePerCapacity(links.felt(link))
              + space.theta * space.marginalSpending(candidate, design[candidate]);
        });
    return gradient;
  }

  private void widen(double[] design) {
    for (int candidate = 0; candidate < design.length; candidate++) {
      equilibrium.links().replace(space.links[candidate], widened(candidate, design));
    }
  }

  private Road widened(int candidate, double[] design) {
    return space.network.roads.get(space.links[candidate]).widened(design[candidate]);
  }

  private double settle(double[] design, double gap) {
    return Double.isNaN(equilibrium.converge(gap))
        ? Double.NaN
        : equilibrium.totalCost() + space.theta * space.spending(design);
  }
}

package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Unavoidable;
import io.forager.routing.internal.search.Neighbours;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * What all walks of a search know about the sizes of its problem.
 *
 * @param typicalLeg the cost of a leg to a near neighbour with its stop, above 0: the unit of
 *     temperatures and penalties
 * @param perDistance the mean cost of a unit of distance
 * @param unavoidable by site: the least shortfall
 * @param fullLoads by site: the capacity of the largest truck that may enter
 */
record Scales(
    Neighbours neighbours,
    double typicalLeg,
    double perDistance,
    double[] unavoidable,
    double[] fullLoads) {
  /** A shortfall that is this share above the least is the least but for rounding. */
  private static final double ROUNDING = 1e-6;

  /** A smaller share of a full drop is not worth a stop, unless it is all that is needed. */
  static final double LEAST_SHARE = 0.05;

  static Scales of(TimedInstance instance, BooleanSupplier timeIsUp) {
    Neighbours neighbours = new Neighbours(instance.geography(), timeIsUp);
    Tariff tariff = new Tariff(instance);
    double perDistance = tariff.meanPerDistance();
    double leg = perDistance * neighbours.typicalLeg() + tariff.meanPerStop();
    return new Scales(
        neighbours,
        leg > 0 ? leg : 1,
        perDistance,
        Unavoidable.shortfalls(instance),
        instance.sites().stream().mapToDouble(site -> fullLoad(instance, site)).toArray());
  }

  /** Whether a site lacks more than it must. */
  boolean isAvoidable(int site, double shortfall) {
    return shortfall > unavoidable[site] * (1 + ROUNDING);
  }

  /** The most that a visit can usefully leave. */
  double fullDrop(int site, Tank tank) {
    double usable = Math.max(tank.capacity() - tank.safetyStock(), LEAST_SHARE * tank.capacity());
    return Math.min(fullLoads[site], usable);
  }

  /** The least that a visit should leave if there is a choice. */
  double worthwhileDrop(int site, Tank tank) {
    return Math.max(
        tank.minimumDrop(), tank.steps().quantityUp(LEAST_SHARE * fullDrop(site, tank)));
  }

  private static double fullLoad(TimedInstance instance, Site site) {
    return IntStream.range(0, instance.trucks().size())
        .filter(site::admits)
        .mapToDouble(truck -> instance.trucks().get(truck).capacity())
        .max()
        .orElseThrow();
  }
}

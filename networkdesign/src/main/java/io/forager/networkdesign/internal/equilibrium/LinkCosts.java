package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.model.Interaction;
import io.forager.networkdesign.internal.model.LinkCurve;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The current flow, time and slope of every link. Times are those that decide routes: marginal ones
 * for a system optimum. Power curves, which nearly all links have, are worked out in place.
 */
public final class LinkCosts {
  final double[] flows;
  final double[] times;
  final double[] slopes;

  /** By class and link: weighted toll and length, or infinity where the class may not go. */
  final double[][] charges;

  private final Network network;
  private final boolean marginal;
  private final double[] loads;
  private final double[] preloads;
  private final double[] freeTimes;
  private final double[] delays;
  private final double[] powers;
  private final double[] perCapacity;

  /** Null for a power curve. The others know their preload themselves. */
  private final @Nullable LinkCurve[] curves;

  private final int[][] slowed;
  private final double[][] weights;

  private record MarginalCurve(Road road) implements LinkCurve {
    @Override
    public double time(double flow) {
      return road.marginalTime(flow);
    }

    @Override
    public double slope(double flow) {
      return road.marginalSlope(flow);
    }
  }

  LinkCosts(Network network, boolean marginal) {
    this.network = network;
    this.marginal = marginal;
    int links = network.links();
    flows = new double[links];
    times = new double[links];
    slopes = new double[links];
    charges = new double[network.fleets.size()][links];
    loads = new double[links];
    preloads = new double[links];
    freeTimes = new double[links];
    delays = new double[links];
    powers = new double[links];
    perCapacity = new double[links];
    curves = new LinkCurve[links];
    slowed = new int[links][0];
    weights = new double[links][0];
    for (int link = 0; link < links; link++) {
      replace(link, network.roads.get(link));
    }
    network.interactions.stream()
        .collect(Collectors.groupingBy(Interaction::other))
        .forEach(
            (link, effects) -> {
              slowed[link] = effects.stream().mapToInt(Interaction::link).toArray();
              weights[link] = effects.stream().mapToDouble(Interaction::weight).toArray();
            });
  }

  /** Puts another road in a link's place, from the next start on. */
  public void replace(int link, Road road) {
    for (int fleet = 0; fleet < charges.length; fleet++) {
      charges[fleet][link] = network.tariffs.charge(fleet, link, road);
    }
    if (!(road.delay() instanceof PowerDelay curve)
        || (marginal && road.preload() > 0 && !road.isClosed())) {
      follow(link, marginal ? new MarginalCurve(road) : road);
      return;
    }
    boolean grows = curve.usesCapacity();
    curves[link] = null;
    preloads[link] = road.preload();
    // The charges keep trips off a closed link, so that no sum over links meets an infinity.
    freeTimes[link] = road.isClosed() ? 0 : road.delay().time(0, road.capacity());
    delays[link] = grows ? curve.delay() * (marginal ? curve.power() + 1 : 1) : 0;
    powers[link] = grows ? curve.power() : 0;
    perCapacity[link] = grows ? 1 / road.capacity() : 0;
  }

  /**
   * Lets a curve decide a link's time, and charges each class the least that any of these roads
   * does.
   */
  public void replace(int link, LinkCurve curve, List<Road> roads) {
    for (int fleet = 0; fleet < charges.length; fleet++) {
      charges[fleet][link] = Double.POSITIVE_INFINITY;
      for (Road road : roads) {
        charges[fleet][link] =
            Math.min(charges[fleet][link], network.tariffs.charge(fleet, link, road));
      }
    }
    follow(link, curve);
  }

  /** Lets a curve decide a link's time, from the next start on. */
  public void follow(int link, LinkCurve curve) {
    curves[link] = curve;
    preloads[link] = 0;
  }

  /** The charges by class and link, to be read only. */
  public double[][] charges() {
    return charges;
  }

  /** A link's flow in car equivalents. */
  public double flow(int link) {
    return flows[link];
  }

  /** A link's flow with the shares of other links' flows that count in it. */
  public double felt(int link) {
    return Math.max(0, loads[link] - preloads[link]);
  }

  /** The time that decides routes on a link. */
  public double time(int link) {
    return times[link];
  }

  /** The derivative of a link's time by its load. */
  public double slope(int link) {
    return slopes[link];
  }

  /** Sets all flows, from those by class and arc. */
  void reset(double[][] byFleet) {
    Arrays.fill(flows, 0);
    for (double[] own : byFleet) {
      network.graph.addByLink(own, flows);
    }
    for (int link = 0; link < flows.length; link++) {
      loads[link] = flows[link] + preloads[link];
    }
    for (int link = 0; link < flows.length; link++) {
      for (int at = 0; at < slowed[link].length; at++) {
        loads[slowed[link][at]] += weights[link][at] * flows[link];
      }
    }
    for (int link = 0; link < flows.length; link++) {
      price(link);
      if (!Double.isFinite(times[link] * (1 + flows[link]))) {
        throw new InputException(
            "the time of "
                + network.describe(link)
                + " overflows at flow "
                + Words.number(flows[link])
                + "; check its capacity and power, and the units of demand");
      }
    }
  }

  /** Adds flow to a link, and updates every time that depends on it. */
  void add(int link, double amount) {
    flows[link] += amount;
    loads[link] += amount;
    price(link);
    int[] others = slowed[link];
    for (int at = 0; at < others.length; at++) {
      loads[others[at]] += weights[link][at] * amount;
      price(others[at]);
    }
  }

  /** The time that a link would have with more flow, while all other flows stand still. */
  double timeWith(int link, double amount) {
    double load = Math.max(0, loads[link] + amount);
    LinkCurve curve = curves[link];
    if (curve != null) {
      return curve.time(load);
    }
    double ratio = load * perCapacity[link];
    return freeTimes[link] + ratio * delays[link] * PowerDelay.steepness(ratio, powers[link]);
  }

  /** Writes what each arc costs each class. */
  void costsInto(double[][] costs) {
    for (int fleet = 0; fleet < costs.length; fleet++) {
      network.graph.priceArcs(fleet, times, charges[fleet], costs[fleet]);
    }
  }

  private void price(int link) {
    // Rounding can leave a load just below 0, where a fractional power is NaN.
    double load = loads[link] > 0 ? loads[link] : 0;
    LinkCurve curve = curves[link];
    if (curve != null) {
      times[link] = curve.time(load);
      slopes[link] = Math.max(0, curve.slope(load));
      return;
    }
    double ratio = load * perCapacity[link];
    double steepness = delays[link] * PowerDelay.steepness(ratio, powers[link]);
    times[link] = freeTimes[link] + steepness * ratio;
    slopes[link] = steepness * powers[link] * perCapacity[link];
  }
}

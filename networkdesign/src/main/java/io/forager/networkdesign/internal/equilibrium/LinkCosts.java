package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.model.Calculus;
import io.forager.networkdesign.internal.model.Interaction;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Road;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The current flow, time and slope of every link. Times are those that decide routes: marginal ones
 * for a system optimum.
 */
public final class LinkCosts {
  /** Keeps the slope of a power below 1 finite on an empty link. */
  private static final double EMPTY_RATIO = 1e-12;

  /** A link is empty below this load over capacity, at which no power leaves a delay to be seen. */
  private static final double LEAST_RATIO = 1e-100;

  final double[] flows;
  final double[] times;
  final double[] slopes;

  private final Network network;
  private final double[] loads;
  private final double[] freeTimes;
  private final double[] delays;
  private final double[] powers;
  private final double[] perCapacity;
  private final @Nullable DoubleUnaryOperator[] curves;
  private final int[][] slowed;
  private final double[][] weights;

  LinkCosts(Network network) {
    this.network = network;
    int links = network.links();
    flows = new double[links];
    times = new double[links];
    slopes = new double[links];
    loads = new double[links];
    freeTimes = new double[links];
    delays = new double[links];
    powers = new double[links];
    perCapacity = new double[links];
    curves = new DoubleUnaryOperator[links];
    slowed = new int[links][0];
    weights = new double[links][0];
    for (int link = 0; link < links; link++) {
      describe(link, network.roads.get(link));
    }
    network.interactions.stream()
        .collect(Collectors.groupingBy(Interaction::other))
        .forEach(
            (link, effects) -> {
              slowed[link] = effects.stream().mapToInt(Interaction::link).toArray();
              weights[link] = effects.stream().mapToDouble(Interaction::weight).toArray();
            });
  }

  private void describe(int link, Road road) {
    if (road.curve() != null) {
      DoubleUnaryOperator time = road::time;
      curves[link] =
          network.systemOptimum
              ? load -> road.time(load) + load * Calculus.slope(time, load)
              : time;
    } else if (road.isCongestible()) {
      freeTimes[link] = road.freeTime();
      delays[link] = road.delay() * (network.systemOptimum ? road.power() + 1 : 1);
      powers[link] = road.power();
      perCapacity[link] = 1 / road.capacity();
    } else {
      // The charges keep trips off a closed link, so that no sum over links meets an infinity.
      freeTimes[link] = road.isClosed() ? 0 : road.time(0);
    }
  }

  /** Gives a link this much more capacity than the network does, from the next round on. */
  public void widen(int link, double expansion) {
    perCapacity[link] =
        delays[link] == 0 ? 0 : 1 / (network.roads.get(link).capacity() + expansion);
  }

  /** A link's flow in car equivalents. */
  public double flow(int link) {
    return flows[link];
  }

  /** The derivative of a link's time by its load. */
  public double slope(int link) {
    return slopes[link];
  }

  /** The derivative of a link's time by its capacity. */
  public double timePerCapacity(int link) {
    return -slopes[link] * loads[link] * perCapacity[link];
  }

  /** Sets all flows, from those of each class. */
  void reset(double[][] byFleet) {
    Arrays.fill(flows, 0);
    for (double[] own : byFleet) {
      for (int link = 0; link < flows.length; link++) {
        flows[link] += own[link];
      }
    }
    System.arraycopy(flows, 0, loads, 0, flows.length);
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
    DoubleUnaryOperator curve = curves[link];
    if (curve != null) {
      return curve.applyAsDouble(load);
    }
    double ratio = load * perCapacity[link];
    return freeTimes[link] + ratio * steepness(link, ratio);
  }

  /** Writes what each link costs each class. */
  void costsInto(double[][] costs) {
    for (int fleet = 0; fleet < costs.length; fleet++) {
      double[] charges = network.charges[fleet];
      for (int link = 0; link < times.length; link++) {
        costs[fleet][link] = times[link] + charges[link];
      }
    }
  }

  private void price(int link) {
    // Rounding can leave a load just below 0, where a fractional power is NaN.
    double load = loads[link] > 0 ? loads[link] : 0;
    DoubleUnaryOperator curve = curves[link];
    if (curve != null) {
      times[link] = curve.applyAsDouble(load);
      slopes[link] = Math.max(0, Calculus.slope(curve, load));
      return;
    }
    double ratio = load * perCapacity[link];
    double steepness = steepness(link, ratio);
    times[link] = freeTimes[link] + steepness * ratio;
    slopes[link] = steepness * powers[link] * perCapacity[link];
  }

  /** The delay over the ratio of load to capacity: time and slope then share one power. */
  private double steepness(int link, double ratio) {
    double power = powers[link];
    if (power == Road.USUAL_POWER) {
      return delays[link] * ratio * ratio * ratio;
    }
    return power == 0
        ? 0
        : delays[link] * Math.pow(ratio > LEAST_RATIO ? ratio : EMPTY_RATIO, power - 1);
  }
}

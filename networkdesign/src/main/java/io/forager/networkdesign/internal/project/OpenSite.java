package io.forager.networkdesign.internal.project;

import io.forager.networkdesign.internal.model.LinkCurve;
import io.forager.networkdesign.internal.model.Road;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * The marginal cost of a link whose projects are undecided, if any share of one could be bought. Up
 * to a threshold price the road stays as it is. At that price a project pays for itself, and takes
 * more flow as more of it is built. Beyond it the new road's own curve holds.
 */
final class OpenSite implements LinkCurve {
  /** Any threshold gives a valid bound, so a rough one will do. */
  private static final int BISECTIONS = 24;

  final int link;

  /** The road if no further project is built. */
  final Road standing;

  final List<Site.Version> options;

  private final double mostFlow;

  /** By option: the marginal time from which it pays. */
  private final double[] thresholds;

  /** By option: its flow at that time. */
  private final double[] thresholdFlows;

  OpenSite(int link, Road standing, List<Site.Version> options, double mostFlow) {
    this.link = link;
    this.standing = standing;
    this.options = options;
    this.mostFlow = mostFlow;
    thresholds = new double[options.size()];
    thresholdFlows = new double[options.size()];
  }

  /** The standing road and every option. */
  List<Road> roads() {
    return Stream.concat(Stream.of(standing), options.stream().map(Site.Version::road)).toList();
  }

  /** Sets the thresholds, from what the part of each project on this link costs in travel cost. */
  void charge(IntToDoubleFunction costOfProject) {
    for (int option = 0; option < thresholds.length; option++) {
      Road road = options.get(option).road();
      double cost = costOfProject.applyAsDouble(options.get(option).project());
      double low = 0;
      double high = road.isClosed() || cost == 0 ? 0 : mostFlow;
      for (int bisection = 0; bisection < BISECTIONS && high > 0; bisection++) {
        double flow = (low + high) / 2;
        double earned = flow * flow * road.slope(flow);
        if (earned - Surplus.of(standing, road.marginalTime(flow), mostFlow) < cost) {
          low = flow;
        } else {
          high = flow;
        }
      }
      thresholdFlows[option] = high;
      thresholds[option] = road.isClosed() ? Double.POSITIVE_INFINITY : road.marginalTime(high);
    }
  }

  /** The money that the shares bought at a flow take, given each project's part on this link. */
  double spending(double flow, double[] moneyOfProject) {
    int option = cheapest(flow);
    if (option < 0) {
      return 0;
    }
    double without = Surplus.bestFlow(standing, thresholds[option], mostFlow);
    double share =
        flow >= thresholdFlows[option] || flow <= without
            ? 1
            : (flow - without) / (thresholdFlows[option] - without);
    return flow == 0 ? 0 : share * moneyOfProject[options.get(option).project()];
  }

  @Override
  public double time(double flow) {
    int option = cheapest(flow);
    if (option < 0) {
      return standing.isClosed() ? 0 : standing.marginalTime(flow);
    }
    return timeOf(option, flow);
  }

  @Override
  public double slope(double flow) {
    int option = cheapest(flow);
    if (option < 0) {
      return standing.marginalSlope(flow);
    }
    return flow < thresholdFlows[option] ? 0 : options.get(option).road().marginalSlope(flow);
  }

  /** The option with the least marginal time at a flow, or -1 for the standing road. */
  private int cheapest(double flow) {
    int cheapest = -1;
    double least = standing.marginalTime(flow);
    for (int option = 0; option < thresholds.length; option++) {
      double time = timeOf(option, flow);
      if (time < least) {
        least = time;
        cheapest = option;
      }
    }
    return cheapest;
  }

  private double timeOf(int option, double flow) {
    return flow < thresholdFlows[option]
        ? thresholds[option]
        : options.get(option).road().marginalTime(flow);
  }
}

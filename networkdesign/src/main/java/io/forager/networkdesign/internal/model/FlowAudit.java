package io.forager.networkdesign.internal.model;

import io.forager.core.ParallelLoop;
import io.forager.core.Verdict;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.core.internal.work.ScratchPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Prices and checks link flows from the network and the flows alone, sharing nothing with a solver.
 */
public final class FlowAudit {
  /** Flows that were rounded may seem this much cheaper than the cheapest routes. */
  private static final double TOLERANCE = 1e-6;

  private final Network network;

  /** By class. */
  private final double[][] byArc;

  /** By class. */
  private final double[][] byLink;

  private final double[] flows;
  private final double[] times;

  /** Takes flows by class and arc in car equivalents, which must not change afterwards. */
  public FlowAudit(Network network, double[][] byArc) {
    this.network = network;
    this.byArc = byArc;
    byLink = new double[byArc.length][network.links()];
    flows = new double[network.links()];
    for (int fleet = 0; fleet < byArc.length; fleet++) {
      network.graph.addByLink(byArc[fleet], byLink[fleet]);
      network.graph.addByLink(byArc[fleet], flows);
    }
    double[] loads = flows.clone();
    network.interactions.forEach(
        effect -> loads[effect.link()] += effect.weight() * flows[effect.other()]);
    times = new double[flows.length];
    Arrays.setAll(times, link -> network.roads.get(link).time(Math.max(0, loads[link])));
  }

  /** A link's flow in car equivalents. */
  public double flow(int link) {
    return flows[link];
  }

  /** One class's flow on a link, in car equivalents. */
  public double flow(int fleet, int link) {
    return byLink[fleet][link];
  }

  /** A link's travel time. */
  public double time(int link) {
    return times[link];
  }

  /** What each arc costs a class; infinite where it is banned. */
  public double[] costs(int fleet) {
    return costs(fleet, times);
  }

  /** The sum of a figure of each link over a class's vehicles. */
  public double overVehicles(int fleet, IntToDoubleFunction figure) {
    return overLinks(link -> byLink[fleet][link] * figure.applyAsDouble(link))
        / network.fleets.get(fleet).carEquivalents();
  }

  /** The time of all vehicles of a class, on links and in turns. */
  public double vehicleTime(int fleet) {
    return overVehicles(fleet, this::time)
        + penalties(fleet) / network.fleets.get(fleet).carEquivalents();
  }

  /** Flow times cost, over all links and classes. */
  public double totalCost() {
    return overLinks(link -> flows[link] * times[link]) + charges();
  }

  /** Beckmann's integral where the equilibrium minimises it, otherwise the total cost. */
  public double objective() {
    if (network.systemOptimum || !network.interactions.isEmpty()) {
      return totalCost();
    }
    return overLinks(link -> network.roads.get(link).integral(Math.max(0, flows[link])))
        + charges();
  }

  /**
   * The cost paid over the cost of the cheapest routes, less 1; in marginal costs for a system
   * optimum.
   */
  public double gap() {
    return gap((count, task) -> IntStream.range(0, count).forEach(task));
  }

  /** The same {@link #gap()}, with the trees shared out by a loop. */
  public double gap(ParallelLoop loop) {
    double[] perceived = times.clone();
    if (network.systemOptimum) {
      Arrays.setAll(
          perceived, link -> network.roads.get(link).marginalTime(Math.max(0, flows[link])));
    }
    double[][] costs = new double[byArc.length][];
    Arrays.setAll(costs, fleet -> costs(fleet, perceived));
    ScratchPool<Dijkstra> trees = new ScratchPool<>(network.graph::dijkstra);
    double[] byOrigin = new double[network.origins.size()];
    loop.run(
        byOrigin.length,
        at -> {
          Origin origin = network.origins.get(at);
          Dijkstra tree = trees.borrow();
          tree.run(origin.node, costs[origin.fleet]);
          byOrigin[at] =
              IntStream.range(0, origin.demand.length)
                  .mapToDouble(pair -> origin.demand[pair] * tree.distance(origin.arrivals[pair]))
                  .sum();
          trees.giveBack(tree);
        });
    double least = Arrays.stream(byOrigin).sum();
    double paid = overLinks(link -> flows[link] * perceived[link]) + charges();
    return paid == least ? 0 : paid / least - 1;
  }

  /** The verdict on flows with this {@link #gap}. Being out of equilibrium breaks no rule. */
  public Verdict verdict(double gap) {
    List<String> violations = new ArrayList<>();
    for (int fleet = 0; fleet < byArc.length; fleet++) {
      String who = byArc.length > 1 ? "class " + network.fleets.get(fleet).name() + ": " : "";
      new FlowRules(network, fleet, byArc[fleet], byLink[fleet])
          .check(fault -> violations.add(who + fault));
    }
    if (violations.isEmpty() && gap < -TOLERANCE) {
      violations.add(
          "the flows cost less than the cheapest routes do, so they cannot carry every trip to its"
              + " own destination");
    }
    return Verdict.of(objective(), 0, violations);
  }

  private double[] costs(int fleet, double[] linkTimes) {
    double[] costs = new double[network.arcs()];
    network.graph.priceArcs(fleet, linkTimes, network.charges[fleet], costs);
    return costs;
  }

  /** All that does not grow with the flows: tolls, lengths and turns. */
  private double charges() {
    return IntStream.range(0, byArc.length)
        .mapToDouble(
            fleet ->
                overLinks(link -> paid(byLink[fleet][link], network.charges[fleet][link]))
                    + penalties(fleet))
        .sum();
  }

  private double penalties(int fleet) {
    return IntStream.range(flows.length, network.arcs())
        .mapToDouble(arc -> paid(byArc[fleet][arc], network.graph.penalties[fleet][arc]))
        .sum();
  }

  /** Breaking a ban is a fault, and has no price. */
  private static double paid(double flow, double price) {
    return Double.isFinite(price) ? flow * price : 0;
  }

  /** Over the open links. A stream's sum is compensated, which a gap of 1e-12 needs. */
  private double overLinks(IntToDoubleFunction term) {
    return IntStream.range(0, flows.length)
        .filter(link -> !network.roads.get(link).isClosed())
        .mapToDouble(term)
        .sum();
  }
}

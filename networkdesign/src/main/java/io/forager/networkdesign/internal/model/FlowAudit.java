package io.forager.networkdesign.internal.model;

import io.forager.core.ParallelLoop;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.core.internal.work.ScratchPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Prices and checks link flows from the network and the flows alone, sharing nothing with a solver.
 */
public final class FlowAudit {
  /** Flows may have been rounded by this share of the busiest node's. */
  private static final double TOLERANCE = 1e-6;

  /**
   * But by no more than this share of a node's own, or a village could go missing beside a city.
   */
  private static final double OWN_TOLERANCE = 1e-3;

  private final Network network;
  private final double[][] byFleet;
  private final double[] flows;
  private final double[] loads;
  private final double[] times;

  /** Takes flows by class and link in car equivalents, which must not change afterwards. */
  public FlowAudit(Network network, double[][] byFleet) {
    this.network = network;
    this.byFleet = byFleet;
    flows = new double[network.links()];
    for (double[] own : byFleet) {
      Arrays.setAll(flows, link -> flows[link] + own[link]);
    }
    loads = flows.clone();
    network.interactions.forEach(
        effect -> loads[effect.link()] += effect.weight() * flows[effect.other()]);
    times = new double[flows.length];
    Arrays.setAll(times, link -> network.roads.get(link).time(Math.max(0, loads[link])));
  }

  /** A link's flow in car equivalents. */
  public double flow(int link) {
    return flows[link];
  }

  /** A link's travel time. */
  public double time(int link) {
    return times[link];
  }

  /** What each link costs a class; infinite where it is banned. */
  public double[] costs(int fleet) {
    return IntStream.range(0, times.length)
        .mapToDouble(link -> times[link] + network.charges[fleet][link])
        .toArray();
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
      Arrays.setAll(perceived, link -> times[link] + externalCost(link));
    }
    double[][] costs = new double[byFleet.length][flows.length];
    for (int fleet = 0; fleet < costs.length; fleet++) {
      double[] charges = network.charges[fleet];
      Arrays.setAll(costs[fleet], link -> perceived[link] + charges[link]);
    }
    ScratchPool<Dijkstra> trees =
        new ScratchPool<>(() -> new Dijkstra(network.graph, network.terminal));
    double[] byOrigin = new double[network.origins.size()];
    loop.run(
        byOrigin.length,
        at -> {
          Origin origin = network.origins.get(at);
          Dijkstra tree = trees.borrow();
          tree.run(origin.node, costs[origin.fleet]);
          byOrigin[at] =
              IntStream.range(0, origin.demand.length)
                  .mapToDouble(
                      pair -> origin.demand[pair] * tree.distance(origin.destinations[pair]))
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
    for (int fleet = 0; fleet < byFleet.length; fleet++) {
      String who = byFleet.length > 1 ? "class " + network.fleets.get(fleet).name() + ": " : "";
      checkLinks(fleet, fault -> violations.add(who + fault));
      checkNodes(fleet, fault -> violations.add(who + fault));
    }
    if (violations.isEmpty() && gap < -TOLERANCE) {
      violations.add(
          "the flows cost less than the cheapest routes do, so they cannot carry every trip to its"
              + " own destination");
    }
    return Verdict.of(objective(), 0, violations);
  }

  private void checkLinks(int fleet, Consumer<String> faults) {
    for (int link = 0; link < flows.length; link++) {
      double flow = byFleet[fleet][link];
      if (flow < 0) {
        faults.accept(network.describe(link) + " has the negative flow " + Words.number(flow));
      } else if (flow > 0 && Double.isInfinite(network.charges[fleet][link])) {
        String rule = network.roads.get(link).isClosed() ? " is closed" : " is banned";
        faults.accept(network.describe(link) + rule + " but carries " + Words.number(flow));
      }
    }
  }

  private void checkNodes(int fleet, Consumer<String> faults) {
    // What is left after taking off the trips that start or end at a node passes through it.
    double[] leaving = new double[network.nodes.size()];
    double[] arriving = new double[leaving.length];
    for (int link = 0; link < flows.length; link++) {
      leaving[network.graph.tail(link)] += byFleet[fleet][link];
      arriving[network.graph.head(link)] += byFleet[fleet][link];
    }
    double mostSlack = TOLERANCE * Arrays.stream(leaving).max().orElse(0);
    double[] slacks = new double[leaving.length];
    Arrays.setAll(
        slacks,
        node -> Math.min(mostSlack, OWN_TOLERANCE * Math.max(leaving[node], arriving[node])));
    for (Origin origin : network.origins) {
      for (int pair = 0; origin.fleet == fleet && pair < origin.demand.length; pair++) {
        leaving[origin.node] -= origin.demand[pair];
        arriving[origin.destinations[pair]] -= origin.demand[pair];
      }
    }
    for (int node = 0; node < leaving.length; node++) {
      double slack = slacks[node];
      if (Math.abs(leaving[node] - arriving[node]) > slack) {
        faults.accept(
            "flow in and out of node "
                + network.nodes.get(node)
                + " misses its demand by "
                + Words.number(leaving[node] - arriving[node]));
      } else if (leaving[node] < -slack) {
        faults.accept(
            Words.number(-leaving[node])
                + " trips of zone "
                + network.nodes.get(node)
                + " are not carried");
      } else if (network.terminal[node] && leaving[node] > slack) {
        faults.accept(
            Words.number(leaving[node])
                + " pass through zone "
                + network.nodes.get(node)
                + ", which is closed to through traffic");
      }
    }
  }

  private double externalCost(int link) {
    Road road = network.roads.get(link);
    if (road.curve() != null) {
      return flows[link] * Calculus.slope(road::time, Math.max(0, flows[link]));
    }
    return road.isCongestible() ? road.power() * (times[link] - road.freeTime()) : 0;
  }

  private double charges() {
    return IntStream.range(0, byFleet.length)
        .mapToDouble(
            fleet ->
                overLinks(
                    link ->
                        Double.isFinite(network.charges[fleet][link])
                            ? byFleet[fleet][link] * network.charges[fleet][link]
                            : 0))
        .sum();
  }

  /** Over the open links. A stream's sum is compensated, which a gap of 1e-12 needs. */
  private double overLinks(IntToDoubleFunction term) {
    return IntStream.range(0, flows.length)
        .filter(link -> !network.roads.get(link).isClosed())
        .mapToDouble(term)
        .sum();
  }
}

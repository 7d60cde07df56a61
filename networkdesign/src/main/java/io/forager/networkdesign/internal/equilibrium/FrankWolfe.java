package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Origin;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The Frank-Wolfe method, with each direction made conjugate to up to two earlier ones (Mitradjieva
 * and Lindberg, 2013). Under link interactions it is diagonalised: other links' flows stand still
 * during a line search.
 */
public final class FrankWolfe implements Equilibrium {
  /** Its gap zigzags, so a new least one can be long in coming. */
  public static final int PATIENCE = 5000;

  private static final int BISECTIONS = 40;
  private static final double NEARLY_ONE = 0.99999;

  private final Network network;
  private final int memory;
  private final BooleanSupplier timeIsUp;
  private final LinkCosts links;
  private final Blocks blocks;
  private final double[][] flows;
  private final double[][] costs;
  private final double[][] allOrNothing;
  private final double[] leastCosts;

  private double[][] target;
  private double[][] earlierTarget;
  private int remembered;
  private double lastStep;

  /** A search that remembers 0 (plain), 1 (conjugate) or 2 (bi-conjugate) directions. */
  public FrankWolfe(Network network, int memory, ParallelLoop loop, BooleanSupplier timeIsUp) {
    this.network = network;
    this.memory = memory;
    this.timeIsUp = timeIsUp;
    links = new LinkCosts(network, network.systemOptimum);
    blocks = new Blocks(network, loop);
    int fleets = network.fleets.size();
    flows = new double[fleets][network.arcs()];
    costs = new double[fleets][network.arcs()];
    allOrNothing = new double[fleets][network.arcs()];
    target = new double[fleets][network.arcs()];
    earlierTarget = new double[fleets][network.arcs()];
    leastCosts = new double[network.origins.size()];
  }

  @Override
  public boolean start(double[][] guess) {
    links.reset(guess);
    if (Double.isNaN(measure())) {
      return false;
    }
    startFrom(allOrNothing);
    return true;
  }

  /** Starts from a copy of feasible flows. */
  public void startFrom(double[][] feasible) {
    for (int fleet = 0; fleet < flows.length; fleet++) {
      System.arraycopy(feasible[fleet], 0, flows[fleet], 0, network.arcs());
    }
    links.reset(flows);
    remembered = 0;
  }

  @Override
  public double measure() {
    links.costsInto(costs);
    blocks.sum(this::loadTree, allOrNothing);
    double least = Arrays.stream(leastCosts).sum();
    double paid = 0;
    for (int fleet = 0; fleet < flows.length; fleet++) {
      for (int arc = 0; arc < flows[fleet].length; arc++) {
        paid += flows[fleet][arc] > 0 ? flows[fleet][arc] * costs[fleet][arc] : 0;
      }
    }
    return paid == least ? 0 : paid / least - 1;
  }

  @Override
  public void improve() {
    if (remembered == 2) {
      aimBiconjugate();
    } else {
      aim(remembered == 1 ? conjugateShare() : 0, 0);
    }
    double step = lineSearch();
    for (int fleet = 0; fleet < flows.length; fleet++) {
      for (int arc = 0; arc < flows[fleet].length; arc++) {
        flows[fleet][arc] = (1 - step) * flows[fleet][arc] + step * target[fleet][arc];
      }
    }
    links.reset(flows);
    // A full step leaves no direction to be conjugate to, and none shows that this one was no use.
    remembered = step > NEARLY_ONE || step == 0 ? 0 : Math.min(memory, remembered + 1);
    lastStep = step;
  }

  @Override
  public double[][] flows() {
    return flows;
  }

  private void loadTree(int index, Workspace workspace, double[][] sum) {
    if (timeIsUp.getAsBoolean()) {
      leastCosts[index] = Double.NaN;
      return;
    }
    Origin origin = network.origins.get(index);
    Dijkstra tree = workspace.dijkstra;
    double[] nodeFlows = workspace.nodeFlows;
    tree.run(origin.node, costs[origin.fleet]);
    Arrays.fill(nodeFlows, 0);
    double least = 0;
    for (int pair = 0; pair < origin.demand.length; pair++) {
      nodeFlows[origin.arrivals[pair]] = origin.demand[pair];
      least += origin.demand[pair] * tree.distance(origin.arrivals[pair]);
    }
    leastCosts[index] = least;
    for (int rank = tree.reached() - 1; rank > 0; rank--) {
      int node = tree.nodeAt(rank);
      int arc = tree.arcInto(node);
      sum[origin.fleet][arc] += nodeFlows[node];
      nodeFlows[network.graph.arcs.tail(arc)] += nodeFlows[node];
    }
  }

  private double conjugateShare() {
    double above = 0;
    double below = 0;
    double[] toLast = towards(target);
    double[] toPlain = towards(allOrNothing);
    for (int link = 0; link < toLast.length; link++) {
      double last = toLast[link];
      double plain = toPlain[link];
      above += last * links.slopes[link] * plain;
      below += last * links.slopes[link] * (plain - last);
    }
    double share = ratio(above, below);
    return share > 0 && share < NEARLY_ONE ? share : 0;
  }

  private void aimBiconjugate() {
    double olderOnPlain = 0;
    double olderOnChange = 0;
    double lastOnPlain = 0;
    double lastOnLast = 0;
    double[] toPlain = towards(allOrNothing);
    double[] toLast = towards(target);
    double[] toEarlier = towards(earlierTarget);
    for (int link = 0; link < toLast.length; link++) {
      double plain = toPlain[link];
      double last = toLast[link];
      double earlier = toEarlier[link];
      double older = lastStep * last + (1 - lastStep) * earlier;
      olderOnPlain += older * links.slopes[link] * plain;
      olderOnChange += older * links.slopes[link] * (earlier - last);
      lastOnPlain += last * links.slopes[link] * plain;
      lastOnLast += last * links.slopes[link] * last;
    }
    double earlierWeight = Math.max(0, -ratio(olderOnPlain, olderOnChange));
    double lastWeight =
        Math.max(0, earlierWeight * lastStep / (1 - lastStep) - ratio(lastOnPlain, lastOnLast));
    double sum = 1 + lastWeight + earlierWeight;
    aim(lastWeight / sum, earlierWeight / sum);
  }

  /** Mixes the next target from the last two and the all-or-nothing flows. */
  private void aim(double lastShare, double earlierShare) {
    double[][] next = earlierTarget;
    double newShare = Math.max(0, 1 - lastShare - earlierShare);
    for (int fleet = 0; fleet < flows.length; fleet++) {
      for (int arc = 0; arc < next[fleet].length; arc++) {
        next[fleet][arc] =
            newShare * allOrNothing[fleet][arc]
                + lastShare * target[fleet][arc]
                + earlierShare * next[fleet][arc];
      }
    }
    earlierTarget = target;
    target = next;
  }

  private double lineSearch() {
    double[] direction = towards(target);
    double charge = 0;
    for (int fleet = 0; fleet < flows.length; fleet++) {
      for (int arc = 0; arc < flows[fleet].length; arc++) {
        double change = target[fleet][arc] - flows[fleet][arc];
        charge += change == 0 ? 0 : change * network.charge(fleet, arc);
      }
    }
    if (charge + timeChange(direction, 1) <= 0) {
      return 1;
    }
    double low = 0;
    double high = 1;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
      double middle = (low + high) / 2;
      if (charge + timeChange(direction, middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double timeChange(double[] direction, double step) {
    double change = 0;
    for (int link = 0; link < direction.length; link++) {
      change += direction[link] * links.timeWith(link, step * direction[link]);
    }
    return change;
  }

  /** By link: the way from the current flows to these, which are by class and arc. */
  private double[] towards(double[][] point) {
    double[] way = new double[network.links()];
    Arrays.setAll(way, link -> -links.flows[link]);
    for (double[] own : point) {
      network.graph.addByLink(own, way);
    }
    return way;
  }

  private static double ratio(double above, double below) {
    return below == 0 ? 0 : above / below;
  }
}

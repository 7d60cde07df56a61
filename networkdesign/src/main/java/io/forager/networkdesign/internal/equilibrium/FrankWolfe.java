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
  private final double[] direction;
  private double[][] target;
  private double[][] earlierTarget;
  private int remembered;
  private double lastStep;

  /** A search that remembers 0 (plain), 1 (conjugate) or 2 (bi-conjugate) directions. */
  public FrankWolfe(Network network, int memory, ParallelLoop loop, BooleanSupplier timeIsUp) {
    this.network = network;
    this.memory = memory;
    this.timeIsUp = timeIsUp;
    links = new LinkCosts(network);
    blocks = new Blocks(network, loop);
    int fleets = network.fleets.size();
    flows = new double[fleets][network.links()];
    costs = new double[fleets][network.links()];
    allOrNothing = new double[fleets][network.links()];
    target = new double[fleets][network.links()];
    earlierTarget = new double[fleets][network.links()];
    leastCosts = new double[network.origins.size()];
    direction = new double[network.links()];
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
      System.arraycopy(feasible[fleet], 0, flows[fleet], 0, direction.length);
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
      for (int link = 0; link < direction.length; link++) {
        paid += flows[fleet][link] > 0 ? flows[fleet][link] * costs[fleet][link] : 0;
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
      for (int link = 0; link < direction.length; link++) {
        flows[fleet][link] = (1 - step) * flows[fleet][link] + step * target[fleet][link];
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
      nodeFlows[origin.destinations[pair]] = origin.demand[pair];
      least += origin.demand[pair] * tree.distance(origin.destinations[pair]);
    }
    leastCosts[index] = least;
    for (int rank = tree.reached() - 1; rank > 0; rank--) {
      int node = tree.nodeAt(rank);
      int link = tree.arcInto(node);
      sum[origin.fleet][link] += nodeFlows[node];
      nodeFlows[network.graph.tail(link)] += nodeFlows[node];
    }
  }

  private double conjugateShare() {
    double above = 0;
    double below = 0;
    for (int link = 0; link < direction.length; link++) {
      double last = towards(target, link);
      double plain = towards(allOrNothing, link);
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
    for (int link = 0; link < direction.length; link++) {
      double plain = towards(allOrNothing, link);
      double last = towards(target, link);
      double earlier = towards(earlierTarget, link);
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
      for (int link = 0; link < direction.length; link++) {
        next[fleet][link] =
            newShare * allOrNothing[fleet][link]
                + lastShare * target[fleet][link]
                + earlierShare * next[fleet][link];
      }
    }
    earlierTarget = target;
    target = next;
  }

  private double lineSearch() {
    double charge = 0;
    for (int link = 0; link < direction.length; link++) {
      direction[link] = towards(target, link);
      for (int fleet = 0; fleet < flows.length; fleet++) {
        double change = target[fleet][link] - flows[fleet][link];
        charge += change == 0 ? 0 : change * network.charges[fleet][link];
      }
    }
    if (charge + timeChange(1) <= 0) {
      return 1;
    }
    double low = 0;
    double high = 1;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
      double middle = (low + high) / 2;
      if (charge + timeChange(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double timeChange(double step) {
    double change = 0;
    for (int link = 0; link < direction.length; link++) {
      change += direction[link] * links.timeWith(link, step * direction[link]);
    }
    return change;
  }

  private double towards(double[][] point, int link) {
    double difference = -links.flows[link];
    for (double[] own : point) {
      difference += own[link];
    }
    return difference;
  }

  private static double ratio(double above, double below) {
    return below == 0 ? 0 : above / below;
  }
}

package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.check.Require;
import io.forager.networkdesign.internal.model.Network;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * Route-based gradient projection, after Jayakrishnan, Tsai, Prashker and Rajadhyaksha (1994).
 * Every trip is on some route at all times. A round adds each pair's shortest path to its routes,
 * pools the pairs that face the same choice, balances the choices and reloads the links. It can be
 * used again and again, and each start erases all that went before.
 */
public final class GradientProjection implements Equilibrium {
  /** Rounds without a better gap after which rounding, or a cycle, is to blame. */
  public static final int PATIENCE = 60;

  /** Balancing further than this share of the excess cost is wasted while routes are missing. */
  private static final double SHARE_LEFT = 0.02;

  private static final double LEAST_DAMPING = 0.05;

  /** Far more than any equilibrium that settles has needed. */
  public static final int MOST_ROUNDS = 2000;

  private static final int WAVES = 8;

  private final Network network;
  private final BooleanSupplier timeIsUp;
  private final List<OriginRoutes> origins;
  private final LinkCosts links;
  private final Choices choices;
  private final Balancer balancer;
  private final Blocks blocks;
  private final double[][] flows;
  private final double[][] costs;
  private double excess;
  private double damping;

  /** Work space for a network, on the calling thread. */
  public GradientProjection(Network network, BooleanSupplier timeIsUp) {
    this(network, network.systemOptimum, GradientProjection::inTurn, timeIsUp);
  }

  /** Work space for a network, with work on origins shared out by a loop. */
  public GradientProjection(Network network, ParallelLoop loop, BooleanSupplier timeIsUp) {
    this(network, network.systemOptimum, loop, timeIsUp);
  }

  private GradientProjection(
      Network network, boolean marginal, ParallelLoop loop, BooleanSupplier timeIsUp) {
    this.network = network;
    this.timeIsUp = timeIsUp;
    Require.heapFor(
        "the routes of this network",
        network.origins.stream()
            .mapToDouble(
                origin ->
                    4.0 * network.graph.arcs.nodes()
                        + 80.0 * origin.demand.length
                        + 32.0 * Math.min(network.graph.arcs.nodes(), 100.0 * origin.demand.length))
            .sum());
    origins =
        network.origins.stream()
            .map(origin -> new OriginRoutes(origin, network.graph.arcs.nodes()))
            .toList();
    links = new LinkCosts(network, marginal);
    choices = new Choices(network, links);
    balancer = new Balancer(choices, links, !network.interactions.isEmpty(), timeIsUp);
    blocks = new Blocks(network, loop);
    flows = new double[network.fleets.size()][network.arcs()];
    costs = new double[network.fleets.size()][network.arcs()];
  }

  /** Work space for the system optimum of a network, on the calling thread. */
  public static GradientProjection ofSystemOptimum(Network network, BooleanSupplier timeIsUp) {
    return new GradientProjection(network, true, GradientProjection::inTurn, timeIsUp);
  }

  /**
   * Fills an empty network in waves of origins, each avoiding the jams of those before; false if
   * time ran out.
   */
  public boolean start() {
    origins.forEach(OriginRoutes::clear);
    resume();
    int waves = Math.min(WAVES, origins.size());
    for (int wave = 0; wave < waves; wave++) {
      refresh(wave, waves);
      resume();
    }
    return origins.stream().noneMatch(routes -> Double.isNaN(routes.excessCost));
  }

  @Override
  public boolean start(double[][] guess) {
    origins.forEach(OriginRoutes::clear);
    links.reset(guess);
    if (Double.isNaN(measure())) {
      return false;
    }
    resume();
    return true;
  }

  /** Starts from a copy of earlier routes for the same pairs. */
  public void startFrom(List<OriginRoutes> earlier) {
    copyRoutes(earlier);
    resume();
  }

  /** Takes over a copy of earlier routes for the same pairs, to {@link #resume} from. */
  public void copyRoutes(List<OriginRoutes> earlier) {
    for (int origin = 0; origin < origins.size(); origin++) {
      origins.get(origin).copyFrom(earlier.get(origin));
    }
  }

  /**
   * Starts from the routes it has, as after links were replaced. Every trip must still have a
   * route.
   */
  public void resume() {
    damping = 1;
    excess = Double.POSITIVE_INFINITY;
    blocks.sum(this::load, flows);
    links.reset(flows);
  }

  /** Takes note of curves that have changed a little since the last round. */
  public void reprice() {
    links.reset(flows);
  }

  /** Makes rounds until the gap is reached or stalls, and returns it; NaN if time ran out. */
  public double converge(double wantedGap) {
    Stall stall = new Stall(PATIENCE);
    double gap = measure();
    for (int round = 0; round < MOST_ROUNDS && gap > wantedGap && !stall.after(gap); round++) {
      improve();
      gap = measure();
    }
    return gap;
  }

  @Override
  public double measure() {
    refresh(0, 1);
    if (origins.stream().anyMatch(routes -> routes.wasDiverted)) {
      resume();
      refresh(0, 1);
    }
    double least = 0;
    double before = excess;
    excess = 0;
    for (OriginRoutes routes : origins) {
      least += routes.leastCost;
      excess += routes.excessCost;
    }
    if (!network.interactions.isEmpty()) {
      // Full steps can circle for ever where costs are not monotone.
      damping =
          excess < before ? Math.min(1, 1.1 * damping) : Math.max(LEAST_DAMPING, 0.7 * damping);
    }
    return excess == 0 ? 0 : excess / least;
  }

  @Override
  public void improve() {
    if (!choices.gather(origins, timeIsUp)) {
      return;
    }
    balancer.run(excess, SHARE_LEFT * excess, damping);
    blocks.sum(
        (index, workspace, sum) -> {
          choices.scatter(index, origins.get(index).routes);
          load(index, workspace, sum);
        },
        flows);
    links.reset(flows);
  }

  @Override
  public double[][] flows() {
    return flows;
  }

  /** The routes by origin, which change with every round. */
  public List<OriginRoutes> routes() {
    return origins;
  }

  /** The current state of the links. */
  public LinkCosts links() {
    return links;
  }

  /** The choices that the current routes offer. */
  public Choices choices() {
    choices.gather(origins, () -> false);
    return choices;
  }

  /** What the trips pay beyond their cheapest routes, as of the last {@link #measure}. */
  public double excessCost() {
    return Math.max(0, excess);
  }

  /** Flow times cost over all links, as of the last {@link #measure}. */
  public double totalCost() {
    double total = 0;
    for (OriginRoutes routes : origins) {
      total += routes.leastCost + routes.excessCost;
    }
    return total;
  }

  /** Adds shortest paths to the origins of one of so many waves. */
  private void refresh(int wave, int waves) {
    links.costsInto(costs);
    blocks.forEach(
        (index, workspace, unused) -> {
          OriginRoutes routes = origins.get(index);
          if (index % waves != wave) {
            return;
          }
          if (timeIsUp.getAsBoolean()) {
            routes.excessCost = Double.NaN;
          } else {
            routes.refresh(network.graph, costs[routes.origin.fleet], workspace);
          }
        });
  }

  private void load(int index, Workspace workspace, double[][] sum) {
    OriginRoutes routes = origins.get(index);
    routes.tree.load(routes.routes, sum[routes.origin.fleet], workspace);
  }

  private static void inTurn(int count, IntConsumer task) {
    for (int turn = 0; turn < count; turn++) {
      task.accept(turn);
    }
  }
}

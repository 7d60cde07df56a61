package io.forager.lotsizing.internal.search;

import io.forager.core.Search;
import io.forager.core.internal.check.Require;
import io.forager.lotsizing.internal.mip.Backend;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The default solver: the methods that suit the problem take turns, in rounds that grow. They share
 * nothing but the best plan and bound.
 */
public final class StandardSearch {
  private static final int ROUNDS_UNASKED = 3;
  private static final double BYTES_PER_ARC = 12;

  /** Beyond this many arcs, a network that is only a relaxation is not worth building. */
  private static final double MOST_RELAXED_ARCS = 5e6;

  private StandardSearch() {}

  /** Solves by what suits the problem's structure. Only a benchmark switches the pheromone off. */
  public static void run(Incumbent<?> incumbent, boolean pheromone) {
    Search<?> search = incumbent.search();
    if (Models.refute(incumbent, Backend.SCIP) || isSettledByOneMip(incumbent)) {
      return;
    }
    List<Method> methods = methods(incumbent, pheromone);
    methods.stream().takeWhile(method -> !search.shouldStop()).forEach(Method::start);
    for (int round = 0;
        !search.shouldStop() && (search.isLimited() || round < ROUNDS_UNASKED);
        round++) {
      for (Method method : methods) {
        if (!search.shouldStop()) {
          method.round(round);
        }
      }
    }
  }

  /** Without set-ups one MIP will do, unless its numbers are beyond the solver. */
  private static boolean isSettledByOneMip(Incumbent<?> incumbent) {
    Instance instance = incumbent.instance();
    if (Models.hasSetups(instance)) {
      return false;
    }
    if (!Network.isExactFor(instance)) {
      mrp(incumbent, false);
    }
    return incumbent.search().shouldStop()
        || Models.solveWhole(incumbent, Backend.SCIP)
        || Network.arcs(instance) > Models.MOST_TIGHT_ARCS
        || incumbent.search().shouldStop();
  }

  private static List<Method> methods(Incumbent<?> incumbent, boolean pheromone) {
    Instance instance = incumbent.instance();
    boolean isExact = Network.isExactFor(instance);
    List<Method> methods = new ArrayList<>();
    Optional<MrpMethod> mrp = isExact ? Optional.empty() : mrp(incumbent, pheromone);
    Optional<NetworkMethod> network =
        Network.suits(instance) && (isExact || Network.arcs(instance) <= MOST_RELAXED_ARCS)
            ? network(incumbent).map(built -> new NetworkMethod(incumbent, built, pheromone))
            : Optional.empty();
    Guide guide = network.<Guide>map(method -> method).orElse(Guide.NONE);
    network.ifPresent(methods::add);
    (isExact && network.isEmpty() ? mrp(incumbent, pheromone) : mrp).ifPresent(methods::add);
    methods.add(new MipMethod(incumbent, guide));
    return methods;
  }

  /** Netting gives a first plan sooner than any other method is even set up. */
  private static Optional<MrpMethod> mrp(Incumbent<?> incumbent, boolean pheromone) {
    if (incumbent.search().shouldStop()) {
      return Optional.empty();
    }
    MrpMethod method = new MrpMethod(incumbent, pheromone);
    method.findFirstPlan();
    return Optional.of(method);
  }

  private static Optional<Network> network(Incumbent<?> incumbent) {
    Instance instance = incumbent.instance();
    Require.heapFor(
        "planning "
            + instance.products()
            + " products over "
            + instance.sites()
            + " sites and "
            + instance.periods()
            + " periods",
        BYTES_PER_ARC * Network.arcs(instance));
    return Network.of(instance, incumbent.search()).filter(Network::canServeAll);
  }
}

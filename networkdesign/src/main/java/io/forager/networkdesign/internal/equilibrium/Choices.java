package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.random.SplitMix;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.RoadGraph;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The choices that travellers face. A choice is a set of options, each the links of one route that
 * not all the others share. Many pairs face the same choice, such as the two ways round a block; it
 * is kept once with their flows pooled, so one shift moves them all.
 */
public final class Choices {
  /** By choice: its first option. One more entry closes the last. */
  int[] firstOption = new int[16];

  /** By option: its first place in {@link #links}. One more entry closes the last. */
  int[] firstLink = new int[16];

  int[] links = new int[64];
  double[] flows = new double[16];

  /** By option: the weighted tolls and lengths of its links, and the time of its turns. */
  double[] charges = new double[16];

  int count;

  private final RoadGraph graph;
  private final LinkCosts costs;
  private final KeyIndex index = new KeyIndex();
  private final int[] uses;
  private double[] flowsBefore = new double[0];

  /** By origin and pair: its choice, where it has several routes. */
  private final int[][] choiceOf;

  Choices(Network network, LinkCosts costs) {
    this.costs = costs;
    graph = network.graph;
    uses = new int[network.links()];
    choiceOf =
        network.origins.stream().map(origin -> new int[origin.demand.length]).toArray(int[][]::new);
  }

  /** Hears of two options in use, between which flow can move either way. */
  @FunctionalInterface
  public interface DetourVisitor {
    /** Takes the links of both options. */
    void visit(int[] gaining, int[] losing);
  }

  /** Shows each option in use beside the first such option of its choice. */
  public void forEachDetour(DetourVisitor visitor) {
    for (int choice = 0; choice < count; choice++) {
      int base = -1;
      for (int option = firstOption[choice]; option < firstOption[choice + 1]; option++) {
        if (flows[option] > 0 && base >= 0) {
          visitor.visit(linksOf(option), linksOf(base));
        } else if (flows[option] > 0) {
          base = option;
        }
      }
    }
  }

  /** Pools the pairs that have several routes; false if time ran out. */
  boolean gather(List<OriginRoutes> origins, BooleanSupplier timeIsUp) {
    count = 0;
    index.clear();
    for (int origin = 0; origin < origins.size(); origin++) {
      if (timeIsUp.getAsBoolean()) {
        return false;
      }
      gather(origins.get(origin), choiceOf[origin]);
    }
    if (flowsBefore.length < flows.length) {
      flowsBefore = new double[flows.length];
    }
    System.arraycopy(flows, 0, flowsBefore, 0, firstOption[count]);
    return true;
  }

  private void gather(OriginRoutes from, int[] choices) {
    RouteList routes = from.routes;
    for (int pair = 0; pair < choices.length; pair++) {
      int first = routes.first[pair];
      int end = routes.first[pair + 1];
      if (end - first > 1) {
        long key = from.origin.fleet;
        for (int route = first + 1; route < end; route++) {
          key = SplitMix.mix(key + 1) + routes.keys[route] - routes.keys[first];
        }
        int choice = index.putIfAbsent(SplitMix.mix(key), count);
        // Should two keys ever collide, the shift is a poor one, but every trip keeps a route.
        if (choice == count || firstOption[choice + 1] - firstOption[choice] != end - first) {
          choice = addChoice(from, first, end);
        }
        choices[pair] = choice;
        for (int route = first; route < end; route++) {
          flows[firstOption[choice] + route - first] += routes.flows[route];
        }
      }
    }
  }

  /** Hands the shifts back to one origin's routes: each loses its share of what its option lost. */
  void scatter(int origin, RouteList routes) {
    int[] choices = choiceOf[origin];
    for (int pair = 0; pair < choices.length; pair++) {
      int first = routes.first[pair];
      int end = routes.first[pair + 1];
      if (end - first > 1) {
        scatter(routes.flows, first, end, firstOption[choices[pair]] - first);
      }
    }
  }

  private void scatter(double[] routeFlows, int first, int end, int toOption) {
    double gained = 0;
    for (int option = first + toOption; option < end + toOption; option++) {
      gained += flows[option] > flowsBefore[option] ? flows[option] - flowsBefore[option] : 0;
    }
    if (gained == 0) {
      return;
    }
    double freed = 0;
    for (int route = first; route < end; route++) {
      int option = route + toOption;
      if (flows[option] < flowsBefore[option]) {
        double kept = routeFlows[route] * (flows[option] / flowsBefore[option]);
        freed += routeFlows[route] - kept;
        routeFlows[route] = kept;
      }
    }
    for (int route = first; route < end; route++) {
      double gain = flows[route + toOption] - flowsBefore[route + toOption];
      routeFlows[route] += gain > 0 ? freed * (gain / gained) : 0;
    }
  }

  private int addChoice(OriginRoutes from, int first, int end) {
    RouteTree tree = from.tree;
    int[] ends = from.routes.ends;
    int fork = ends[first];
    for (int route = first + 1; route < end; route++) {
      fork = tree.fork(fork, ends[route]);
    }
    int option = firstOption[count];
    int begin = firstLink[option];
    int place = begin;
    makeRoom(option + end - first);
    double[] penalties = graph.penalties[from.origin.fleet];
    for (int route = first; route < end; route++) {
      if (links.length < place + graph.arcs.nodes()) {
        // Both arrays live while one is copied, beside routes of about that size.
        Require.heapFor("balancing the routes of this network", 16.0 * place);
        links = Arrays.copyOf(links, place + place / 2 + graph.arcs.nodes());
      }
      charges[option] = 0;
      for (int step = ends[route]; step != fork; step = tree.parents[step]) {
        int link = graph.linkOf(tree.arcs[step]);
        charges[option] += penalties[tree.arcs[step]];
        if (link != RoadGraph.NO_LINK) {
          links[place++] = link;
          uses[link]++;
        }
      }
      firstLink[++option] = place;
    }
    firstOption[count + 1] = option;
    dropSharedLinks(costs.charges[from.origin.fleet]);
    for (int at = begin; at < firstLink[option]; at++) {
      uses[links[at]] = 0;
    }
    return count++;
  }

  /**
   * Takes the links that all options share out of the choice being added, and clears their counts.
   */
  private void dropSharedLinks(double[] linkCharges) {
    int options = firstOption[count + 1] - firstOption[count];
    int read = firstLink[firstOption[count]];
    int write = read;
    for (int option = firstOption[count]; option < firstOption[count + 1]; option++) {
      boolean last = option == firstOption[count + 1] - 1;
      double charge = 0;
      for (; read < firstLink[option + 1]; read++) {
        int link = links[read];
        if (uses[link] < options) {
          links[write++] = link;
          charge += linkCharges[link];
        } else if (last) {
          uses[link] = 0;
        }
      }
      firstLink[option + 1] = write;
      charges[option] += charge;
      flows[option] = 0;
    }
  }

  private void makeRoom(int options) {
    if (firstLink.length <= options) {
      int length = options + options / 2 + 1;
      firstOption = Arrays.copyOf(firstOption, length);
      firstLink = Arrays.copyOf(firstLink, length);
      flows = Arrays.copyOf(flows, length);
      charges = Arrays.copyOf(charges, length);
    }
  }

  private int[] linksOf(int option) {
    return Arrays.copyOfRange(links, firstLink[option], firstLink[option + 1]);
  }
}

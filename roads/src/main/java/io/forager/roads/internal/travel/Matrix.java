package io.forager.roads.internal.travel;

import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.core.internal.work.ScratchPool;
import io.forager.core.internal.work.Workers;
import io.forager.roads.internal.osm.Streets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All legs between two lists of places. One shortest-path tree (Dijkstra, 1959) is grown from each
 * place of the shorter list, and only until it has reached all of the other.
 */
public final class Matrix implements Legs {
  private final RoadGraph roads;
  private final List<Place> origins;
  private final List<Place> destinations;

  /** Whether the trees grow from the destinations, against the direction of travel. */
  private final boolean isReversed;

  /** By the tree's root, and then by the place reached. */
  private final double[][] minutes;

  private final double[][] kilometres;

  /** Works out every leg. */
  public Matrix(Streets streets, List<Place> origins, List<Place> destinations, int threads) {
    Require.heapFor(
        "the ways from " + origins.size() + " places to " + destinations.size(),
        2.0 * Double.BYTES * origins.size() * destinations.size());
    roads = new RoadGraph(streets, Stream.concat(origins.stream(), destinations.stream()));
    this.origins = List.copyOf(origins);
    this.destinations = List.copyOf(destinations);
    isReversed = destinations.size() < origins.size();
    int[] roots = (isReversed ? destinations : origins).stream().mapToInt(roads::node).toArray();
    int[] targets = (isReversed ? origins : destinations).stream().mapToInt(roads::node).toArray();
    minutes = new double[roots.length][targets.length];
    kilometres = new double[roots.length][targets.length];
    Digraph graph = roads.digraph(isReversed);
    ScratchPool<Tree> trees = new ScratchPool<>(() -> new Tree(graph, targets));
    try (Workers workers = new Workers(threads, null)) {
      workers
          .newLoop()
          .run(
              roots.length,
              root -> {
                Tree tree = trees.borrow();
                tree.grow(roots[root], minutes[root], kilometres[root]);
                trees.giveBack(tree);
              });
    }
  }

  @Override
  public double minutes(int origin, int destination) {
    return isReversed ? minutes[destination][origin] : minutes[origin][destination];
  }

  @Override
  public double kilometres(int origin, int destination) {
    return isReversed ? kilometres[destination][origin] : kilometres[origin][destination];
  }

  @Override
  public List<String> warnings() {
    int[] closedFrom = new int[origins.size()];
    int[] closedTo = new int[destinations.size()];
    for (int origin = 0; origin < origins.size(); origin++) {
      for (int destination = 0; destination < destinations.size(); destination++) {
        if (Double.isInfinite(minutes(origin, destination))) {
          closedFrom[origin]++;
          closedTo[destination]++;
        }
      }
    }
    Set<Place> cutOff = new LinkedHashSet<>();
    // One island leaves every place with a closed leg, and only the island is to be named.
    for (double share : new double[] {0.5, 0}) {
      if (cutOff.isEmpty()) {
        cutOff.addAll(closedBeyond(share * destinations.size(), origins, closedFrom));
        cutOff.addAll(closedBeyond(share * origins.size(), destinations, closedTo));
      }
    }
    return Stream.concat(
            cutOff.stream()
                .map(
                    place ->
                        place
                            + " is cut off from other places, with no road there or none back;"
                            + " check its position, or give a larger map"),
            roads.warnings.stream())
        .toList();
  }

  private static List<Place> closedBeyond(double most, List<Place> places, int[] closedLegs) {
    return IntStream.range(0, places.size())
        .filter(place -> closedLegs[place] > most)
        .mapToObj(places::get)
        .toList();
  }

  /** One thread's work space. */
  private final class Tree {
    private final Digraph graph;
    private final Dijkstra paths;
    private final int[] targets;
    private final BitSet isTarget = new BitSet();
    private final double[] minutesTo;
    private final double[] kilometresTo;
    private int targetsLeft;

    Tree(Digraph graph, int[] targets) {
      this.graph = graph;
      this.targets = targets;
      paths = new Dijkstra(graph);
      Arrays.stream(targets).forEach(isTarget::set);
      minutesTo = new double[graph.nodes()];
      kilometresTo = new double[graph.nodes()];
    }

    void grow(int root, double[] minutesOut, double[] kilometresOut) {
      targetsLeft = isTarget.cardinality();
      paths.runUntil(root, roads.costs, node -> isTarget.get(node) && --targetsLeft == 0);
      minutesTo[root] = 0;
      kilometresTo[root] = 0;
      for (int rank = 1; rank < paths.reached(); rank++) {
        int node = paths.nodeAt(rank);
        int arc = paths.arcInto(node);
        minutesTo[node] = minutesTo[graph.tail(arc)] + roads.minutes[arc];
        kilometresTo[node] = kilometresTo[graph.tail(arc)] + roads.kilometres[arc];
      }
      for (int at = 0; at < targets.length; at++) {
        boolean isReached = Double.isFinite(paths.distance(targets[at]));
        minutesOut[at] = isReached ? rounded(minutesTo[targets[at]]) : Double.POSITIVE_INFINITY;
        kilometresOut[at] =
            isReached ? rounded(kilometresTo[targets[at]]) : Double.POSITIVE_INFINITY;
      }
    }
  }

  /** To a metre or 0.06 s, which is finer than any map and keeps a saved table short. */
  private static double rounded(double figure) {
    return Math.rint(figure * 1000) / 1000;
  }
}

package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the junctions that turn rules affect, and lays out their part of a {@link RoadGraph}. */
final class Junctions {
  /** By link: the vertex where it starts, which is its node. */
  final int[] tails;

  /** By link: the vertex where it ends. */
  final int[] heads;

  /** By node. */
  final boolean[] terminal;

  /** By node: the vertex where trips end. */
  final int[] arrivals;

  final List<Integer> nodeOfVertex = new ArrayList<>();
  final List<Movement> movements = new ArrayList<>();

  /** A turn from an approach onto a link, or the end of a trip there. */
  static final class Movement {
    final int approach;
    final int link;

    /** By class. */
    final double[] penalties;

    private Movement(int approach, int link, double[] penalties) {
      this.approach = approach;
      this.link = link;
      this.penalties = penalties;
    }

    boolean isFree() {
      return Arrays.stream(penalties).allMatch(penalty -> penalty == 0);
    }

    private boolean isAllowed() {
      return Arrays.stream(penalties).anyMatch(Double::isFinite);
    }
  }

  /** The junctions with every turn free. */
  Junctions(LinkList links, Predicate<String> isTerminal) {
    Ids nodes = links.nodes;
    tails = links.roads().stream().map(Road::from).mapToInt(nodes::find).toArray();
    heads = links.roads().stream().map(Road::to).mapToInt(nodes::find).toArray();
    terminal = new boolean[nodes.size()];
    arrivals = IntStream.range(0, nodes.size()).toArray();
    for (int node = 0; node < nodes.size(); node++) {
      terminal[node] = isTerminal.test(nodes.get(node));
      nodeOfVertex.add(node);
    }
  }

  /** Expands the junctions at which some turn is not free for one of so many classes. */
  void expand(Function<Turn, double[]> penaltiesOf, Set<Integer> tripEnds, int fleets) {
    Digraph forwards = new Digraph(terminal.length, tails, heads);
    Digraph backwards = new Digraph(terminal.length, heads, tails);
    for (int node = 0; node < terminal.length; node++) {
      if (terminal[node]) {
        continue;
      }
      Map<Integer, List<Movement>> turns = new LinkedHashMap<>();
      for (int inbound : linksAt(backwards, node)) {
        turns.put(inbound, turnsFrom(inbound, forwards, penaltiesOf));
      }
      boolean needsArrival =
          tripEnds.contains(node) && !turns.values().stream().allMatch(Junctions::areFree);
      if (needsArrival) {
        arrivals[node] = addVertex(node);
      }
      turns.forEach(
          (inbound, own) -> {
            if (needsArrival || !areFree(own)) {
              heads[inbound] = addVertex(heads[inbound]);
              own.stream().filter(Movement::isAllowed).forEach(movements::add);
            }
            if (needsArrival) {
              movements.add(new Movement(inbound, RoadGraph.NO_LINK, new double[fleets]));
            }
          });
    }
  }

  /** No trip turns back into the centroid that it has just left, so that turn needs no rule. */
  private List<Movement> turnsFrom(
      int inbound, Digraph forwards, Function<Turn, double[]> penaltiesOf) {
    return Arrays.stream(linksAt(forwards, forwards.head(inbound)))
        .filter(onto -> forwards.head(onto) != tails[inbound] || !terminal[tails[inbound]])
        .mapToObj(onto -> new Movement(inbound, onto, penaltiesOf.apply(new Turn(inbound, onto))))
        .toList();
  }

  private int addVertex(int node) {
    nodeOfVertex.add(node);
    return nodeOfVertex.size() - 1;
  }

  private static boolean areFree(List<Movement> turns) {
    return turns.stream().allMatch(Movement::isFree);
  }

  private static int[] linksAt(Digraph graph, int node) {
    return IntStream.range(graph.firstSlot(node), graph.firstSlot(node + 1))
        .map(graph::arcAt)
        .toArray();
  }
}

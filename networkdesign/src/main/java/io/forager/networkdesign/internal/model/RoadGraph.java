package io.forager.networkdesign.internal.model;

import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The graph on which routes are sought. Its first vertices are the nodes and its first arcs the
 * links, and without turn penalties or bans that is all.
 *
 * <p>A link from which some turn is not free is an approach: it ends at a vertex of its own. From
 * there an arc for each allowed turn stands for that turn together with the link it leads onto, as
 * in Caldwell, "On finding minimum routes in a network with turn penalties" (1961). So a route has
 * no more arcs than links, and no link twice. Where trips end beside an approach, arcs without a
 * link lead to a vertex of arrival.
 */
public final class RoadGraph {
  /** The link of an arc of arrival, and the approach of an arc that leaves a node. */
  public static final int NO_LINK = -1;

  public final Digraph arcs;

  /** By vertex: whether no route may pass through it. */
  public final boolean[] terminal;

  /** By class and arc: the time that its turn takes, or infinity where the class may not turn. */
  public final double[][] penalties;

  private final int links;
  private final int[] linkOfArc;
  private final int[] approachOfArc;
  private final int[] nodeOfVertex;
  private final int[] arrivals;
  private final int[] alike;

  RoadGraph(Junctions junctions, int fleets) {
    links = junctions.heads.length;
    nodeOfVertex = junctions.nodeOfVertex.stream().mapToInt(Integer::intValue).toArray();
    arrivals = junctions.arrivals;
    terminal = Arrays.copyOf(junctions.terminal, nodeOfVertex.length);
    int count = links + junctions.movements.size();
    int[] tails = Arrays.copyOf(junctions.tails, count);
    int[] heads = Arrays.copyOf(junctions.heads, count);
    linkOfArc = IntStream.range(0, count).toArray();
    alike = linkOfArc.clone();
    approachOfArc = new int[count];
    Arrays.fill(approachOfArc, NO_LINK);
    penalties = new double[fleets][count];
    for (int arc = links; arc < count; arc++) {
      Junctions.Movement movement = junctions.movements.get(arc - links);
      tails[arc] = heads[movement.approach];
      heads[arc] =
          movement.link == NO_LINK ? arrivals[nodeOfVertex[tails[arc]]] : heads[movement.link];
      linkOfArc[arc] = movement.link;
      approachOfArc[arc] = movement.approach;
      alike[arc] = movement.isFree() ? movement.link : arc;
      for (int fleet = 0; fleet < fleets; fleet++) {
        penalties[fleet][arc] = movement.penalties[fleet];
      }
    }
    arcs = new Digraph(nodeOfVertex.length, tails, heads);
  }

  /** Whether some link is an approach. */
  public boolean hasTurns() {
    return nodeOfVertex.length > arrivals.length;
  }

  /** The link that an arc drives along, or {@link #NO_LINK}. */
  public int linkOf(int arc) {
    return linkOfArc[arc];
  }

  /** The approach that an arc turns from, or {@link #NO_LINK}. */
  public int approachOf(int arc) {
    return approachOfArc[arc];
  }

  /** A number that arcs share if they drive along the same link and turn for free. */
  public int kindOf(int arc) {
    return alike[arc];
  }

  /** Whether a link ends at a vertex of its own. */
  public boolean isApproach(int link) {
    return arcs.head(link) >= arrivals.length;
  }

  /** The node at which a vertex lies. */
  public int nodeOf(int vertex) {
    return nodeOfVertex[vertex];
  }

  /** The vertex where trips to a zone's node end. They start at the node's own. */
  public int arrivalAt(int node) {
    return arrivals[node];
  }

  /** Work space for shortest paths. */
  public Dijkstra dijkstra() {
    return new Dijkstra(arcs, terminal);
  }

  /** Adds flows by arc to flows by link. */
  public void addByLink(double[] byArc, double[] byLink) {
    for (int link = 0; link < links; link++) {
      byLink[link] += byArc[link];
    }
    for (int arc = links; arc < byArc.length; arc++) {
      if (linkOfArc[arc] != NO_LINK) {
        byLink[linkOfArc[arc]] += byArc[arc];
      }
    }
  }

  /** Writes what each arc costs a class: the time and the charge of its link, and its turn. */
  public void priceArcs(int fleet, double[] times, double[] charges, double[] costs) {
    for (int link = 0; link < links; link++) {
      costs[link] = times[link] + charges[link];
    }
    for (int arc = links; arc < costs.length; arc++) {
      costs[arc] = penalties[fleet][arc] + (linkOfArc[arc] == NO_LINK ? 0 : costs[linkOfArc[arc]]);
    }
  }

  /**
   * Flows by arc from those by link and by turn. What no turn brings onto a link starts at its
   * node, and what no turn takes off an approach ends its trip, if trips end there.
   */
  public double[] byArc(double[] byLink, Map<Turn, Double> byTurn) {
    double[] flows = Arrays.copyOf(byLink, arcs.arcs());
    double[] unturned = byLink.clone();
    for (int arc = links; arc < flows.length; arc++) {
      int approach = approachOfArc[arc];
      if (linkOfArc[arc] == NO_LINK) {
        // An approach's arc of arrival comes after its turns.
        flows[arc] = unturned[approach];
      } else {
        flows[arc] = byTurn.getOrDefault(new Turn(approach, linkOfArc[arc]), 0.0);
        flows[linkOfArc[arc]] -= flows[arc];
        unturned[approach] -= flows[arc];
      }
    }
    return flows;
  }

  /** Whether another graph has the same vertices and arcs. */
  public boolean hasShapeOf(RoadGraph other) {
    return Arrays.equals(terminal, other.terminal)
        && hasTurnsOf(other)
        && IntStream.range(0, arcs.arcs())
            .allMatch(
                arc ->
                    arcs.tail(arc) == other.arcs.tail(arc)
                        && arcs.head(arc) == other.arcs.head(arc));
  }

  /** Whether each arc stands for the same turn and link in another graph. */
  public boolean hasTurnsOf(RoadGraph other) {
    return Arrays.equals(linkOfArc, other.linkOfArc)
        && Arrays.equals(approachOfArc, other.approachOfArc);
  }
}

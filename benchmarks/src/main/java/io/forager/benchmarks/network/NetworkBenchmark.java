package io.forager.benchmarks.network;

import io.forager.core.internal.graph.Dijkstra;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.Link;
import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The hot loops of assignment, on a generated city of 2,600 links and 100 zones. */
@State(Scope.Thread)
public class NetworkBenchmark {
  private final Network network;
  private final Dijkstra tree;
  private final double[] lengths;
  private final GradientProjection projection;

  private int source;

  /** Builds the city and all work space. */
  public NetworkBenchmark() {
    AssignmentProblem city = City.generate(25, 100, 1);
    // The loops under test work on the internal form, which the public problem does not give away.
    NetworkDraft draft = new NetworkDraft();
    for (Link link : city.links()) {
      double delay = link.time(link.capacity()) - link.time(0);
      draft.links.add(
          Road.of(
              link.from(),
              link.to(),
              PowerDelay.additive(link.time(0), delay, PowerDelay.USUAL_POWER),
              link.capacity()));
    }
    List<String> zones = city.nodes().stream().filter(node -> node.startsWith("z")).toList();
    zones.forEach(
        origin ->
            zones.forEach(
                destination ->
                    draft.demand.addBetweenNodes(
                        draft.fleet(Fleet.DEFAULT_NAME), origin, destination, 8)));
    network = Network.of(draft);
    tree = network.graph.dijkstra();
    lengths = network.roads.stream().mapToDouble(road -> road.time(0)).toArray();
    projection = new GradientProjection(network, () -> false);
  }

  /** One shortest-path tree. */
  @Benchmark
  public int shortestPathTree() {
    source = (source + 1) % network.nodes.size();
    tree.run(source, lengths);
    return tree.reached();
  }

  /** One equilibrium from an empty network to a gap of 1e-10. */
  @Benchmark
  public double equilibrium() {
    projection.start();
    return projection.converge(1e-10);
  }
}

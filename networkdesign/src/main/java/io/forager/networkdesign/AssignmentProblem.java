package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Reading;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.FlowAudit;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.NetworkMap;
import io.forager.networkdesign.internal.model.Turn;
import io.forager.networkdesign.internal.model.TurnRules;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A road network and the trips to be made on it. Immutable.
 *
 * <p>Wherever a link is named, give its id, or "from-to" if no other link has those ends.
 */
public final class AssignmentProblem {
  final Network network;

  AssignmentProblem(Network network) {
    this.network = network;
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return network.reading;
  }

  /** Starts an empty network. */
  public static Builder builder() {
    return new Builder(new NetworkDraft());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(network.toDraft());
  }

  /** The links in input order, and after them the connectors of any virtual centroids. */
  public List<Link> links() {
    return network.roads.stream().map(Link::new).toList();
  }

  /** The link at an index, counted from 0 in input order. */
  public Link link(int index) {
    return new Link(network.roads.get(index));
  }

  /** The index of a named link. */
  public int linkIndex(String link) {
    return network.link(link);
  }

  /** The nodes in the order that the links first name them. */
  public List<String> nodes() {
    return network.nodes.list();
  }

  /**
   * The zones that results name: those of the demand, and any others that were defined beside them.
   */
  public List<String> zones() {
    return List.copyOf(network.zones.keySet());
  }

  /** The node where a zone's trips start and end. That of a virtual centroid is "zone ID". */
  public String centroid(String zone) {
    Integer node = network.zones.get(zone);
    if (node == null) {
      throw new InputException(
          "zone " + Words.quote(zone) + " is unknown; " + Words.suggest(zone, zones()));
    }
    return network.nodes.get(node);
  }

  /** The names of the vehicle classes. */
  public List<String> vehicleClasses() {
    return network.fleets.stream().map(Fleet::name).toList();
  }

  /** A node's x and y, if they were given. */
  public Optional<double[]> position(String node) {
    return new NetworkMap(network).position(node);
  }

  /** Whether the positions look like longitudes and latitudes. */
  public boolean isGeographic() {
    return new NetworkMap(network).isGeographic();
  }

  /** The room that one vehicle of a class takes. Flows and total costs count it so. */
  public double carEquivalents(String vehicleClass) {
    return network.fleets.get(network.fleet(vehicleClass)).carEquivalents();
  }

  /** The positions along the link with this index, if its ends have any: its geometry, or those. */
  public Optional<double[][]> line(int index) {
    return new NetworkMap(network)
        .line(index)
        .map(line -> line.stream().map(double[]::clone).toArray(double[][]::new));
  }

  /**
   * Your own flows: for each vehicle class in turn, its vehicles on each link in input order. They
   * have no turning volumes, so {@link #check} faults them where turns are penalised or banned.
   */
  public Flows flows(double[]... vehicles) {
    if (vehicles.length != network.fleets.size()
        || Arrays.stream(vehicles).anyMatch(own -> own.length != network.links())) {
      throw new InputException(
          "the flows do not fit the problem; give "
              + Words.count(network.fleets.size(), "array")
              + " of "
              + Words.count(network.links(), "flow")
              + ", one for each vehicle class");
    }
    double[][] byFleet = new double[vehicles.length][];
    for (int fleet = 0; fleet < vehicles.length; fleet++) {
      double cars = network.fleets.get(fleet).carEquivalents();
      double[] byLink =
          Arrays.stream(vehicles[fleet])
              .map(flow -> Require.finite("a flow", flow) * cars)
              .toArray();
      byFleet[fleet] = network.graph.byArc(byLink, Map.of());
    }
    return new Flows(network, byFleet, List.of(), List.of());
  }

  /**
   * Prices flows, and checks signs, bans, turns, closed zones and each class's balance at every
   * node. The objective is Beckmann's integral; for a system optimum or with interactions it is the
   * total cost. Flows need not be in equilibrium: see {@link Flows#gap}.
   */
  public Verdict check(Flows flows) {
    FlowAudit audit = new FlowAudit(network, flows.fittingFlows(network));
    return audit.verdict(audit.gap());
  }

  /** Collects a problem. Add links and vehicle classes before whatever names them. */
  public static final class Builder {
    final NetworkDraft draft;

    Builder(NetworkDraft draft) {
      this.draft = draft;
    }

    /** Adds a link, and its nodes if they are new. Links may run in parallel. */
    public Builder link(Link link) {
      draft.links.add(link.road);
      return this;
    }

    /** Adds a vehicle class. */
    public Builder vehicleClass(VehicleClass vehicleClass) {
      draft.add(vehicleClass.fleet);
      return this;
    }

    /** Adds trips of the class "car". Repeated pairs add up; trips within one zone are left out. */
    public Builder demand(String origin, String destination, double trips) {
      return demand(Fleet.DEFAULT_NAME, origin, destination, trips);
    }

    /** Adds trips of a class between two nodes, in vehicles. */
    public Builder demand(String vehicleClass, String origin, String destination, double trips) {
      draft.demand.addBetweenNodes(draft.fleet(vehicleClass), origin, destination, trips);
      return this;
    }

    /**
     * Defines a zone by its nodes. One of several nodes gets a virtual centroid, so that its trips
     * start and end at whichever suits them.
     */
    public Builder zone(String zone, String... nodes) {
      for (String node : nodes) {
        if (!draft.links.hasNode(node)) {
          throw new InputException(
              "node %s of zone %s is on no link; correct the id, or add its links first"
                  .formatted(Words.quote(node), Words.quote(zone)));
        }
        draft.zones.add(zone, node);
        draft.zones.keepOpen(node);
      }
      return this;
    }

    /**
     * Adds trips of a class, such as "car", between two zones. If none is defined, each node is
     * one.
     */
    public Builder zoneDemand(
        String vehicleClass, String origin, String destination, double trips) {
      draft.demand.addBetweenZones(draft.fleet(vehicleClass), origin, destination, trips);
      return this;
    }

    /** Lists the turn from one link onto the next, with the time that it takes. */
    public Builder turn(String fromLink, String toLink, double penalty) {
      return listTurn(
          fromLink,
          toLink,
          Require.nonNegative("the penalty of the turn from link " + fromLink, penalty));
    }

    /** Bans the turn from one link onto the next. */
    public Builder bannedTurn(String fromLink, String toLink) {
      return listTurn(fromLink, toLink, TurnRules.BANNED);
    }

    /** Bans every turn that is not listed. By default those are free. */
    public Builder onlyListedTurns(boolean wanted) {
      draft.turns.onlyListed(wanted);
      return this;
    }

    /** Notes the vehicles that were counted on a link, for {@link Flows#countFit}. */
    public Builder count(String link, double vehicles) {
      draft.count(List.of(draft.links.indexOf(link)), vehicles);
      return this;
    }

    /** Multiplies all demand. Default 1. */
    public Builder demandFactor(double factor) {
      draft.demandFactor(factor);
      return this;
    }

    /** Adds this share of another link's flow to the flow that sets a link's time. */
    public Builder interaction(String link, String other, double weight) {
      draft.interact(link, other, weight);
      return this;
    }

    /** Lets routes start or end at a node, but not pass through it. */
    public Builder noThroughTraffic(String node) {
      draft.closeToThroughTraffic(node);
      return this;
    }

    /**
     * Closes to through traffic every node whose id is a lower number. The default, 1, closes none.
     */
    public Builder firstThruNode(int number) {
      draft.firstThruNode(number);
      return this;
    }

    /**
     * The time that a unit of toll is worth, to classes without a weight of their own. Default 0.
     */
    public Builder tollWeight(double weight) {
      draft.tollWeight(weight);
      return this;
    }

    /** The time that a unit of length is worth. Default 0. */
    public Builder distanceWeight(double weight) {
      draft.distanceWeight(weight);
      return this;
    }

    /** Asks for the flows of least total cost in place of the user equilibrium. */
    public Builder systemOptimum(boolean wanted) {
      draft.systemOptimum(wanted);
      return this;
    }

    /** Puts a node on the map, for pictures. */
    public Builder position(String node, double east, double north) {
      draft.place(node, east, north);
      return this;
    }

    /** Builds the problem, once every trip is found to have a route. */
    public AssignmentProblem build() {
      return new AssignmentProblem(Network.of(draft));
    }

    private Builder listTurn(String fromLink, String toLink, double penalty) {
      Turn turn = new Turn(draft.links.indexOf(fromLink), draft.links.indexOf(toLink));
      draft.turns.add(draft.links, turn, penalty, Set.of());
      return this;
    }
  }
}

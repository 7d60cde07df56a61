package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Reading;
import io.forager.networkdesign.internal.model.Draft;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.FlowAudit;
import io.forager.networkdesign.internal.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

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
    return new Builder(new Draft());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(network.toDraft());
  }

  /** The links in input order. */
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

  /** The names of the vehicle classes. */
  public List<String> vehicleClasses() {
    return network.fleets.stream().map(Fleet::name).toList();
  }

  /** A node's x and y, if they were given. */
  public Optional<double[]> position(String node) {
    return network.position(node).map(at -> new double[] {at.east(), at.north()});
  }

  /** Your own flows: for each vehicle class in turn, its vehicles on each link in input order. */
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
    Arrays.setAll(
        byFleet,
        fleet ->
            Arrays.stream(vehicles[fleet])
                .map(
                    flow ->
                        Require.finite("a flow", flow) * network.fleets.get(fleet).carEquivalents())
                .toArray());
    return new Flows(network, byFleet, List.of(), List.of());
  }

  /**
   * Prices flows, and checks signs, bans, closed zones and each class's balance at every node. The
   * objective is Beckmann's integral; for a system optimum or with interactions it is the total
   * cost. Flows need not be in equilibrium: see {@link Flows#gap}.
   */
  public Verdict check(Flows flows) {
    FlowAudit audit = new FlowAudit(network, flows.fittingFlows(network));
    return audit.verdict(audit.gap());
  }

  /** Collects a problem. Add links and vehicle classes before whatever names them. */
  public static final class Builder {
    final Draft draft;

    Builder(Draft draft) {
      this.draft = draft;
    }

    /** Adds a link, and its nodes if they are new. Links may run in parallel. */
    public Builder link(Link link) {
      draft.add(link.road);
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

    /** Adds trips of a class, in vehicles. */
    public Builder demand(String vehicleClass, String origin, String destination, double trips) {
      draft.addTrips(draft.fleet(vehicleClass), origin, destination, trips);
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
      return new AssignmentProblem(new Network(draft));
    }
  }
}

package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A network while builders and readers fill it. Links come before whatever refers to them. */
public final class NetworkDraft {
  public final LinkList links = new LinkList();
  public final Zones zones = new Zones(links);
  public final Demand demand = new Demand(links, zones);
  public final TurnRules turns = new TurnRules();
  public final Uses uses = new Uses();

  final List<Fleet> fleets = new ArrayList<>();
  final List<Interaction> interactions = new ArrayList<>();
  final Map<Integer, TrafficCount> counts = new TreeMap<>();
  final Map<String, Position> positions = new HashMap<>();

  /** By the id of a link, which may be one that a project adds. */
  final Map<String, List<double[]>> lines = new HashMap<>();

  final Set<String> terminals = new HashSet<>();
  final List<Road> offered = new ArrayList<>();

  double tollWeight;
  double distanceWeight;
  double demandFactor = 1;
  boolean systemOptimum;
  boolean isSaidToBeInDegrees;
  int firstThruNode = 1;
  Unit timeUnit = Unit.MINUTE;

  private final Ids fleetNames = new Ids("vehicle class");
  private boolean tollWeightStated;
  private LinkConventions conventions = LinkConventions.NONE;
  private Receipt receipt = Receipt.none();

  /** An independent copy. */
  public NetworkDraft copy() {
    NetworkDraft copy = new NetworkDraft();
    copy.links.addAll(links);
    copy.zones.addAll(zones);
    copy.demand.addAll(demand);
    copy.turns.addAll(turns);
    copy.uses.addAll(uses);
    fleets.forEach(copy::add);
    copy.interactions.addAll(interactions);
    copy.counts.putAll(counts);
    copy.positions.putAll(positions);
    copy.lines.putAll(lines);
    copy.offered.addAll(offered);
    copy.terminals.addAll(terminals);
    copy.tollWeight = tollWeight;
    copy.tollWeightStated = tollWeightStated;
    copy.distanceWeight = distanceWeight;
    copy.demandFactor = demandFactor;
    copy.systemOptimum = systemOptimum;
    copy.isSaidToBeInDegrees = isSaidToBeInDegrees;
    copy.firstThruNode = firstThruNode;
    copy.timeUnit = timeUnit;
    copy.conventions = conventions;
    copy.receipt = receipt;
    return copy;
  }

  /** Opens the account of a further file. */
  public Receipt continueReading(ReadOptions options) {
    return receipt.continued(options);
  }

  /** Ends a reading, and keeps its account and its unit of time. */
  public void close(Receipt account) {
    account.finish();
    account.units().of(Quantity.TIME).ifPresent(choice -> timeUnit = choice.unit());
    receipt = account;
  }

  /** The account of its files, with what only the whole network shows. */
  Reading reading(Consumer<Receipt> remarks) {
    return receipt.amended(
        account -> {
          demand.describe(account);
          turns.describe(account);
          remarks.accept(account);
          new ScaleCheck(links.roads(), positions).warn(conventions, account);
          boolean weighed =
              tollWeightStated || fleets.stream().anyMatch(fleet -> fleet.tollWeight() != null);
          if (!weighed && roadsTodayAndOffered().anyMatch(road -> road.toll() > 0)) {
            account.doubt(
                "",
                "",
                "the toll weight is 0, so the tolls change nothing",
                "give --toll-weight, the time that one unit of toll is worth");
          }
        });
  }

  /** Notes a road that a project would leave, so that the account covers its toll and uses. */
  public void offer(Road road) {
    offered.add(road);
  }

  Stream<Road> roadsTodayAndOffered() {
    return Stream.concat(links.roads().stream(), offered.stream());
  }

  /** Adds a vehicle class, and returns its index. */
  public int add(Fleet fleet) {
    fleet.bannedLinks().forEach(links::indexOf);
    int index = fleetNames.add(fleet.name());
    fleets.add(fleet);
    return index;
  }

  /** The names of the classes so far. */
  public List<String> fleetNames() {
    return fleetNames.list();
  }

  /**
   * The index of a class. The default one, and one for a defined use, is made when first needed.
   */
  public int fleet(String name) {
    if (fleetNames.find(name) < 0) {
      Optional<Double> cars = uses.carEquivalents(name);
      if (cars.isPresent() || name.equals(Fleet.DEFAULT_NAME)) {
        add(new Fleet(name, cars.orElse(1.0), null, List.of()));
      }
    }
    return fleetNames.indexOf(name);
  }

  /** Lets a share of another link's flow count in a link's load. */
  public void interact(String link, String other, double weight) {
    String name = "the effect of link " + other + " on link " + link;
    if (links.indexOf(link) == links.indexOf(other)) {
      if (weight != 1) {
        throw new InputException(
            name + " is " + Words.number(weight) + "; a link's own flow counts once, so give 1");
      }
    } else if (Require.nonNegative(name, weight) > 0) {
      interactions.add(new Interaction(links.indexOf(link), links.indexOf(other), weight));
    }
  }

  /** Notes the vehicles that were counted on a link, or on both directions of a road. */
  public void count(List<Integer> directions, double vehicles) {
    String link = links.describe(directions.get(0));
    TrafficCount count =
        new TrafficCount(directions, Require.nonNegative("the count on " + link, vehicles));
    if (counts.putIfAbsent(directions.get(0), count) != null) {
      throw new InputException(link + " has two counts; keep one, or give their mean");
    }
  }

  /** Lets routes start or end at a node, but not pass through it. */
  public void closeToThroughTraffic(String node) {
    if (!links.hasNode(node)) {
      throw offTheNetwork(node);
    }
    terminals.add(node);
  }

  /** Closes every node with a lower number to through traffic. */
  public void firstThruNode(int number) {
    firstThruNode = Require.atLeast("the first thru node", number, 0);
  }

  /** Says that positions are longitudes and latitudes, however few digits they have. */
  public void takePositionsAsDegrees() {
    isSaidToBeInDegrees = true;
  }

  /** Puts a node on the map. */
  public void place(String node, double east, double north) {
    positions.put(
        node,
        new Position(
            Require.finite("x of node " + node, east), Require.finite("y of node " + node, north)));
  }

  /**
   * Draws the directions of a road along a line, whose ends place its nodes unless something else
   * does. The line runs from the first node to the second, unless one that is placed says
   * otherwise.
   */
  public void trace(List<Road> directions, String from, String to, List<double[]> line) {
    directions.forEach(road -> lines.put(road.id(), line));
    Position first = Position.of(line.get(0));
    Position last = Position.of(line.get(line.size() - 1));
    boolean isReversed = liesNearer(from, last, first) || liesNearer(to, first, last);
    positions.putIfAbsent(from, isReversed ? last : first);
    positions.putIfAbsent(to, isReversed ? first : last);
  }

  private boolean liesNearer(String node, Position one, Position other) {
    Position placed = positions.get(node);
    return placed != null && placed.distanceTo(one) < placed.distanceTo(other);
  }

  /** Sets the time that a unit of toll is worth. */
  public void tollWeight(double weight) {
    tollWeightStated = true;
    tollWeight = Require.nonNegative("the toll weight", weight);
  }

  /** Sets the time that a unit of length is worth. */
  public void distanceWeight(double weight) {
    distanceWeight = Require.nonNegative("the distance weight", weight);
  }

  /** Multiplies all demand. */
  public void demandFactor(double factor) {
    demandFactor = Require.positive("the demand factor", factor);
  }

  /** Chooses between the least total cost and the user equilibrium. */
  public void systemOptimum(boolean wanted) {
    systemOptimum = wanted;
  }

  /** How the bare figures of its links are meant. */
  public LinkConventions conventions() {
    return conventions;
  }

  /** Notes how the bare figures of its links are meant. */
  public void conventions(LinkConventions meant) {
    conventions = meant;
  }

  /** The error for a node that no link touches. */
  public static InputException offTheNetwork(String node) {
    return new InputException(
        "zone "
            + Words.quote(node)
            + " is on no link of the network; correct the id, or add its links first");
  }
}

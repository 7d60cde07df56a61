package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Reading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A network while builders and readers fill it. Links come before whatever refers to them. */
public final class Draft {
  private static final int AMBIGUOUS = -1;

  final Ids nodes;
  final List<Road> roads = new ArrayList<>();
  final Ids linkIds;
  final List<Fleet> fleets = new ArrayList<>();
  final List<Map<Integer, TripList>> trips = new ArrayList<>();
  final List<Interaction> interactions = new ArrayList<>();
  final Map<String, Position> positions = new HashMap<>();
  final BitSet terminals = new BitSet();
  private final Ids fleetNames;
  private final Map<String, Integer> linksByEnds = new HashMap<>();
  private final Map<Integer, Integer> reverses = new HashMap<>();
  double tollWeight;
  double distanceWeight;
  double demandFactor = 1;
  boolean systemOptimum;
  int firstThruNode = 1;
  private boolean tollWeightStated;
  private double tripsWithinZones;
  private Receipt receipt = Receipt.none();

  /** An empty network. */
  public Draft() {
    nodes = new Ids("node");
    linkIds = new Ids("link");
    fleetNames = new Ids("vehicle class");
  }

  /** An independent copy. */
  public Draft copy() {
    Draft copy = new Draft();
    roads.forEach(copy::add);
    fleets.forEach(copy::add);
    for (int fleet = 0; fleet < fleets.size(); fleet++) {
      Map<Integer, TripList> copied = copy.trips.get(fleet);
      trips.get(fleet).forEach((origin, list) -> copied.put(origin, list.copy()));
    }
    copy.interactions.addAll(interactions);
    copy.reverses.putAll(reverses);
    copy.positions.putAll(positions);
    copy.terminals.or(terminals);
    copy.tollWeight = tollWeight;
    copy.tollWeightStated = tollWeightStated;
    copy.receipt = receipt;
    copy.tripsWithinZones = tripsWithinZones;
    copy.distanceWeight = distanceWeight;
    copy.demandFactor = demandFactor;
    copy.systemOptimum = systemOptimum;
    copy.firstThruNode = firstThruNode;
    return copy;
  }

  /** Opens the account of a further file. */
  public Receipt continueReading(ReadOptions options) {
    return receipt.continued(options);
  }

  /** Ends a reading, and keeps its account. */
  public void close(Receipt account) {
    account.finish();
    receipt = account;
  }

  /** The account of its files, with what the weights make of them. */
  Reading reading() {
    return receipt.amended(
        account -> {
          double total =
              trips.stream()
                  .flatMap(byOrigin -> byOrigin.values().stream())
                  .mapToDouble(TripList::total)
                  .sum();
          account.read(Words.number(total) + (total == 1 ? " trip" : " trips"));
          if (tripsWithinZones > 0) {
            account.assumed(
                "",
                "",
                "trips within a zone use no link, which leaves out "
                    + Words.number(tripsWithinZones));
          }
          boolean weighed =
              tollWeightStated || fleets.stream().anyMatch(fleet -> fleet.tollWeight() != null);
          if (!weighed && roads.stream().anyMatch(road -> road.toll() > 0)) {
            account.doubt(
                "",
                "",
                "the toll weight is 0, so the tolls change nothing",
                "give --toll-weight, the time that one unit of toll is worth");
          }
        });
  }

  /** Adds a link; without an id it takes its position, from 1. Returns its index. */
  public int add(Road road) {
    Road named = road.id().isEmpty() ? road.named(Integer.toString(roads.size() + 1)) : road;
    nodes.intern(road.from());
    nodes.intern(road.to());
    int link = linkIds.add(named.id());
    linksByEnds.merge(road.from() + "-" + road.to(), link, (first, second) -> AMBIGUOUS);
    roads.add(named);
    return link;
  }

  /**
   * Makes a link one direction of a two-way road, by adding the other. Returns that one's index.
   */
  public int addReverse(int link, Road road) {
    int back = add(road.reversed());
    reverses.put(link, back);
    reverses.put(back, link);
    return back;
  }

  /** The other direction of a link that is half of a two-way road. */
  public Optional<Integer> reverseOf(int link) {
    return Optional.ofNullable(reverses.get(link));
  }

  /** The links that a name stands for: both directions if it is the id of a two-way road. */
  public List<String> directionsOf(String name) {
    int link = link(name);
    String id = roads.get(link).id();
    return reverseOf(link)
        .filter(back -> back > link && id.equals(name))
        .map(back -> List.of(id, roads.get(back).id()))
        .orElse(List.of(id));
  }

  /** Adds a vehicle class. */
  public void add(Fleet fleet) {
    fleet.bannedLinks().forEach(this::link);
    fleetNames.add(fleet.name());
    fleets.add(fleet);
    trips.add(new TreeMap<>());
  }

  /** The index of the link with this id, or else of the only one whose ends are "from-to". */
  public int link(String name) {
    Integer byEnds = linksByEnds.get(name);
    if (byEnds == null || linkIds.find(name) >= 0) {
      return linkIds.indexOf(name);
    }
    if (byEnds == AMBIGUOUS) {
      throw new InputException(
          "several links run "
              + Words.quote(name)
              + "; name one by its id, or its position from 1");
    }
    return byEnds;
  }

  /** The index of a class. The default one is made when first needed. */
  public int fleet(String name) {
    if (name.equals(Fleet.DEFAULT_NAME) && fleetNames.find(name) < 0) {
      add(Fleet.plain(name));
    }
    return fleetNames.indexOf(name);
  }

  /** Adds trips. Those that stay within their zone use no link, and are left out. */
  public void addTrips(int fleet, String origin, String destination, double count) {
    if (!(count >= 0 && count < Double.POSITIVE_INFINITY)) {
      Require.nonNegative("the demand from " + origin + " to " + destination, count);
    }
    if (origin.equals(destination)) {
      tripsWithinZones += count;
    } else if (count > 0) {
      int end = zone(destination);
      trips.get(fleet).computeIfAbsent(zone(origin), node -> new TripList()).add(end, count);
    }
  }

  /** Lets a share of another link's flow count in a link's load. */
  public void interact(String link, String other, double weight) {
    String name = "the effect of link " + other + " on link " + link;
    if (link(link) == link(other)) {
      if (weight != 1) {
        throw new InputException(
            name + " is " + Words.number(weight) + "; a link's own flow counts once, so give 1");
      }
    } else if (Require.nonNegative(name, weight) > 0) {
      interactions.add(new Interaction(link(link), link(other), weight));
    }
  }

  /** Lets routes start or end at a node, but not pass through it. */
  public void closeToThroughTraffic(String node) {
    terminals.set(zone(node));
  }

  /** Closes every node with a lower number to through traffic. */
  public void firstThruNode(int number) {
    firstThruNode = Require.atLeast("the first thru node", number, 0);
  }

  /** Puts a node on the map. */
  public void place(String node, double east, double north) {
    positions.put(
        node,
        new Position(
            Require.finite("x of node " + node, east), Require.finite("y of node " + node, north)));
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

  /** The links so far. */
  public List<Road> roads() {
    return Collections.unmodifiableList(roads);
  }

  /** Whether a link starts or ends at this node. */
  public boolean hasNode(String node) {
    return nodes.find(node) >= 0;
  }

  private int zone(String node) {
    int index = nodes.find(node);
    if (index < 0) {
      throw new InputException(
          "zone "
              + Words.quote(node)
              + " is on no link of the network; correct the id, or add its links first");
    }
    return index;
  }
}

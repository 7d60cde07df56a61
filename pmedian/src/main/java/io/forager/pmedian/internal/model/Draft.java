package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem while it is being put together, by a builder or a reader. */
public final class Draft {
  private final Map<String, Client> clients = new LinkedHashMap<>();
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private Links pairs = new Links();
  private Links roads = new Links();
  private double @Nullable [][] matrix;
  private Points.Measure measure = Points.Measure.EUCLIDEAN;
  private double cutoff = Double.POSITIVE_INFINITY;
  private double commonCapacity = Double.POSITIVE_INFINITY;
  private int facilities;

  /** Coordinates; x is longitude on the globe. */
  public record Spot(double east, double north) {}

  /** Whether a site may, must or must not open. */
  public enum Rule {
    CANDIDATE,
    REQUIRED,
    FORBIDDEN
  }

  private record Client(@Nullable Spot spot, double weight, double load) {}

  /** A capacity of NaN means the common one. */
  private record Site(@Nullable Spot spot, Rule rule, double capacity) {}

  /** An independent copy. */
  public Draft copy() {
    Draft copy = new Draft();
    copy.clients.putAll(clients);
    copy.sites.putAll(sites);
    copy.pairs = pairs.copy();
    copy.roads = roads.copy();
    copy.matrix = matrix;
    copy.measure = measure;
    copy.cutoff = cutoff;
    copy.commonCapacity = commonCapacity;
    copy.facilities = facilities;
    return copy;
  }

  /** Adds a client, whose load is its weight. */
  public void addClient(String id, @Nullable Spot spot, double weight) {
    if (!(weight >= 0 && weight <= 1e100)) {
      Require.between("weight of client " + Words.quote(id), weight, 0, 1e100);
    }
    add(clients, "client", id, new Client(spot, weight, weight));
  }

  /** Adds a candidate site. */
  public void addSite(String id, @Nullable Spot spot) {
    add(sites, "site", id, new Site(spot, Rule.CANDIDATE, Double.NaN));
  }

  /** Whether there is such a client. */
  public boolean hasClient(String id) {
    return clients.containsKey(id);
  }

  /** Whether there is such a site. */
  public boolean hasSite(String id) {
    return sites.containsKey(id);
  }

  /** The ids of all clients and sites, in a new set. */
  public Set<String> places() {
    Set<String> places = new LinkedHashSet<>(clients.keySet());
    places.addAll(sites.keySet());
    return places;
  }

  /** A client's weight. */
  public double weight(String id) {
    return known(clients, "client", id).weight();
  }

  /** Sets how much of a site's capacity a client takes. */
  public void setLoad(String id, double load) {
    Client client = known(clients, "client", id);
    clients.put(
        id,
        new Client(
            client.spot(),
            client.weight(),
            Require.nonNegative("load of client " + Words.quote(id), load)));
  }

  /** Requires or forbids a site. */
  public void setRule(String id, Rule rule) {
    Site site = known(sites, "site", id);
    if (site.rule() != Rule.CANDIDATE && site.rule() != rule) {
      throw new InputException(
          "site " + Words.quote(id) + " is both required and forbidden; choose one");
    }
    sites.put(id, new Site(site.spot(), rule, site.capacity()));
  }

  /** Sets one site's capacity. */
  public void setCapacity(String id, double capacity) {
    Site site = known(sites, "site", id);
    sites.put(
        id,
        new Site(
            site.spot(),
            site.rule(),
            Require.nonNegative("capacity of site " + Words.quote(id), capacity)));
  }

  /** Sets the capacity of every site that has none of its own. */
  public void setCapacity(double capacity) {
    commonCapacity = Require.nonNegative("capacity", capacity);
  }

  /** Adds the distance from a known client to a known site. */
  public void addDistance(String client, String site, double distance) {
    known(clients, "client", client);
    known(sites, "site", site);
    pairs.add(client, site, distance);
  }

  /** Adds a one-way road. */
  public void addRoad(String from, String to, double length) {
    roads.add(from, to, length);
  }

  /** Takes over a matrix with a row per client and a column per site. */
  public void setMatrix(double[][] rows) {
    matrix = rows;
  }

  /** Sets how coordinates become distances. */
  public void setMeasure(Points.Measure measure) {
    this.measure = measure;
  }

  /** Whether coordinates are longitude and latitude. */
  public boolean isGeographic() {
    return measure == Points.Measure.GREAT_CIRCLE;
  }

  /** Sets the longest distance that a client will go. */
  public void setCutoff(double distance) {
    cutoff = Require.nonNegative("cutoff", distance);
  }

  /** Sets the number of sites to open. */
  public void setFacilities(int count) {
    facilities = Require.atLeast("the number of facilities", count, 1);
  }

  /** The number of sites to open; 0 until it is set. */
  public int facilities() {
    return facilities;
  }

  /** Where a client is, if known. */
  public @Nullable Spot clientSpot(String id) {
    return known(clients, "client", id).spot();
  }

  /** Where a site is, if known. */
  public @Nullable Spot siteSpot(String id) {
    return known(sites, "site", id).spot();
  }

  /** Checks everything and works out the distances. */
  public Instance build() {
    Require.atLeast("the number of clients", clients.size(), 1);
    Require.atLeast("the number of sites", sites.size(), 1);
    if (facilities == 0) {
      throw new InputException(
          "the number of facilities is not given; set it with -p N, or facilities(N) in Java");
    }
    Ids clientIds = new Ids("client");
    Ids siteIds = new Ids("site");
    clients.keySet().forEach(clientIds::add);
    boolean[] required = new boolean[sites.size()];
    boolean[] forbidden = new boolean[sites.size()];
    sites.forEach(
        (id, site) -> {
          int index = siteIds.add(id);
          required[index] = site.rule() == Rule.REQUIRED;
          forbidden[index] = site.rule() == Rule.FORBIDDEN;
        });
    double[] capacities =
        sites.values().stream()
            .mapToDouble(site -> Double.isNaN(site.capacity()) ? commonCapacity : site.capacity())
            .toArray();
    double[] weights = clients.values().stream().mapToDouble(Client::weight).toArray();
    double[] loads = clients.values().stream().mapToDouble(Client::load).toArray();
    Instance.Sites candidates = new Instance.Sites(siteIds, required, forbidden, capacities);
    Distances distances = distances(clientIds, siteIds);
    return new Instance(
        new Instance.Clients(clientIds, weights, loads),
        candidates,
        distances,
        Reach.of(weights, distances, candidates.allowed()),
        facilities);
  }

  private Distances distances(Ids clientIds, Ids siteIds) {
    if (Stream.of(matrix != null, !pairs.isEmpty(), !roads.isEmpty()).filter(given -> given).count()
        > 1) {
      throw new InputException(
          "distances are given in more than one way; keep one of matrix, pairs and roads");
    }
    if (matrix != null) {
      return new MatrixDistances(MatrixDistances.checkedCopy(matrix, clientIds, siteIds), cutoff);
    }
    if (!pairs.isEmpty() || !roads.isEmpty()) {
      return new MatrixDistances(
          roads.isEmpty() ? pairs.asPairs(clientIds, siteIds) : roads.asRoads(clientIds, siteIds),
          cutoff);
    }
    return new PointDistances(
        points("client", clientIds, this::clientSpot),
        points("site", siteIds, this::siteSpot),
        cutoff);
  }

  private Points points(String kind, Ids ids, Function<String, @Nullable Spot> spots) {
    double[] east = new double[ids.size()];
    double[] north = new double[ids.size()];
    for (int index = 0; index < east.length; index++) {
      Spot spot = spots.apply(ids.get(index));
      String name = kind + " '" + ids.get(index) + "'";
      if (spot == null) {
        throw new InputException(
            name + " has no coordinates; give them, or give distances or roads");
      }
      Points.requireValid(name, measure, spot.east(), spot.north());
      east[index] = spot.east();
      north[index] = spot.north();
    }
    return Points.of(measure, east, north);
  }

  private static <T> void add(Map<String, T> things, String kind, String id, T thing) {
    if (things.putIfAbsent(id, thing) != null) {
      throw new InputException(
          kind + " " + Words.quote(id) + " is given twice; give each " + kind + " its own id");
    }
  }

  private static <T> T known(Map<String, T> things, String kind, String id) {
    T thing = things.get(id);
    if (thing == null) {
      throw new InputException(
          kind + " " + Words.quote(id) + " is unknown; " + Words.suggest(id, things.keySet()));
    }
    return thing;
  }
}

package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.Reading;
import io.forager.pmedian.internal.model.Places.Figure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem while it is being put together, by a builder or a reader. */
public final class Draft {
  private Places clients = new Places("client");
  private Places sites = new Places("site");
  private final Map<Integer, Rule> rules = new HashMap<>();
  private Links pairs = new Links();
  private Links roads = new Links();
  private double @Nullable [][] matrix;
  private Points.Measure measure = Points.Measure.EUCLIDEAN;
  private double cutoff = Double.POSITIVE_INFINITY;
  private double commonCapacity = Double.POSITIVE_INFINITY;
  private int facilities;
  private boolean measureStated;
  private boolean byPairs;
  private boolean byRoads;
  private String weights = "unweighted";
  private Receipt receipt = Receipt.none();

  /** Coordinates; x is longitude on the globe. */
  public record Spot(double east, double north) {}

  /** Whether a site may, must or must not open. */
  public enum Rule {
    CANDIDATE,
    REQUIRED,
    FORBIDDEN
  }

  /** An independent copy. */
  public Draft copy() {
    Draft copy = new Draft();
    copy.clients = clients.copy();
    copy.sites = sites.copy();
    copy.rules.putAll(rules);
    copy.measureStated = measureStated;
    copy.byPairs = byPairs;
    copy.byRoads = byRoads;
    copy.receipt = receipt;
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
    int client = clients.add(id, spot);
    clients.set(Figure.WEIGHT, client, weight);
    clients.set(Figure.SIZE, client, weight);
  }

  /** Adds a candidate site. */
  public void addSite(String id, @Nullable Spot spot) {
    sites.add(id, spot);
  }

  /** Makes each client so far a candidate site, in place of any others. */
  public void makeClientsSites() {
    sites = clients.spotsAs("site");
  }

  /** The id of the site that was added in this place, from 0. */
  public String site(int place) {
    return sites.ids().get(place);
  }

  /** Whether there is such a client. */
  public boolean hasClient(String id) {
    return clients.ids().find(id) >= 0;
  }

  /** Whether there is such a site. */
  public boolean hasSite(String id) {
    return sites.ids().find(id) >= 0;
  }

  /** The ids of all clients and sites, in a new set. */
  public Set<String> places() {
    Set<String> places = new LinkedHashSet<>(clients.ids().list());
    places.addAll(sites.ids().list());
    return places;
  }

  /** Whether clients and sites have the same ids. */
  public boolean clientsAreSites() {
    return clients.ids().size() == sites.ids().size()
        && clients.ids().list().stream().allMatch(this::hasSite);
  }

  /** A client's weight. */
  public double weight(String id) {
    return clients.get(Figure.WEIGHT, clients.ids().indexOf(id));
  }

  /** Sets how much of a site's capacity a client takes. */
  public void setLoad(String id, double load) {
    clients.set(Figure.SIZE, clients.ids().indexOf(id), checked(load, "load of client ", id));
  }

  /** Requires or forbids a site. */
  public void setRule(String id, Rule rule) {
    int site = sites.ids().indexOf(id);
    if (rule != Rule.CANDIDATE && rules.computeIfAbsent(site, key -> rule) != rule) {
      throw new InputException(
          "site " + Words.quote(id) + " is both required and forbidden; choose one");
    }
  }

  /** Sets one site's capacity. */
  public void setCapacity(String id, double capacity) {
    sites.set(Figure.SIZE, sites.ids().indexOf(id), checked(capacity, "capacity of site ", id));
  }

  /** Sets the capacity of every site that has none of its own. */
  public void setCapacity(double capacity) {
    commonCapacity = Require.nonNegative("capacity", capacity);
  }

  /** Adds the distance from a known client to a known site. */
  public void addDistance(String client, String site, double distance) {
    clients.ids().indexOf(client);
    sites.ids().indexOf(site);
    usePairs();
    pairs.add(client, site, distance);
  }

  /** Adds a one-way road. */
  public void addRoad(String from, String to, double length) {
    useRoads();
    roads.add(from, to, length);
  }

  /** Takes distances from pairs, even if none has a route. */
  public void usePairs() {
    byPairs = true;
  }

  /** Takes distances from roads, even if there is none. */
  public void useRoads() {
    byRoads = true;
  }

  /** Says where the weights came from, such as "weighted by POP2000". */
  public void describeWeights(String phrase) {
    weights = phrase;
  }

  /** Ends the reading of this draft, and keeps its account. */
  public void close(Receipt account) {
    account.read(Words.count(clients.ids().size(), "client") + ", " + weights);
    account.read(Words.count(sites.ids().size(), "site"));
    account.finish();
    receipt = account;
  }

  /** The account of a draft that builds, with how it measures distance. */
  public Reading reading() {
    return receipt.amended(this::describeDistances);
  }

  /** Takes over a matrix with a row per client and a column per site. */
  public void setMatrix(double[][] rows) {
    matrix = rows;
  }

  /** Sets how coordinates become distances. */
  public void setMeasure(Points.Measure measure) {
    this.measure = measure;
  }

  /** Sets the measure on the user's word, which settles any doubt about it. */
  public void stateMeasure(Points.Measure stated) {
    measure = stated;
    measureStated = true;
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
    return clients.spot(clients.ids().indexOf(id));
  }

  /** Where a site is, if known. */
  public @Nullable Spot siteSpot(String id) {
    return sites.spot(sites.ids().indexOf(id));
  }

  /** Checks everything and works out the distances. The draft must not change afterwards. */
  public Instance build() {
    Require.atLeast("the number of clients", clients.ids().size(), 1);
    Require.atLeast("the number of sites", sites.ids().size(), 1);
    if (facilities == 0) {
      throw new InputException(
          "the number of facilities is not given; set it with -p N, or facilities(N) in Java");
    }
    Ids clientIds = clients.ids();
    Ids siteIds = sites.ids();
    boolean[] required = new boolean[siteIds.size()];
    boolean[] forbidden = new boolean[siteIds.size()];
    rules.forEach((site, rule) -> (rule == Rule.REQUIRED ? required : forbidden)[site] = true);
    double[] capacities =
        Arrays.stream(sites.all(Figure.SIZE))
            .map(own -> Double.isNaN(own) ? commonCapacity : own)
            .toArray();
    double[] clientWeights = clients.all(Figure.WEIGHT);
    Instance.Sites candidates = new Instance.Sites(siteIds, required, forbidden, capacities);
    Distances distances = distances(clientIds, siteIds);
    return new Instance(
        new Instance.Clients(clientIds, clientWeights, clients.all(Figure.SIZE)),
        candidates,
        distances,
        Reach.of(clientWeights, distances, candidates.allowed()),
        facilities);
  }

  private Distances distances(Ids clientIds, Ids siteIds) {
    if (Stream.of(matrix != null, byPairs, byRoads).filter(given -> given).count() > 1) {
      throw new InputException(
          "distances are given in more than one way; keep one of matrix, pairs and roads");
    }
    if (matrix != null) {
      return new MatrixDistances(MatrixDistances.checkedCopy(matrix, clientIds, siteIds), cutoff);
    }
    if (byPairs || byRoads) {
      return new MatrixDistances(
          byPairs ? pairs.asPairs(clientIds, siteIds) : roads.asRoads(clientIds, siteIds), cutoff);
    }
    return new PointDistances(clients.points(measure), sites.points(measure), cutoff);
  }

  private void describeDistances(Receipt account) {
    if (matrix != null || byPairs || byRoads) {
      account.read(
          (byRoads ? "shortest paths" : "distances as given") + account.inUnitOf("distance"));
      return;
    }
    if (isGeographic()) {
      account.read("great circles in km");
      return;
    }
    account.read(
        "straight lines"
            + account.inUnitOf("length")
            + (measure == Points.Measure.FLOORED ? ", rounded down" : ""));
    Degrees degrees = new Degrees();
    clients.addTo(degrees);
    sites.addTo(degrees);
    if (!measureStated && degrees.areLikely()) {
      account.doubt(
          "",
          "",
          "x and y look like degrees, and are measured as on a plane",
          "give --distance great-circle if they are, or --distance euclid if not");
    }
  }

  private static double checked(double size, String ofWhat, String id) {
    return size >= 0 && Double.isFinite(size)
        ? size
        : Require.nonNegative(ofWhat + Words.quote(id), size);
  }
}

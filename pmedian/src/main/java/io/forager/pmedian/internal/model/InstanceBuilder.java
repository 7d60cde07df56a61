package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.Reading;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.distance.Links;
import io.forager.pmedian.internal.distance.MatrixDistances;
import io.forager.pmedian.internal.distance.PointDistances;
import io.forager.pmedian.internal.model.Places.Figure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem while it is being put together, by a builder or a reader. */
public final class InstanceBuilder {
  private Places clients = new Places("client");
  private Places sites = new Places("site");
  private final Map<Integer, Rule> rules = new HashMap<>();
  private Links pairs = new Links();
  private Links roads = new Links();
  private double @Nullable [][] matrix;
  private Points.Measure measure = Points.Measure.EUCLIDEAN;
  private double cutoff = Double.POSITIVE_INFINITY;
  private double commonCapacity = Double.POSITIVE_INFINITY;
  private double commonFixedCost = Double.NaN;
  private @Nullable String faultyFixedCost;
  private QuestionBuilder question = new QuestionBuilder();
  private boolean measureStated;
  private boolean byPairs;
  private boolean byRoads;
  private boolean isFromMap;
  private String weights = "unweighted";
  private Receipt receipt = Receipt.none();

  /** Whether a site may, must or must not open. */
  public enum Rule {
    CANDIDATE,
    REQUIRED,
    FORBIDDEN
  }

  /** An independent copy. */
  public InstanceBuilder copy() {
    InstanceBuilder copy = new InstanceBuilder();
    copy.clients = clients.copy();
    copy.sites = sites.copy();
    copy.rules.putAll(rules);
    copy.measureStated = measureStated;
    copy.byPairs = byPairs;
    copy.byRoads = byRoads;
    copy.isFromMap = isFromMap;
    copy.receipt = receipt;
    copy.pairs = pairs.copy();
    copy.roads = roads.copy();
    copy.matrix = matrix;
    copy.measure = measure;
    copy.cutoff = cutoff;
    copy.commonCapacity = commonCapacity;
    copy.commonFixedCost = commonFixedCost;
    copy.faultyFixedCost = faultyFixedCost;
    copy.question = question.copy();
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

  /** The clients' ids so far. */
  public List<String> clients() {
    return clients.ids().list();
  }

  /** The sites' ids so far. */
  public List<String> sites() {
    return sites.ids().list();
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

  /** Sets what one site costs to open. */
  public void setFixedCost(String id, double cost) {
    sites.set(
        Figure.FIXED_COST,
        sites.ids().indexOf(id),
        Require.between("fixed cost of site " + Words.quote(id), cost, 0, Distances.LARGEST));
  }

  /** Sets the cost of every site that has none of its own. */
  public void setFixedCost(double cost) {
    commonFixedCost = Require.between("fixed cost", cost, 0, Distances.LARGEST);
  }

  /** Keeps the first complaint about a cost, for a goal that counts costs. */
  public void noteFaultyFixedCost(String complaint) {
    faultyFixedCost = faultyFixedCost == null ? complaint : faultyFixedCost;
  }

  /** Whether the user gave any site a cost. */
  public boolean hasFixedCosts() {
    return !Double.isNaN(commonFixedCost)
        || sites.has(Figure.FIXED_COST)
        || faultyFixedCost != null;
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

  /** Ends the reading of the files, and keeps its account. */
  public void close(Receipt account) {
    account.read(Words.count(clients.ids().size(), "client") + ", " + weights);
    account.read(Words.count(sites.ids().size(), "site"));
    account.finish();
    receipt = account;
  }

  /** The account of a problem that builds, with how it measures distance and what it ignores. */
  public Reading reading() {
    return receipt.amended(
        account -> {
          describeDistances(account);
          describeQuestion(account);
        });
  }

  /** Takes over a matrix with a row per client and a column per site. */
  public void setMatrix(double[][] rows) {
    matrix = rows;
    isFromMap = false;
  }

  /** The same for a matrix that a map's roads gave. */
  public void setMatrixByRoad(double[][] rows) {
    matrix = rows;
    isFromMap = true;
  }

  /** Whether distances come from a matrix, pairs or roads, and not from coordinates. */
  public boolean hasGivenDistances() {
    return matrix != null || byPairs || byRoads;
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
    return measure.isGeographic();
  }

  /** Sets the longest distance that a client will go. */
  public void setCutoff(double distance) {
    cutoff = Require.nonNegative("cutoff", distance);
  }

  /** The goal and its settings. */
  public QuestionBuilder question() {
    return question;
  }

  /** Where a client is, if known. */
  public @Nullable Spot clientSpot(String id) {
    return clients.spot(clients.ids().indexOf(id));
  }

  /** Where a site is, if known. */
  public @Nullable Spot siteSpot(String id) {
    return sites.spot(sites.ids().indexOf(id));
  }

  /** Checks everything and works out the distances. The builder must not change afterwards. */
  public Instance build() {
    Require.atLeast("the number of clients", clients.ids().size(), 1);
    Require.atLeast("the number of sites", sites.ids().size(), 1);
    Question asked = question.build(hasFixedCosts(), this::edgeOf);
    Ids clientIds = clients.ids();
    Ids siteIds = sites.ids();
    boolean[] required = new boolean[siteIds.size()];
    boolean[] forbidden = new boolean[siteIds.size()];
    rules.forEach((site, rule) -> (rule == Rule.REQUIRED ? required : forbidden)[site] = true);
    double[] capacities = sites.all(Figure.SIZE, commonCapacity);
    return Instance.of(
        new Instance.Clients(clientIds, clients.all(Figure.WEIGHT), clients.all(Figure.SIZE)),
        new Instance.Sites(siteIds, required, forbidden, capacities, fixedCosts(asked.goal())),
        distances(clientIds, siteIds),
        asked);
  }

  /** Without any costs, the fewest sites are the cheapest at 1 each. */
  private double[] fixedCosts(Question.Kind goal) {
    if (!goal.paysForSites()) {
      return new double[sites.ids().size()];
    }
    if (faultyFixedCost != null) {
      throw new InputException(faultyFixedCost);
    }
    double otherwise = goal == Question.Kind.FEWEST && !hasFixedCosts() ? 1 : 0;
    return sites.all(
        Figure.FIXED_COST, Double.isNaN(commonFixedCost) ? otherwise : commonFixedCost);
  }

  private Distances distances(Ids clientIds, Ids siteIds) {
    if (Stream.of(matrix != null, byPairs, byRoads).filter(given -> given).count() > 1) {
      throw new InputException(
          "distances are given in more than one way; keep one of matrix, pairs and roads");
    }
    if (matrix != null) {
      return MatrixDistances.checked(matrix, clientIds, siteIds, cutoff);
    }
    if (byPairs) {
      return pairs.asPairs(clientIds, siteIds, cutoff);
    }
    if (byRoads) {
      return roads.asRoads(clientIds, siteIds, cutoff);
    }
    return new PointDistances(clients.points(measure), sites.points(measure), edgeOf(cutoff));
  }

  /** The longest distance that counts as within a limit. Only straight lines need any leeway. */
  private double edgeOf(double limit) {
    return hasGivenDistances() || measure != Points.Measure.EUCLIDEAN
        ? limit
        : Tolerances.edgeOf(
            limit, Math.max(clients.largestCoordinate(), sites.largestCoordinate()));
  }

  private void describeQuestion(Receipt account) {
    Question.Kind goal = question.goal(hasFixedCosts());
    question.idleSettings(goal).forEach(account::warn);
    if (commonCapacity < Double.POSITIVE_INFINITY) {
      warnIfNoSiteLacks(Figure.SIZE, "--capacity", account);
    }
    if (!Double.isNaN(commonFixedCost)) {
      warnIfNoSiteLacks(Figure.FIXED_COST, "--fixed-cost", account);
    }
    if (hasFixedCosts() && !goal.paysForSites()) {
      account.notRead(
          "",
          "fixed_cost",
          "every site is taken to cost the same to open",
          question.hasGoal()
              ? "only the goals cost and fewest count it"
              : "give --goal cost to count it, or leave -p out");
    } else if (goal.paysForSites() && hasFixedCosts() && Double.isNaN(commonFixedCost)) {
      List<String> unpriced =
          IntStream.range(0, sites.ids().size())
              .filter(site -> Double.isNaN(sites.get(Figure.FIXED_COST, site)))
              .filter(site -> !rules.containsKey(site))
              .mapToObj(sites.ids()::get)
              .toList();
      if (!unpriced.isEmpty()) {
        account.doubt(
            "",
            "fixed_cost",
            "it costs nothing to open " + Words.list(unpriced),
            "fill the empty cells, or give --fixed-cost C");
      }
    }
  }

  private void warnIfNoSiteLacks(Figure figure, String flag, Receipt account) {
    if (Arrays.stream(sites.all(figure)).noneMatch(Double::isNaN)) {
      account.warn(
          flag
              + " changes nothing, since each site has its own figure; leave it out, or --ignore"
              + " their column");
    }
  }

  private void describeDistances(Receipt account) {
    if (hasGivenDistances()) {
      account.read(
          (byRoads
                  ? "shortest paths"
                  : isFromMap ? "the quickest ways by road" : "distances as given")
              + account.inUnitOf("distance"));
      return;
    }
    if (measure == Points.Measure.PSEUDO_EUCLIDEAN) {
      account.read("TSPLIB's ATT distances");
      return;
    }
    if (isGeographic()) {
      boolean whole = measure == Points.Measure.TSPLIB_GLOBE;
      account.units().inherit("distance", "km");
      account.read(whole ? "TSPLIB's GEO distances in km" : "great circles in km");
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

package io.forager.pmedian;

import io.forager.core.InputException;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Reading;
import io.forager.pmedian.internal.model.Checker;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.QuestionBuilder;
import io.forager.pmedian.internal.model.RuleOfThumb;
import io.forager.pmedian.internal.model.Spot;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Which of the sites to open for these clients. The {@link Goal} says what is wanted: by default,
 * exactly p sites at the least weighted distance. Immutable.
 *
 * <p>Distances come from coordinates, unless a matrix, pairs or roads are given. Where a cutoff or
 * a missing pair puts a site that may open out of some client's reach, clients may go unserved:
 * their weight is the shortfall, and plans rank by it first. With capacities each client goes whole
 * to one site, unless loads may be {@linkplain Builder#split split}.
 */
public final class PMedianProblem {
  final Instance instance;
  private final InstanceBuilder source;
  private final Reading reading;

  private PMedianProblem(InstanceBuilder source, Instance instance, Reading reading) {
    this.reading = reading;
    this.source = source;
    this.instance = instance;
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new InstanceBuilder());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    InstanceBuilder copy = source.copy();
    copy.question().adopt(instance.question(), copy.hasFixedCosts());
    return new Builder(copy);
  }

  /** The same problem with another number of facilities; distances are not worked out again. */
  public PMedianProblem withFacilities(int count) {
    if (goal() == Goal.FEWEST) {
      throw new InputException(
          "the goal fewest chooses the number of facilities itself; vary its share");
    }
    Require.atLeast("the number of facilities", count, 1);
    return new PMedianProblem(
        source, instance.with(instance.question().withFacilities(count)), reading);
  }

  /** The same problem of the goal {@link Goal#FEWEST} with another share to cover. */
  public PMedianProblem withShare(double share) {
    if (goal() != Goal.FEWEST) {
      throw new InputException(
          "the share counts only with the goal fewest; vary the number of facilities");
    }
    Question question = instance.question().withShare(QuestionBuilder.checkedShare(share));
    return new PMedianProblem(
        source,
        Instance.of(instance.clients(), instance.sites(), instance.distances(), question),
        reading);
  }

  /** What a plan is to be best at. */
  public Goal goal() {
    return Goal.valueOf(instance.question().goal().name());
  }

  /** The number of sites to open, the required ones included; 0 where the solver chooses it. */
  public int facilities() {
    return instance.facilities();
  }

  /** How far a site covers, under the goals that have a radius. */
  public OptionalDouble radius() {
    return DoubleStream.of(instance.question().statedRadius()).filter(Double::isFinite).findFirst();
  }

  /** The share of the weight that {@link Goal#FEWEST} must cover; 1 under the other goals. */
  public double share() {
    return instance.question().share();
  }

  /** Whether a client's load may be shared among sites. */
  public boolean isSplit() {
    return instance.question().split();
  }

  /** Whether any site was given a cost, even if the goal does not count it. */
  public boolean hasFixedCosts() {
    return source.hasFixedCosts();
  }

  /** What the goal counts for opening a site: 0 if it ignores costs, and 1 if it counts sites. */
  public double fixedCost(String site) {
    return instance.sites().fixedCosts()[instance.sites().ids().indexOf(site)];
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return reading;
  }

  /** The clients' ids, in the order given. */
  public List<String> clients() {
    return instance.clients().ids().list();
  }

  /** The sites' ids, in the order given. */
  public List<String> sites() {
    return instance.sites().ids().list();
  }

  /** A client's weight. */
  public double weight(String client) {
    return source.weight(client);
  }

  /** A site's capacity, if it has one. */
  public OptionalDouble capacity(String site) {
    return DoubleStream.of(instance.sites().capacities()[instance.sites().ids().indexOf(site)])
        .filter(Double::isFinite)
        .findFirst();
  }

  /**
   * The distance from a client to a site; infinite where the pair is missing or beyond the cutoff.
   */
  public double distance(String client, String site) {
    return instance
        .distances()
        .between(instance.clients().ids().indexOf(client), instance.sites().ids().indexOf(site));
  }

  /** A client's x and y, if it has coordinates. */
  public Optional<double[]> clientCoordinates(String client) {
    return coordinates(source.clientSpot(client));
  }

  /** A site's x and y, if it has coordinates. */
  public Optional<double[]> siteCoordinates(String site) {
    return coordinates(source.siteSpot(site));
  }

  /** Whether x and y are longitude and latitude. */
  public boolean isGeographic() {
    return source.isGeographic();
  }

  /**
   * The plain alternative to a solver's plan: the required sites, and the one nearest to each of
   * the heaviest clients until there are so many. Clients go to the nearest, whatever its capacity.
   */
  public Placement nearHeaviestClients(int count) {
    return new Placement(new Plan(instance, RuleOfThumb.sites(instance, count), List.of()));
  }

  /** Your own plan: these sites, with each client at the nearest. */
  public Placement placement(Collection<String> sites) {
    return placement(sites, Map.of());
  }

  /**
   * Your own plan: these sites, with the listed clients at the sites given and the others at the
   * nearest.
   */
  public Placement placement(Collection<String> sites, Map<String, String> siteOfClient) {
    Map<String, Map<String, Double>> shares = new LinkedHashMap<>();
    siteOfClient.forEach((client, site) -> shares.put(client, Map.of(site, 1.0)));
    return sharedPlacement(sites, shares);
  }

  /**
   * Your own plan: these sites, with each listed client shared among sites as given, and the others
   * at the nearest. What a client's shares lack of 1 is unserved.
   */
  public Placement sharedPlacement(
      Collection<String> sites, Map<String, Map<String, Double>> sharesOfClient) {
    Ids siteIds = instance.sites().ids();
    List<Plan.Part> parts = new ArrayList<>();
    sharesOfClient.forEach(
        (id, shares) -> {
          int client = instance.clients().ids().indexOf(id);
          shares.forEach(
              (site, share) ->
                  parts.add(
                      new Plan.Part(
                          client,
                          siteIds.indexOf(site),
                          Require.positive("the share of client " + Words.quote(id), share))));
          double rest = 1 - shares.values().stream().mapToDouble(Double::doubleValue).sum();
          if (rest > Tolerances.TYPED_SHARES) {
            parts.add(new Plan.Part(client, Instance.UNSERVED, rest));
          }
        });
    return new Placement(
        new Plan(instance, sites.stream().mapToInt(siteIds::indexOf).toArray(), parts));
  }

  /**
   * Prices a plan, which may have been made for another problem on the same sites, and lists the
   * rules it breaks.
   */
  public Verdict check(Placement placement) {
    return Checker.check(placement.plan.on(instance));
  }

  private static Optional<double[]> coordinates(@Nullable Spot spot) {
    return Optional.ofNullable(spot).map(known -> new double[] {known.east(), known.north()});
  }

  /** Collects a problem. Add a client or site before anything that names it. */
  public static final class Builder {
    private final InstanceBuilder source;

    Builder(InstanceBuilder source) {
      this.source = source;
    }

    /**
     * What a plan is to be best at. The default is {@link Goal#COST} if sites have fixed costs and
     * no number of facilities is given, and else {@link Goal#DISTANCE}.
     */
    public Builder goal(Goal goal) {
      source.question().setGoal(Question.Kind.valueOf(goal.name()));
      return this;
    }

    /** The number of sites to open, the required ones included. {@link Goal#FEWEST} ignores it. */
    public Builder facilities(int count) {
      source.question().setFacilities(count);
      return this;
    }

    /**
     * Takes back a number of facilities, such as a file's, so that {@link Goal#COST} chooses it.
     */
    public Builder anyNumberOfFacilities() {
      source.question().freeFacilities();
      return this;
    }

    /**
     * How far a site covers, for {@link Goal#COVER} and {@link Goal#FEWEST}. The limit is within.
     */
    public Builder radius(double distance) {
      source.question().setRadius(distance);
      return this;
    }

    /** The share of the weight that {@link Goal#FEWEST} must cover. Default 1: every client. */
    public Builder share(double share) {
      source.question().setShare(share);
      return this;
    }

    /** What a unit of weight times a unit of distance costs under {@link Goal#COST}. Default 1. */
    public Builder costPerDistance(double cost) {
      source.question().setCostPerDistance(cost);
      return this;
    }

    /** Whether a client's load may be shared among sites. Default no. */
    public Builder split(boolean allowed) {
      source.question().setSplit(allowed);
      return this;
    }

    /** The cost of opening every site that has none of its own. */
    public Builder fixedCost(double cost) {
      source.setFixedCost(cost);
      return this;
    }

    /** The cost of opening one site. A required site pays it too. */
    public Builder fixedCost(String site, double cost) {
      source.setFixedCost(site, cost);
      return this;
    }

    /** Adds a place that is both a client and a candidate site. */
    public Builder point(String id, double x, double y, double weight) {
      return client(id, x, y, weight).site(id, x, y);
    }

    /** Adds a client with coordinates. */
    public Builder client(String id, double x, double y, double weight) {
      source.addClient(id, new Spot(x, y), weight);
      return this;
    }

    /** Adds a client whose distances come from a matrix, pairs or roads. */
    public Builder client(String id, double weight) {
      source.addClient(id, null, weight);
      return this;
    }

    /** Adds a candidate site with coordinates. */
    public Builder site(String id, double x, double y) {
      source.addSite(id, new Spot(x, y));
      return this;
    }

    /** Adds a candidate site whose distances come from a matrix, pairs or roads. */
    public Builder site(String id) {
      source.addSite(id, null);
      return this;
    }

    /** How coordinates become distances. Default {@link Metric#EUCLIDEAN}. */
    public Builder metric(Metric metric) {
      source.stateMeasure(metric.measure);
      return this;
    }

    /** All distances, with a row per client and a column per site; infinite for a missing pair. */
    public Builder distances(double[][] matrix) {
      source.setMatrix(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
      return this;
    }

    /** One distance. Pairs that are never given are missing. */
    public Builder distance(String client, String site, double distance) {
      source.addDistance(client, site, distance);
      return this;
    }

    /** A two-way road between nodes. A client or site lies at the node with its id. */
    public Builder road(String from, String to, double length) {
      return oneWayRoad(from, to, length).oneWayRoad(to, from, length);
    }

    /** A one-way road. Clients travel to their sites. */
    public Builder oneWayRoad(String from, String to, double length) {
      source.addRoad(from, to, length);
      return this;
    }

    /** The longest distance that a client will go. */
    public Builder cutoff(double distance) {
      source.setCutoff(distance);
      return this;
    }

    /** Whether there is a site with this id. */
    public boolean hasSite(String id) {
      return source.hasSite(id);
    }

    /** A site that must be open. It counts among the facilities. */
    public Builder require(String site) {
      source.setRule(site, InstanceBuilder.Rule.REQUIRED);
      return this;
    }

    /** A site that must stay closed. */
    public Builder forbid(String site) {
      source.setRule(site, InstanceBuilder.Rule.FORBIDDEN);
      return this;
    }

    /** The capacity of every site that has none of its own. */
    public Builder capacity(double capacity) {
      source.setCapacity(capacity);
      return this;
    }

    /** One site's capacity. */
    public Builder capacity(String site, double capacity) {
      source.setCapacity(site, capacity);
      return this;
    }

    /** How much capacity a client takes, where that is not its weight. */
    public Builder load(String client, double load) {
      source.setLoad(client, load);
      return this;
    }

    /** Checks the problem, and works out shortest paths if it has roads. */
    public PMedianProblem build() {
      InstanceBuilder frozen = source.copy();
      return new PMedianProblem(frozen, frozen.build(), frozen.reading());
    }
  }
}

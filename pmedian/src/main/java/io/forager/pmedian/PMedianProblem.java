package io.forager.pmedian;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Ids;
import io.forager.core.table.Reading;
import io.forager.pmedian.internal.model.Checker;
import io.forager.pmedian.internal.model.Draft;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Open exactly p of the sites, so that the clients' weighted distance to their sites is least.
 * Immutable.
 *
 * <p>Distances come from coordinates, unless a matrix, pairs or roads are given. Where a cutoff or
 * a missing pair puts a site that may open out of some client's reach, clients may go unserved:
 * their weight is the shortfall, and plans rank by it first. With capacities each client goes whole
 * to one site.
 */
public final class PMedianProblem {
  final Instance instance;
  private final Draft draft;
  private final Reading reading;

  private PMedianProblem(Draft draft, Instance instance, Reading reading) {
    this.reading = reading;
    this.draft = draft;
    this.instance = instance;
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder(new Draft());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    return new Builder(draft.copy()).facilities(facilities());
  }

  /** The same problem with another number of facilities; distances are not worked out again. */
  public PMedianProblem withFacilities(int count) {
    return new PMedianProblem(draft, instance.withFacilities(count), reading);
  }

  /** The number of sites to open, the required ones included. */
  public int facilities() {
    return instance.facilities();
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
    return draft.weight(client);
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
    return coordinates(draft.clientSpot(client));
  }

  /** A site's x and y, if it has coordinates. */
  public Optional<double[]> siteCoordinates(String site) {
    return coordinates(draft.siteSpot(site));
  }

  /** Whether x and y are longitude and latitude. */
  public boolean isGeographic() {
    return draft.isGeographic();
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
    Ids siteIds = instance.sites().ids();
    Plan nearest = new Plan(instance, sites.stream().mapToInt(siteIds::indexOf).toArray(), null);
    int[] assignment = nearest.assignment();
    siteOfClient.forEach(
        (client, site) ->
            assignment[instance.clients().ids().indexOf(client)] = siteIds.indexOf(site));
    return new Placement(new Plan(instance, nearest.sites(), assignment));
  }

  /**
   * Prices a plan, which may have been made for another problem on the same sites, and lists the
   * rules it breaks.
   */
  public Verdict check(Placement placement) {
    return Checker.check(placement.plan.on(instance));
  }

  private static Optional<double[]> coordinates(Draft.@Nullable Spot spot) {
    return Optional.ofNullable(spot).map(known -> new double[] {known.east(), known.north()});
  }

  /** Collects a problem. Add a client or site before anything that names it. */
  public static final class Builder {
    private final Draft draft;

    Builder(Draft draft) {
      this.draft = draft;
    }

    /** The number of sites to open, the required ones included. */
    public Builder facilities(int count) {
      draft.setFacilities(count);
      return this;
    }

    /** Adds a place that is both a client and a candidate site. */
    public Builder point(String id, double x, double y, double weight) {
      return client(id, x, y, weight).site(id, x, y);
    }

    /** Adds a client with coordinates. */
    public Builder client(String id, double x, double y, double weight) {
      draft.addClient(id, new Draft.Spot(x, y), weight);
      return this;
    }

    /** Adds a client whose distances come from a matrix, pairs or roads. */
    public Builder client(String id, double weight) {
      draft.addClient(id, null, weight);
      return this;
    }

    /** Adds a candidate site with coordinates. */
    public Builder site(String id, double x, double y) {
      draft.addSite(id, new Draft.Spot(x, y));
      return this;
    }

    /** Adds a candidate site whose distances come from a matrix, pairs or roads. */
    public Builder site(String id) {
      draft.addSite(id, null);
      return this;
    }

    /** How coordinates become distances. Default {@link Metric#EUCLIDEAN}. */
    public Builder metric(Metric metric) {
      draft.stateMeasure(metric.measure);
      return this;
    }

    /** All distances, with a row per client and a column per site; infinite for a missing pair. */
    public Builder distances(double[][] matrix) {
      draft.setMatrix(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
      return this;
    }

    /** One distance. Pairs that are never given are missing. */
    public Builder distance(String client, String site, double distance) {
      draft.addDistance(client, site, distance);
      return this;
    }

    /** A two-way road between nodes. A client or site lies at the node with its id. */
    public Builder road(String from, String to, double length) {
      return oneWayRoad(from, to, length).oneWayRoad(to, from, length);
    }

    /** A one-way road. Clients travel to their sites. */
    public Builder oneWayRoad(String from, String to, double length) {
      draft.addRoad(from, to, length);
      return this;
    }

    /** The longest distance that a client will go. */
    public Builder cutoff(double distance) {
      draft.setCutoff(distance);
      return this;
    }

    /** Whether there is a site with this id. */
    public boolean hasSite(String id) {
      return draft.hasSite(id);
    }

    /** A site that must be open. It counts among the facilities. */
    public Builder require(String site) {
      draft.setRule(site, Draft.Rule.REQUIRED);
      return this;
    }

    /** A site that must stay closed. */
    public Builder forbid(String site) {
      draft.setRule(site, Draft.Rule.FORBIDDEN);
      return this;
    }

    /** The capacity of every site that has none of its own. */
    public Builder capacity(double capacity) {
      draft.setCapacity(capacity);
      return this;
    }

    /** One site's capacity. */
    public Builder capacity(String site, double capacity) {
      draft.setCapacity(site, capacity);
      return this;
    }

    /** How much capacity a client takes, where that is not its weight. */
    public Builder load(String client, double load) {
      draft.setLoad(client, load);
      return this;
    }

    /** Checks the problem, and works out shortest paths if it has roads. */
    public PMedianProblem build() {
      Draft frozen = draft.copy();
      return new PMedianProblem(frozen, frozen.build(), frozen.reading());
    }
  }
}

package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A checked problem on dense indices. Nobody changes its arrays. */
public record Instance(
    Clients clients, Sites sites, Distances distances, Reach reach, Question question) {
  /** The site of a client that no site serves. */
  public static final int UNSERVED = -1;

  /** Weights multiply distances; loads fill capacities. */
  public record Clients(Ids ids, double[] weights, double[] loads) {}

  /** A capacity is infinite where there is none. A fixed cost is 0 where the goal ignores it. */
  public record Sites(
      Ids ids, boolean[] required, boolean[] forbidden, double[] capacities, double[] fixedCosts) {
    int[] allowed() {
      return IntStream.range(0, ids.size()).filter(site -> !forbidden[site]).toArray();
    }

    /** The same sites at other costs. */
    public Sites withFixedCosts(double[] costs) {
      return new Sites(ids, required, forbidden, capacities, costs);
    }

    /** The same sites, of which these are forbidden. */
    public Sites withForbidden(boolean[] others) {
      return new Sites(ids, required, others, capacities, fixedCosts);
    }

    /** The same sites without capacities. */
    public Sites unlimited() {
      double[] none = new double[capacities.length];
      Arrays.fill(none, Double.POSITIVE_INFINITY);
      return new Sites(ids, required, forbidden, none, fixedCosts);
    }
  }

  /** Checks that the number of facilities suits the sites. */
  public Instance {
    int facilities = question.facilities();
    int allowed = sites.allowed().length;
    long required =
        IntStream.range(0, sites.ids().size()).filter(site -> sites.required()[site]).count();
    if (facilities > allowed) {
      throw new InputException(
          "the number of facilities is "
              + facilities
              + ", but only "
              + Words.count(allowed, "site")
              + " may be opened; ask for fewer, or add sites");
    }
    if (allowed == 0) {
      throw new InputException("every site is forbidden; allow at least one");
    }
    if (facilities != Question.ANY_NUMBER && required > facilities) {
      throw new InputException(
          "the number of facilities is "
              + facilities
              + ", but "
              + required
              + " sites are required; ask for at least "
              + required
              + ", or require fewer");
    }
  }

  /** A problem whose stakes follow from its question. */
  public static Instance of(Clients clients, Sites sites, Distances distances, Question question) {
    Reach reach = Reach.of(clients.weights(), distances, sites.allowed(), question);
    return new Instance(clients, sites, distances, reach, question);
  }

  /** The same places and stakes under another question. */
  public Instance with(Question other) {
    return new Instance(clients, sites, distances, reach, other);
  }

  /** The same problem with other figures for its sites. */
  public Instance with(Sites other) {
    return new Instance(clients, other, distances, reach, question);
  }

  /** The same problem with other stakes. */
  public Instance with(Reach other) {
    return new Instance(clients, sites, distances, other, question);
  }

  /** The same problem in which no client goes farther than this. Its stakes must allow gaps. */
  public Instance within(double limit) {
    return new Instance(clients, sites, distances.within(limit), reach, question.withoutRadius());
  }

  /**
   * The same problem, but without split loads if no capacity calls for them. Its shortfalls are
   * then exact, where those of shares are rounded.
   */
  public Instance withoutIdleSplit() {
    return question.split() && !isCapacitated()
        ? of(clients, sites, distances, question.withoutSplit())
        : this;
  }

  /** The number of sites to open, or {@link Question#ANY_NUMBER}. */
  public int facilities() {
    return question.facilities();
  }

  /** Whether the solver chooses how many sites to open. */
  public boolean hasFreeCount() {
    return facilities() == Question.ANY_NUMBER;
  }

  /** Whether a client that is not covered still travels, to its nearest open site. */
  public boolean hasRadius() {
    return question.radius() < Double.POSITIVE_INFINITY;
  }

  /** Whether distances add to the cost at all. */
  public boolean countsDistance() {
    return question.costPerDistance() > 0;
  }

  /** The number of clients. */
  public int clientCount() {
    return clients.ids().size();
  }

  /** The number of sites, the forbidden ones included. */
  public int siteCount() {
    return sites.ids().size();
  }

  /** The sites that are not forbidden. */
  public int[] allowedSites() {
    return sites.allowed();
  }

  /** The sites that must be open. */
  public int[] requiredSites() {
    return IntStream.range(0, siteCount()).filter(site -> sites.required()[site]).toArray();
  }

  /** What a client costs for each unit of distance. */
  public double rate(int client) {
    return question.costPerDistance() * clients.weights()[client];
  }

  /** Whether a client can make one plan better than another. */
  public boolean matters(int client) {
    return reach.stakes()[client] > 0 || (hasRadius() && rate(client) > 0);
  }

  /** What these sites cost to open. */
  public double openingCost(int[] open) {
    return Arrays.stream(open).mapToDouble(site -> sites.fixedCosts()[site]).sum();
  }

  /** A cost that no plan exceeds. */
  public double dearest() {
    double rates =
        IntStream.range(0, clientCount()).filter(this::matters).mapToDouble(this::rate).sum();
    return rates * distances.longest() + openingCost(allowedSites());
  }

  /** The greatest sum of loads that counts as within a site's capacity. */
  public double room(int site) {
    return sites.capacities()[site] * (1 + Tolerances.DECIMALS);
  }

  /** Whether a site that may be opened could not hold all the clients. */
  public boolean isCapacitated() {
    double demand = Arrays.stream(clients.loads()).sum();
    return Arrays.stream(allowedSites()).anyMatch(site -> room(site) < demand);
  }

  /** Each client's nearest of these sites, the first listed among equals, or {@link #UNSERVED}. */
  public int[] nearestOf(int[] open) {
    Distances.Finder finder = distances.among(open);
    Shortlist shortlist = new Shortlist();
    int[] nearest = new int[clientCount()];
    Arrays.setAll(
        nearest,
        client -> finder.find(client, 1, shortlist) == 0 ? UNSERVED : open[shortlist.id(0)]);
    return nearest;
  }
}

package io.forager.pmedian.internal.model;

import io.forager.core.internal.sort.Shortlist;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.distance.Distances;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The problem cut down to some of its sites, which it numbers from 0, with each client's nearest
 * ones in a list that grows on demand. Costs are weighted. Safe to share between threads: a list is
 * replaced whole, and a longer list begins with the shorter.
 */
public final class Candidates {
  private static final int SHORTEST_LIST = 8;
  private static final int CLIENTS_PER_TURN = 32;
  private static final Neighbours UNKNOWN = new Neighbours(new int[0], new double[0], 0);

  private final Instance instance;
  private final Distances distances;
  private final double[] rates;
  private final double[] fixedCosts;
  private final long[] stakes;
  private final int[] sites;
  private final Distances.Finder finder;
  private final Neighbours[] lists;
  private final int firstLength;
  private final ScratchPool<Shortlist> shortlists = new ScratchPool<>(Shortlist::new);

  /**
   * A client's sites, nearest first. A complete list ends with {@link #nobody}.
   *
   * @param serving how many of the sites lie within the radius; at any later place the client's
   *     stake is lost
   */
  public record Neighbours(int[] sites, double[] costs, int serving) {}

  /**
   * Keeps these sites, which include the required ones and no forbidden one.
   *
   * @param open about how many will be open, which tells how long the lists must be
   */
  public Candidates(Instance instance, int[] sites, int open) {
    this.instance = instance;
    this.sites = sites.clone();
    Arrays.sort(this.sites);
    distances = instance.distances();
    rates = IntStream.range(0, instance.clientCount()).mapToDouble(instance::rate).toArray();
    // The last is that of nobody.
    fixedCosts = new double[sites.length + 1];
    for (int site = 0; site < sites.length; site++) {
      fixedCosts[site] = instance.sites().fixedCosts()[this.sites[site]];
    }
    stakes = instance.reach().stakes();
    finder = distances.among(this.sites);
    lists = new Neighbours[instance.clientCount()];
    Arrays.fill(lists, UNKNOWN);
    // The second-nearest open site is usually among the first 2 or 3 m / p.
    int usual = SHORTEST_LIST + (int) Math.min(sites.length, 5L * sites.length / (2L * open));
    // Where distance is free, the lists are read for whom they reach, and so to their ends.
    firstLength = instance.countsDistance() ? usual : sites.length;
  }

  /** The whole problem. */
  public Instance instance() {
    return instance;
  }

  /** The number of clients. */
  public int clients() {
    return lists.length;
  }

  /** The number of sites kept. */
  public int size() {
    return sites.length;
  }

  /** What a site costs to open. */
  public double fixedCost(int site) {
    return fixedCosts[site];
  }

  /** The number of sites to open, or {@link Question#ANY_NUMBER}. */
  public int facilities() {
    return instance.facilities();
  }

  /** The stand-in site of unserved clients, numbered after the real ones. */
  public int nobody() {
    return sites.length;
  }

  /** Whether a site must be open. */
  public boolean isRequired(int site) {
    return instance.sites().required()[sites[site]];
  }

  /** The problem's index of a site. */
  public int original(int site) {
    return sites[site];
  }

  /** The problem's indices of sites. */
  public int[] original(int[] own) {
    return Arrays.stream(own).map(site -> sites[site]).toArray();
  }

  /** The numbers here of sites of the problem, all of which are kept. */
  public int[] own(int[] originals) {
    return Arrays.stream(originals).map(site -> Arrays.binarySearch(sites, site)).toArray();
  }

  /** What a client costs at a site; infinite where it cannot go. */
  public double cost(int client, int site) {
    double distance = distances.between(client, sites[site]);
    return distance == Double.POSITIVE_INFINITY ? distance : rates[client] * distance;
  }

  /** What a client adds to the shortfall when no open site serves it. */
  public long stake(int client) {
    return stakes[client];
  }

  /** A client's list, with at least so many entries, unless it is complete. */
  public Neighbours list(int client, int length) {
    Neighbours list = lists[client];
    return list.sites().length >= length ? list : grow(client, length);
  }

  /** The place in a client's list of the first site that costs this much, or does not serve it. */
  public int firstCosting(int client, double cost) {
    Neighbours list = list(client, 1);
    int place = 0;
    while (list.costs()[place] < cost && place < list.serving()) {
      if (++place == list.sites().length) {
        list = grow(client, place + 1);
      }
    }
    return place;
  }

  /**
   * The place in a client's list of the first open site from a place on; {@link #nobody} must be
   * open.
   */
  public int nextOpen(int client, int from, boolean[] open) {
    int[] near = list(client, from + 1).sites();
    for (int place = from; ; place++) {
      if (place == near.length) {
        near = list(client, place + 1).sites();
      }
      if (open[near[place]]) {
        return place;
      }
    }
  }

  /** Marks for these sites and for {@link #nobody}. */
  public boolean[] marks(int[] openSites) {
    boolean[] open = new boolean[size() + 1];
    open[nobody()] = true;
    for (int site : openSites) {
      open[site] = true;
    }
    return open;
  }

  /** The score of opening the marked sites. */
  public Score score(boolean[] open) {
    long shortfall = 0;
    double cost = 0;
    for (int client = 0; client < lists.length; client++) {
      int place = nextOpen(client, 0, open);
      Neighbours list = list(client, place + 1);
      cost += list.costs()[place];
      shortfall += place < list.serving() ? 0 : stakes[client];
    }
    for (int site = 0; site < sites.length; site++) {
      cost += open[site] ? fixedCosts[site] : 0;
    }
    return new Score(shortfall, cost);
  }

  /** The score of opening these sites. */
  public Score score(int[] openSites) {
    return score(marks(openSites));
  }

  /** The summed length of the lists so far. */
  public long entries() {
    return Arrays.stream(lists).mapToLong(list -> list.sites().length).sum();
  }

  /** Builds the first lists on the search's threads, and says whether time allowed it. */
  public boolean prepare(Incumbent incumbent) {
    incumbent
        .search()
        .parallelLoop()
        .run(
            (clients() + CLIENTS_PER_TURN - 1) / CLIENTS_PER_TURN,
            turn -> {
              int end = incumbent.timeIsUp() ? 0 : (turn + 1) * CLIENTS_PER_TURN;
              for (int client = turn * CLIENTS_PER_TURN;
                  client < Math.min(clients(), end);
                  client++) {
                list(client, 1);
              }
            });
    return !incumbent.timeIsUp();
  }

  private Neighbours grow(int client, int length) {
    int wanted =
        instance.matters(client) ? Math.min(sites.length, Math.max(firstLength, 2 * length)) : 0;
    Shortlist shortlist = shortlists.borrow();
    int found = wanted == 0 ? 0 : finder.find(client, wanted, shortlist);
    boolean complete = found < wanted || found == sites.length || wanted == 0;
    int[] near = new int[complete ? found + 1 : found];
    double[] costs = new double[near.length];
    int serving = 0;
    for (int rank = 0; rank < found; rank++) {
      double distance = finder.distance(shortlist, rank);
      near[rank] = shortlist.id(rank);
      costs[rank] = rates[client] * distance;
      serving += distance <= instance.question().radius() ? 1 : 0;
    }
    shortlists.giveBack(shortlist);
    if (complete) {
      near[found] = nobody();
      costs[found] = instance.hasRadius() ? rates[client] * distances.longest() : 0;
    }
    Neighbours list = new Neighbours(near, costs, serving);
    lists[client] = list;
    return list;
  }
}

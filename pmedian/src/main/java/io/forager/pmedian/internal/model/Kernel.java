package io.forager.pmedian.internal.model;

import io.forager.core.Search;
import io.forager.core.internal.sort.Shortlist;
import io.forager.core.internal.work.ScratchPool;
import java.util.Arrays;

/**
 * The problem cut down to some of its sites, which it numbers from 0, with each client's nearest
 * ones in a list that grows on demand. Costs are weighted. Safe to share between threads: a list is
 * replaced whole, and a longer list begins with the shorter.
 */
public final class Kernel {
  private static final int SHORTEST_LIST = 8;
  private static final Neighbours UNKNOWN = new Neighbours(new int[0], new double[0]);

  private final Instance instance;
  private final Distances distances;
  private final double[] weights;
  private final long[] stakes;
  private final int[] sites;
  private final Distances.Finder finder;
  private final Neighbours[] lists;
  private final int firstLength;
  private final ScratchPool<Shortlist> shortlists = new ScratchPool<>(Shortlist::new);

  /** A client's sites, nearest first. A complete list ends with {@link #nobody} at a cost of 0. */
  public record Neighbours(int[] sites, double[] costs) {}

  /** Keeps these sites, which include the required ones and no forbidden one. */
  public Kernel(Instance instance, int[] sites) {
    this.instance = instance;
    this.sites = sites.clone();
    Arrays.sort(this.sites);
    distances = instance.distances();
    weights = instance.clients().weights();
    stakes = instance.reach().stakes();
    finder = distances.among(this.sites);
    lists = new Neighbours[instance.clientCount()];
    Arrays.fill(lists, UNKNOWN);
    // The second-nearest open site is usually among the first 2 or 3 m / p.
    firstLength =
        SHORTEST_LIST
            + (int) Math.min(sites.length, 5L * sites.length / (2L * instance.facilities()));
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

  /** The number of sites to open. */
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

  /** This kernel's numbers for sites of the problem, all of which it keeps. */
  public int[] own(int[] originals) {
    return Arrays.stream(originals).map(site -> Arrays.binarySearch(sites, site)).toArray();
  }

  /** What a client costs at a site; infinite where it cannot go. */
  public double cost(int client, int site) {
    double distance = distances.between(client, sites[site]);
    return distance == Double.POSITIVE_INFINITY ? distance : weights[client] * distance;
  }

  /** What a client adds to the shortfall when {@link #nobody} serves it. */
  public long stake(int client) {
    return stakes[client];
  }

  /** A client's list, with at least so many entries, unless it is complete. */
  public Neighbours list(int client, int length) {
    Neighbours list = lists[client];
    return list.sites().length >= length ? list : grow(client, length);
  }

  /** The place in a client's list of the first site that costs this much, or of {@link #nobody}. */
  public int firstCosting(int client, double cost) {
    Neighbours list = list(client, 1);
    int place = 0;
    while (list.costs()[place] < cost && list.sites()[place] != nobody()) {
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
      shortfall += list.sites()[place] == nobody() ? stakes[client] : 0;
    }
    return new Score(shortfall, cost);
  }

  /** The score of opening these sites. */
  public Score score(int[] openSites) {
    return score(marks(openSites));
  }

  /** Builds the first lists on the search's threads, and says whether time allowed it. */
  public boolean prepare(Search<?> search) {
    int block = 64;
    search
        .parallelLoop()
        .run(
            (clients() + block - 1) / block,
            turn -> {
              for (int client = turn * block;
                  client < Math.min(clients(), (turn + 1) * block) && !search.timeIsUp();
                  client++) {
                list(client, 1);
              }
            });
    return !search.timeIsUp();
  }

  private Neighbours grow(int client, int length) {
    int wanted =
        stakes[client] == 0 ? 0 : Math.min(sites.length, Math.max(firstLength, 2 * length));
    Shortlist shortlist = shortlists.borrow();
    int found = wanted == 0 ? 0 : finder.find(client, wanted, shortlist);
    boolean complete = found < wanted || found == sites.length || wanted == 0;
    int[] near = new int[complete ? found + 1 : found];
    double[] costs = new double[near.length];
    for (int rank = 0; rank < found; rank++) {
      near[rank] = shortlist.id(rank);
      costs[rank] = weights[client] * finder.distance(shortlist, rank);
    }
    shortlists.giveBack(shortlist);
    if (complete) {
      near[found] = nobody();
    }
    Neighbours list = new Neighbours(near, costs);
    lists[client] = list;
    return list;
  }
}

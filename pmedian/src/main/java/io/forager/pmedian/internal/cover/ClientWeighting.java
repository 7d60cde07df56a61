package io.forager.pmedian.internal.cover;

import io.forager.pmedian.internal.model.CompensatedSum;
import io.forager.pmedian.internal.model.IndexSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Looks for sites that serve every client within a budget, by the row weighting of Gao, Yao, Weise
 * and Li (2015). Each step opens the best site for one unserved client and closes the least useful
 * ones until the budget holds; whoever is then unserved gains weight, which leads the search out of
 * every local optimum. Not thread-safe.
 *
 * <p>A closed site's score is the weight of the unserved clients that it would serve, and an open
 * site's that of the clients that only it serves.
 */
public final class ClientWeighting {
  private static final int NONE = -1;
  private static final int STEPS_BETWEEN_POLLS = 64;

  private final Coverage coverage;
  private final RandomGenerator random;
  private final double[] prices;
  private final long[] weights;
  private final long[] scores;
  private final long[] changedAt;
  private final int[] servers;

  /** The exclusive or of a client's open sites: the site itself where there is only one. */
  private final int[] soleServer;

  private final IndexSet open;
  private final IndexSet unserved;
  private final CompensatedSum spent = new CompensatedSum();
  private long step = 1;
  private long work;

  /** Each site takes its price out of the budget. */
  public ClientWeighting(Coverage coverage, IntToDoubleFunction price, RandomGenerator random) {
    this.coverage = coverage;
    this.random = random;
    int sites = coverage.clientsOf.length;
    int clients = coverage.sitesOf.length;
    prices = IntStream.range(0, sites).mapToDouble(price).toArray();
    weights = new long[clients];
    Arrays.fill(weights, 1);
    scores = Arrays.stream(coverage.clientsOf).mapToLong(served -> served.length).toArray();
    changedAt = new long[sites];
    servers = new int[clients];
    soleServer = new int[clients];
    open = new IndexSet(sites);
    unserved = new IndexSet(clients);
    IntStream.range(0, clients).forEach(unserved::add);
  }

  /** Opens these sites, which include the required ones. Call it once. */
  public void start(int[] sites) {
    Arrays.stream(sites).forEach(this::open);
  }

  /** The entries visited so far. */
  public long work() {
    return work;
  }

  /** Goes on until a cover costs at most the budget, or so many entries were visited in all. */
  public Optional<int[]> findCover(double budget, long mostWork, BooleanSupplier timeIsUp) {
    int opened = NONE;
    for (;
        work < mostWork && (step % STEPS_BETWEEN_POLLS != 0 || !timeIsUp.getAsBoolean());
        step++) {
      while (spent.value() > budget) {
        int leaving = leastUseful(opened);
        if (leaving == NONE) {
          return Optional.empty();
        }
        close(leaving);
      }
      if (unserved.size() == 0) {
        return Optional.of(open.toArray());
      }
      weighUnserved();
      opened = mostUseful(unserved.get(random.nextInt(unserved.size())));
      open(opened);
    }
    return Optional.empty();
  }

  /** The open site that loses least for its price; the spared one only if no other may close. */
  private int leastUseful(int spared) {
    int least = NONE;
    for (int place = 0; place < open.size(); place++) {
      int site = open.get(place);
      if (site != spared
          && prices[site] > 0
          && (least == NONE || ranksBefore(site, least, -1))
          && !coverage.candidates().isRequired(site)) {
        least = site;
      }
    }
    work += open.size();
    return least == NONE && spared != NONE && open.contains(spared) ? spared : least;
  }

  /** The site for this client that gains most for its price, unless it has only just closed. */
  private int mostUseful(int client) {
    int[] sites = coverage.sitesOf[client];
    int most = NONE;
    for (int site : sites) {
      if (changedAt[site] < step && (most == NONE || ranksBefore(site, most, 1))) {
        most = site;
      }
    }
    return most == NONE ? sites[random.nextInt(sites.length)] : most;
  }

  /** By score for the price, high or low as the sign says, and then by the longer rest. */
  private boolean ranksBefore(int site, int other, int sign) {
    double lead = sign * (scores[site] * prices[other] - scores[other] * prices[site]);
    return lead > 0 || (lead == 0 && changedAt[site] < changedAt[other]);
  }

  private void weighUnserved() {
    for (int place = 0; place < unserved.size(); place++) {
      weights[unserved.get(place)]++;
      credit(unserved.get(place), 1);
    }
  }

  private void open(int site) {
    long served = scores[site];
    for (int client : coverage.clientsOf[site]) {
      if (servers[client] == 0) {
        unserved.remove(client);
        credit(client, -weights[client]);
      } else if (servers[client] == 1) {
        scores[soleServer[client]] -= weights[client];
      }
      servers[client]++;
      soleServer[client] ^= site;
    }
    open.add(site);
    spent.add(prices[site]);
    noteChange(site, served);
  }

  private void close(int site) {
    long served = scores[site];
    for (int client : coverage.clientsOf[site]) {
      soleServer[client] ^= site;
      if (--servers[client] == 0) {
        unserved.add(client);
        credit(client, weights[client]);
      } else if (servers[client] == 1) {
        scores[soleServer[client]] += weights[client];
      }
    }
    open.remove(site);
    spent.add(-prices[site]);
    noteChange(site, served);
  }

  /** A site that changes sides keeps its score: what it gained is what it would lose. */
  private void noteChange(int site, long score) {
    scores[site] = score;
    changedAt[site] = step;
    work += 1 + coverage.clientsOf[site].length;
  }

  private void credit(int client, long weight) {
    for (int site : coverage.sitesOf[client]) {
      scores[site] += weight;
    }
    work += coverage.sitesOf[client].length;
  }
}

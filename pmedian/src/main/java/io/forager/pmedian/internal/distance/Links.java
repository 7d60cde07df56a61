package io.forager.pmedian.internal.distance;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Digraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Directed links between named places: either the distances themselves, or a road network. */
public final class Links {
  /** A matrix of shortest paths up to this size takes 64 MB, and is the quickest form. */
  private static final long MOST_MATRIX_CELLS = 8_000_000;

  /** Pairs that fill this share of a matrix save too little to be worth a search for each. */
  private static final double DENSE = 0.25;

  private Ids places = new Ids("place");
  private int[] tails = new int[16];
  private int[] heads = new int[16];
  private double[] lengths = new double[16];
  private int size;

  /** An independent copy. */
  public Links copy() {
    Links copy = new Links();
    copy.places = places.copy();
    copy.tails = tails.clone();
    copy.heads = heads.clone();
    copy.lengths = lengths.clone();
    copy.size = size;
    return copy;
  }

  /** Adds a link. */
  public void add(String from, String to, double length) {
    if (!(length >= 0 && length <= Distances.LARGEST)) {
      Require.between(
          "distance from " + Words.quote(from) + " to " + Words.quote(to),
          length,
          0,
          Distances.LARGEST);
    }
    if (size == tails.length) {
      tails = Arrays.copyOf(tails, 2 * size);
      heads = Arrays.copyOf(heads, 2 * size);
      lengths = Arrays.copyOf(lengths, 2 * size);
    }
    tails[size] = places.intern(from);
    heads[size] = places.intern(to);
    lengths[size++] = length;
  }

  /** Each link is one client's distance to one site. */
  public Distances asPairs(Ids clients, Ids sites, double cutoff) {
    Digraph pairs = new Digraph(clients.size(), indices(tails, clients), indices(heads, sites));
    int[][] sitesOf = new int[clients.size()][];
    double[][] distancesOf = new double[clients.size()][];
    boolean dense = size >= DENSE * clients.size() * sites.size();
    double[] row = missing(sites.size());
    for (int client = 0; client < sitesOf.length; client++) {
      int[] listed = fill(row, pairs, client);
      sitesOf[client] = dense ? new int[0] : listed;
      distancesOf[client] =
          dense ? row.clone() : Arrays.stream(listed).mapToDouble(site -> row[site]).toArray();
      for (int site : listed) {
        row[site] = Double.POSITIVE_INFINITY;
      }
    }
    return dense
        ? new MatrixDistances(distancesOf, cutoff)
        : new PairDistances(sitesOf, distancesOf, sites.size(), cutoff);
  }

  /** The shortest way from each client to each site. */
  public Distances asRoads(Ids clients, Ids sites, double cutoff) {
    RoadNetwork network = network(clients, sites);
    return (long) clients.size() * sites.size() <= MOST_MATRIX_CELLS
        ? new MatrixDistances(network.matrix(), cutoff)
        : new RoadDistances(network, cutoff);
  }

  RoadNetwork network(Ids clients, Ids sites) {
    int[] clientNodes = clients.list().stream().mapToInt(places::intern).toArray();
    int[] siteNodes = sites.list().stream().mapToInt(places::intern).toArray();
    return new RoadNetwork(
        new Digraph(places.size(), Arrays.copyOf(tails, size), Arrays.copyOf(heads, size)),
        Arrays.copyOf(lengths, size),
        clientNodes,
        siteNodes);
  }

  /** Enters a client's distances in an empty row, and lists their sites in order. */
  private int[] fill(double[] row, Digraph pairs, int client) {
    IntStream.Builder listed = IntStream.builder();
    for (int slot = pairs.firstSlot(client); slot < pairs.firstSlot(client + 1); slot++) {
      int link = pairs.arcAt(slot);
      int site = pairs.headAt(slot);
      if (row[site] == Double.POSITIVE_INFINITY) {
        listed.add(site);
      } else if (row[site] != lengths[link]) {
        throw new InputException(
            "the distance from %s to %s is given as both %s and %s; keep one"
                .formatted(
                    Words.quote(places.get(tails[link])),
                    Words.quote(places.get(heads[link])),
                    Words.number(row[site]),
                    Words.number(lengths[link])));
      }
      row[site] = lengths[link];
    }
    return listed.build().sorted().toArray();
  }

  private int[] indices(int[] ends, Ids ids) {
    return Arrays.stream(ends, 0, size).map(place -> ids.indexOf(places.get(place))).toArray();
  }

  private static double[] missing(int sites) {
    double[] row = new double[sites];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    return row;
  }
}

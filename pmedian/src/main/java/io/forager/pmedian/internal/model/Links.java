package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import java.util.Arrays;

/**
 * Directed links between named places, which become a matrix either as they are or as a road graph.
 */
final class Links {
  private Ids places = new Ids("place");
  private int[] tails = new int[16];
  private int[] heads = new int[16];
  private double[] lengths = new double[16];
  private int size;

  Links copy() {
    Links copy = new Links();
    copy.places = places.copy();
    copy.tails = tails.clone();
    copy.heads = heads.clone();
    copy.lengths = lengths.clone();
    copy.size = size;
    return copy;
  }

  void add(String from, String to, double length) {
    if (!(length >= 0 && length <= MatrixDistances.LONGEST)) {
      Require.between(
          "distance from " + Words.quote(from) + " to " + Words.quote(to),
          length,
          0,
          MatrixDistances.LONGEST);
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
  double[][] asPairs(Ids clients, Ids sites) {
    double[][] rows = MatrixDistances.allMissing(clients.size(), sites.size());
    for (int link = 0; link < size; link++) {
      double[] row = rows[clients.indexOf(places.get(tails[link]))];
      int site = sites.indexOf(places.get(heads[link]));
      if (row[site] != Double.POSITIVE_INFINITY && row[site] != lengths[link]) {
        throw new InputException(
            "the distance from "
                + Words.quote(places.get(tails[link]))
                + " to "
                + Words.quote(sites.get(site))
                + " is given as both "
                + Words.number(row[site])
                + " and "
                + Words.number(lengths[link])
                + "; keep one");
      }
      row[site] = lengths[link];
    }
    return rows;
  }

  /** The shortest way from each client to each site. */
  double[][] asRoads(Ids clients, Ids sites) {
    double[][] rows = MatrixDistances.allMissing(clients.size(), sites.size());
    int[] clientNodes = nodes(clients);
    int[] siteNodes = nodes(sites);
    // A tree from each site over the reversed roads; there are rarely more sites than clients.
    Dijkstra trees =
        new Dijkstra(
            new Digraph(places.size(), Arrays.copyOf(heads, size), Arrays.copyOf(tails, size)));
    for (int site = 0; site < siteNodes.length; site++) {
      trees.run(siteNodes[site], lengths);
      for (int client = 0; client < rows.length; client++) {
        rows[client][site] = trees.distance(clientNodes[client]);
      }
    }
    return rows;
  }

  private int[] nodes(Ids ids) {
    return ids.list().stream().mapToInt(places::intern).toArray();
  }
}

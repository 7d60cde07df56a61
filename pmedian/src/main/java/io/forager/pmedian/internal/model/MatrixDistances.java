package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sort.Shortlist;
import java.util.Arrays;

/** Distances held in full, a row per client. */
public final class MatrixDistances implements Distances {
  /** Far beyond any real distance, and small enough that no sum of costs overflows. */
  static final double LONGEST = 1e100;

  private final double[][] rows;
  private final double longest;
  private final boolean integral;
  private final boolean gaps;

  /** Takes the rows over, and makes every distance beyond the cutoff infinite. */
  public MatrixDistances(double[][] rows, double cutoff) {
    this.rows = rows;
    double most = 0;
    boolean whole = true;
    boolean missing = false;
    for (double[] row : rows) {
      for (int site = 0; site < row.length; site++) {
        if (row[site] > cutoff || row[site] == Double.POSITIVE_INFINITY) {
          row[site] = Double.POSITIVE_INFINITY;
          missing = true;
        } else {
          most = Math.max(most, row[site]);
          whole &= row[site] == Math.rint(row[site]);
        }
      }
    }
    longest = most;
    integral = whole;
    gaps = missing;
  }

  /** Copies a user's matrix, after checking its shape and its values. */
  static double[][] checkedCopy(double[][] matrix, Ids clients, Ids sites) {
    if (matrix.length != clients.size()) {
      throw new InputException(
          "the matrix has "
              + Words.count(matrix.length, "row")
              + "; give one for each of the "
              + clients.size()
              + " clients");
    }
    for (int client = 0; client < matrix.length; client++) {
      if (matrix[client].length != sites.size()) {
        throw new InputException(
            "the row of client "
                + Words.quote(clients.get(client))
                + " has "
                + Words.count(matrix[client].length, "distance")
                + "; give one for each of the "
                + sites.size()
                + " sites");
      }
      for (int site = 0; site < sites.size(); site++) {
        double distance = matrix[client][site];
        if (!(distance >= 0 && distance <= LONGEST) && distance != Double.POSITIVE_INFINITY) {
          Require.between(
              "distance from "
                  + Words.quote(clients.get(client))
                  + " to "
                  + Words.quote(sites.get(site)),
              distance,
              0,
              LONGEST);
        }
      }
    }
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  /** A matrix in which every pair is missing. */
  static double[][] allMissing(int clients, int sites) {
    Require.heapFor(
        "a matrix of " + clients + " clients by " + sites + " sites",
        (double) Double.BYTES * clients * sites);
    double[][] rows = new double[clients][sites];
    for (double[] row : rows) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    return rows;
  }

  @Override
  public double between(int client, int site) {
    return rows[client][site];
  }

  @Override
  public double longest() {
    return longest;
  }

  @Override
  public boolean isIntegral() {
    return integral;
  }

  @Override
  public boolean hasGaps(int[] sites) {
    return gaps
        && Arrays.stream(rows)
            .anyMatch(row -> Arrays.stream(sites).anyMatch(site -> Double.isInfinite(row[site])));
  }

  @Override
  public Finder among(int[] members) {
    return new Finder() {
      @Override
      public int find(int client, int count, Shortlist shortlist) {
        shortlist.reset(count, longest);
        offerAll(client, shortlist);
        return shortlist.finish();
      }

      @Override
      public int findAll(int client, double reach, Shortlist shortlist) {
        shortlist.reset(members.length, Math.min(reach, longest));
        offerAll(client, shortlist);
        return shortlist.size();
      }

      private void offerAll(int client, Shortlist shortlist) {
        double[] row = rows[client];
        for (int place = 0; place < members.length; place++) {
          shortlist.offer(row[members[place]], place);
        }
      }

      @Override
      public double distance(Shortlist shortlist, int rank) {
        return shortlist.key(rank);
      }
    };
  }
}

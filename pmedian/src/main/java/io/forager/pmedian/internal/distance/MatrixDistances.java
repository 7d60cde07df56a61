package io.forager.pmedian.internal.distance;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sort.Shortlist;
import java.util.Arrays;

/** Distances held in full, a row per client. */
public final class MatrixDistances implements Distances {
  private final double[][] rows;
  private final double longest;
  private final boolean integral;
  private final boolean gaps;

  /** Shares the rows, which nobody may change. */
  MatrixDistances(double[][] rows, double cutoff) {
    this.rows = rows;
    double most = 0;
    boolean whole = true;
    boolean missing = false;
    for (double[] row : rows) {
      for (double distance : row) {
        if (distance > cutoff || distance == Double.POSITIVE_INFINITY) {
          missing = true;
        } else {
          most = Math.max(most, distance);
          whole &= distance == Math.rint(distance);
        }
      }
    }
    longest = most;
    integral = whole;
    gaps = missing;
  }

  /** Shares a user's matrix, after checking its shape and its values. */
  public static Distances checked(double[][] matrix, Ids clients, Ids sites, double cutoff) {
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
        if (!(distance >= 0 && distance <= LARGEST) && distance != Double.POSITIVE_INFINITY) {
          Require.between(
              "distance from "
                  + Words.quote(clients.get(client))
                  + " to "
                  + Words.quote(sites.get(site)),
              distance,
              0,
              LARGEST);
        }
      }
    }
    return new MatrixDistances(matrix, cutoff);
  }

  @Override
  public double between(int client, int site) {
    double distance = rows[client][site];
    return distance <= longest ? distance : Double.POSITIVE_INFINITY;
  }

  @Override
  public Distances within(double limit) {
    return limit >= longest ? this : new MatrixDistances(rows, limit);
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
            .anyMatch(row -> Arrays.stream(sites).anyMatch(site -> row[site] > longest));
  }

  @Override
  public Finder among(int[] members) {
    return new ScanningFinder(members.length, longest) {
      @Override
      void offerAll(int client, Shortlist shortlist) {
        double[] row = rows[client];
        for (int place = 0; place < members.length; place++) {
          shortlist.offer(row[members[place]], place);
        }
      }
    };
  }
}

package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Score;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The score of a set of sites, by whichever of two scans is quicker for the problem's shape. */
public final class SubsetCost {
  /** A scan of whole columns is vectorised, and beats walking lists up to about this many sites. */
  private static final int MOST_COLUMNS = 48;

  private static final long MOST_CELLS = 4_000_000;

  private final Candidates candidates;
  private final double @Nullable [][] columns;
  private final ScratchPool<double[]> nearest;
  private final ScratchPool<boolean[]> marks;

  /** Prices sets of these candidates. */
  public SubsetCost(Candidates candidates) {
    this.candidates = candidates;
    boolean dense =
        !candidates.instance().reach().hasGaps()
            && candidates.facilities() <= MOST_COLUMNS
            && (long) candidates.clients() * candidates.size() <= MOST_CELLS;
    columns =
        dense
            ? IntStream.range(0, candidates.size()).mapToObj(this::column).toArray(double[][]::new)
            : null;
    nearest = new ScratchPool<>(() -> new double[candidates.clients()]);
    marks = new ScratchPool<>(() -> candidates.marks(new int[0]));
  }

  /** The score of opening these sites. */
  public Score of(int[] sites) {
    return columns == null ? byLists(sites) : new Score(0, byColumns(columns, sites));
  }

  private double[] column(int site) {
    double[] costs = new double[candidates.clients()];
    Arrays.setAll(costs, client -> candidates.cost(client, site));
    return costs;
  }

  private double byColumns(double[][] costs, int[] sites) {
    double[] least = nearest.borrow();
    System.arraycopy(costs[sites[0]], 0, least, 0, least.length);
    for (int gene = 1; gene < sites.length; gene++) {
      double[] column = costs[sites[gene]];
      for (int client = 0; client < least.length; client++) {
        least[client] = Math.min(least[client], column[client]);
      }
    }
    double total = 0;
    for (int site : sites) {
      total += candidates.fixedCost(site);
    }
    for (double cost : least) {
      total += cost;
    }
    nearest.giveBack(least);
    return total;
  }

  private Score byLists(int[] sites) {
    boolean[] open = marks.borrow();
    for (int site : sites) {
      open[site] = true;
    }
    Score score = candidates.score(open);
    for (int site : sites) {
      open[site] = false;
    }
    marks.giveBack(open);
    return score;
  }
}

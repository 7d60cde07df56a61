package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.model.Kernel;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cost of a set of sites, by whichever of two scans is quicker for the problem's shape. */
public final class SubsetCost implements ToDoubleFunction<int[]> {
  /** A scan of whole columns is vectorised, and beats walking lists up to about this many sites. */
  private static final int MOST_COLUMNS = 48;

  private static final long MOST_CELLS = 4_000_000;

  private final Kernel kernel;
  private final double @Nullable [][] columns;
  private final ScratchPool<double[]> nearest;
  private final ScratchPool<boolean[]> marks;

  /** Prices sets of this kernel's site numbers. */
  public SubsetCost(Kernel kernel) {
    this.kernel = kernel;
    boolean dense =
        kernel.facilities() <= MOST_COLUMNS
            && (long) kernel.clients() * kernel.size() <= MOST_CELLS;
    columns =
        dense
            ? IntStream.range(0, kernel.size()).mapToObj(this::column).toArray(double[][]::new)
            : null;
    nearest = new ScratchPool<>(() -> new double[kernel.clients()]);
    marks = new ScratchPool<>(() -> kernel.marks(new int[0]));
  }

  @Override
  public double applyAsDouble(int[] sites) {
    return columns == null ? byLists(sites) : byColumns(columns, sites);
  }

  private double[] column(int site) {
    double[] costs = new double[kernel.clients()];
    Arrays.setAll(costs, client -> kernel.cost(client, site));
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
    for (double cost : least) {
      total += cost;
    }
    nearest.giveBack(least);
    return total;
  }

  private double byLists(int[] sites) {
    boolean[] open = marks.borrow();
    for (int site : sites) {
      open[site] = true;
    }
    double total = kernel.total(open);
    for (int site : sites) {
      open[site] = false;
    }
    marks.giveBack(open);
    return total;
  }
}

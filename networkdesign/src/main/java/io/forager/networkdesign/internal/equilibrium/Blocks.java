package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.work.ScratchPool;
import io.forager.networkdesign.internal.model.Network;
import java.util.Arrays;

/**
 * Shares work on origins among threads. Origins fall into blocks that do not depend on the thread
 * count, and the blocks' flows are added in order, so sums come out the same to the last bit.
 */
final class Blocks {
  private static final int MOST_BLOCKS = 16;
  private static final int LEAST_ORIGINS = 8;

  private final int origins;
  private final double[][][] partial;
  private final ParallelLoop loop;
  private final ScratchPool<Workspace> workspaces;

  /** Work on one origin, which may add to its block's flows by class and arc. */
  @FunctionalInterface
  interface Task {
    void run(int origin, Workspace workspace, double[][] flows);
  }

  Blocks(Network network, ParallelLoop loop) {
    this.loop = loop;
    origins = network.origins.size();
    int count = Math.max(1, Math.min(MOST_BLOCKS, origins / LEAST_ORIGINS));
    partial = new double[count][network.fleets.size()][network.arcs()];
    workspaces = new ScratchPool<>(() -> new Workspace(network));
  }

  /** Runs a task that adds no flow for every origin. */
  void forEach(Task task) {
    loop.run(
        partial.length,
        block -> {
          Workspace workspace = workspaces.borrow();
          for (int origin = firstOf(block), end = firstOf(block + 1); origin < end; origin++) {
            task.run(origin, workspace, partial[block]);
          }
          workspaces.giveBack(workspace);
        });
  }

  /** Runs the task for every origin, and writes the sum of the flows it adds. */
  void sum(Task task, double[][] total) {
    forEach(task);
    for (int fleet = 0; fleet < total.length; fleet++) {
      double[] sum = total[fleet];
      Arrays.fill(sum, 0);
      for (double[][] block : partial) {
        for (int link = 0; link < sum.length; link++) {
          sum[link] += block[fleet][link];
        }
        Arrays.fill(block[fleet], 0);
      }
    }
  }

  private int firstOf(int block) {
    return (int) ((long) block * origins / partial.length);
  }
}

package io.forager.pmedian.internal.bound;

import io.forager.core.internal.dual.VolumeAscent;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Scoreboard;
import java.util.Arrays;

/** The Lagrangian bound of a whole kernel, raised block by block. */
public final class RootBound {
  private static final int BLOCK = 100;
  private static final int MOST_BLOCKS = 60;

  final Kernel kernel;
  final double[] scales;
  private final SiteChoice choice;
  private final VolumeAscent ascent;
  private final Scoreboard<?> board;
  private int blocks;
  private int idleBlocks;

  /**
   * Starts the multipliers between each client's nearest and second-nearest site of the best plan.
   */
  public RootBound(Kernel kernel, Scoreboard<?> board) {
    this.kernel = kernel;
    this.board = board;
    boolean[] open = kernel.marks(kernel.own(board.best().sites()));
    double[] start = new double[kernel.clients()];
    scales = new double[start.length];
    double[] weights = kernel.instance().clients().weights();
    double longest = kernel.instance().distances().longest();
    for (int client = 0; client < start.length; client++) {
      int place = kernel.nextOpen(client, 0, open);
      boolean served = kernel.list(client, place + 1).sites()[place] != kernel.nobody();
      int secondPlace = served ? kernel.nextOpen(client, place + 1, open) : place;
      double[] costs = kernel.list(client, secondPlace + 1).costs();
      double second =
          Math.max(costs[place], Math.min(costs[secondPlace], weights[client] * longest));
      start[client] = costs[place] + 0.25 * (second - costs[place]);
      scales[client] = start[client];
    }
    double typical = Arrays.stream(scales).sum() / Arrays.stream(weights).sum();
    Arrays.setAll(scales, client -> scales[client] + 0.2 * typical * weights[client]);
    choice = new SiteChoice(SiteChoice.rootStates(kernel), kernel.facilities());
    ascent =
        new VolumeAscent(
            new Relaxation(kernel, choice, board.search(), board.search().parallelLoop()),
            start,
            scales);
  }

  /** Takes a block of steps, which is one evaluation. */
  public void raise() {
    double before = ascent.bound();
    board.search().spend(1);
    for (int step = 0;
        step < BLOCK && ascent.bound() <= board.cutoff() && !board.search().timeIsUp();
        step++) {
      ascent.step(Math.max(board.penalisedCost(), 1.002 * ascent.bound()));
    }
    double rise = ascent.bound() - before;
    idleBlocks = rise < 0.01 * (board.penalisedCost() - before) || rise <= 0 ? idleBlocks + 1 : 0;
    blocks++;
  }

  /** Whether the last blocks closed almost none of the gap. */
  public boolean hasStalled() {
    return idleBlocks >= (blocks < 8 ? 3 : 2) || blocks >= MOST_BLOCKS;
  }

  /** The best bound so far, for plans within the kernel. */
  public double bound() {
    return ascent.bound();
  }

  /** What the relaxation thinks of each site. */
  public SiteChoice choice() {
    return choice;
  }

  /** The multipliers of the best bound; not a copy. */
  public double[] multipliers() {
    return ascent.multipliers();
  }
}

package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Scoreboard;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The work towards one {@link Goal}: a root bound, then branching. It restarts when outdated. */
public final class Proof {
  private final Kernel kernel;
  private final Scoreboard<?> board;
  private final Function<Scoreboard<?>, Goal> goals;
  private @Nullable RootBound root;
  private @Nullable Branching branching;

  /** The kernel holds every site that may open. */
  public Proof(Kernel kernel, Scoreboard<?> board, Function<Scoreboard<?>, Goal> goals) {
    this.kernel = kernel;
    this.board = board;
    this.goals = goals;
  }

  /** The root bound, made anew if the best plan has outdated it. */
  public RootBound root() {
    if (root == null || isOutdated()) {
      root = new RootBound(kernel, goals.apply(board));
      branching = null;
    }
    return root;
  }

  /** Whether the best plan has changed too much since the root was made. */
  public boolean isOutdated() {
    return root != null && root.isOutdated();
  }

  /**
   * Branches for about so many list entries, once the root has stalled or if it will get no further
   * steps. Not for capacities.
   */
  public void branch(long work, boolean lastChance) {
    if (root != null
        && (lastChance || root.hasStalled())
        && !isOutdated()
        && !board.search().shouldStop()) {
      branching = branching == null ? new Branching(root) : branching;
      branching.run(work);
    }
  }
}

package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The work towards one {@link Claim}: a root bound, then branching. It restarts when outdated. */
public final class Proof {
  private final Incumbent incumbent;
  private final Function<Incumbent, Claim> claims;
  private @Nullable RootBound root;
  private @Nullable Branching branching;

  /** Whether the root's candidates hold every site that a better plan could open. */
  private boolean exhaustive;

  /** Nothing is worked out until a root is asked for. */
  public Proof(Incumbent incumbent, Function<Incumbent, Claim> claims) {
    this.incumbent = incumbent;
    this.claims = claims;
  }

  /**
   * The root bound over these candidates, made anew if they are others or the best plan has
   * outdated it.
   *
   * @param holdAll whether they hold every site that a better plan could open
   */
  public RootBound root(Candidates candidates, boolean holdAll) {
    if (root == null || root.candidates != candidates || isOutdated()) {
      boolean inherits = root != null && (!isOutdated() || root.claim.bequeathsMultipliers());
      double[] multipliers = root != null && inherits ? root.multipliers() : null;
      root = new RootBound(candidates, claims.apply(incumbent), multipliers);
      branching = null;
    }
    exhaustive = holdAll;
    return root;
  }

  /** Raises the root by up to so many blocks of steps, unless it has stalled. */
  public void raise(int blocks) {
    RootBound raised = Objects.requireNonNull(root);
    for (int block = 0;
        block < blocks && !raised.hasStalled() && !incumbent.shouldStop();
        block++) {
      raised.raise();
    }
    if (exhaustive) {
      raised.claim.offer(raised.bound());
    }
  }

  /** Prices all sites at the multipliers of a root on a pool, and offers that bound. */
  public FullBound priceAll(Distances.Finder amongAllowed) {
    RootBound pool = Objects.requireNonNull(root);
    FullBound full = new FullBound(pool, amongAllowed);
    pool.claim.offer(full.bound());
    return full;
  }

  /** Whether the best plan has changed too much since the root was made. */
  public boolean isOutdated() {
    return root != null && root.claim.isOutdated();
  }

  /**
   * Branches for about so many list entries, if the root has stalled or is not to be waited for.
   */
  public void branch(long work, boolean withoutWaiting) {
    if (root != null
        && exhaustive
        && (withoutWaiting || root.hasStalled())
        && !isOutdated()
        && !incumbent.shouldStop()) {
      branching = branching == null ? new Branching(root) : branching;
      branching.run(work);
    }
  }
}

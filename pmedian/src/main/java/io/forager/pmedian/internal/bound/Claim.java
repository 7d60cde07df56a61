package io.forager.pmedian.internal.bound;

import io.forager.core.internal.dual.VolumeAscent;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Tolerances;

/**
 * What a bound sets out to show of the best plan. A proof has two halves: that no plan has less
 * shortfall, and that none with as little is cheaper.
 *
 * <p>A relaxation may leave a client unserved at a penalty, and gets back as a credit the most that
 * a rival of the best plan could pay in penalties. So its bound is valid whatever their size, which
 * only decides how strong it is.
 */
public abstract sealed class Claim permits CostClaim, ShortfallClaim {
  /** A step aims at least this far above the bound, so that it has a length near the end. */
  private static final double OVERSHOOT = 1.002;

  final Incumbent incumbent;
  final Instance instance;

  /** The best score when this claim was made. */
  final Score original;

  /** The most shortfall of any plan that could refute this claim. */
  final long allowed;

  /** What each client pays unserved, and so the most that its multiplier may be. */
  final double[] penalties;

  Claim(Incumbent incumbent, long allowed) {
    this.incumbent = incumbent;
    this.allowed = allowed;
    instance = incumbent.instance();
    original = incumbent.score();
    penalties = new double[instance.clientCount()];
  }

  /** That no plan has less shortfall than the best, which must have some. */
  public static Claim leastShortfall(Incumbent incumbent) {
    return new ShortfallClaim(incumbent);
  }

  /** That no plan is cheaper than the best without having more shortfall. */
  public static Claim leastCost(Incumbent incumbent) {
    return new CostClaim(incumbent);
  }

  /** Whether open sites and served clients cost what they do, or nothing. */
  abstract boolean countsCost();

  /** What the relaxation gets back of the penalties. */
  abstract double credit();

  /** The best plan's own value. */
  abstract double toBeat();

  /** A bound above this leaves no room for a better plan. */
  abstract double cutoff();

  /** Tells the incumbent of a bound that holds for all sites; infinite if no rival is left. */
  abstract void offer(double bound);

  /** The multipliers that the best plan suggests. The candidates must include its sites. */
  abstract double[] firstMultipliers(Candidates candidates);

  /** The size that each multiplier is expected to have. */
  abstract double[] scales(double[] firstMultipliers);

  /** Whether the best plan has changed so much that the work on this claim must start again. */
  abstract boolean isOutdated();

  /** Whether the multipliers of an outdated claim are a good start for its successor. */
  abstract boolean bequeathsMultipliers();

  /** Whether a served client costs anything. */
  final boolean countsDistance() {
    return countsCost() && instance.countsDistance();
  }

  /**
   * Whether the relaxation leaves out, for nothing, the dearest clients whose stakes fit into
   * {@link #allowed}. That takes the place of penalties where no price for them is known
   * beforehand.
   */
  final boolean spendsAllowance() {
    return countsCost() && instance.reach().allowance() > 0;
  }

  /**
   * A site's cost less what it gains the clients. The two may nearly cancel, so all that rounding
   * could have hidden of the gain is taken off too.
   */
  final double worth(double fixedCost, double gain) {
    double cost = countsCost() ? fixedCost : 0;
    return cost - gain - Tolerances.ofSum(penalties.length + 2, Math.min(cost, gain));
  }

  /**
   * The bound from what the clients pay, the choice of sites and what is waived. These may be far
   * larger than their sum, so all that rounding could have added is taken off.
   */
  final double bound(double paid, SiteChoice choice, double waived) {
    int terms = penalties.length + choice.chosenCount();
    double credited = credit() + waived;
    return paid
        + choice.totalWorth()
        - credited
        - Tolerances.ofSum(terms, paid + choice.totalMagnitude() + credited);
  }

  /** Takes so many steps, or fewer if the claim is shown or time is up. */
  final void ascend(VolumeAscent ascent, int steps) {
    for (int step = 0;
        step < steps && ascent.bound() <= cutoff() && !incumbent.timeIsUp();
        step++) {
      ascent.step(Math.max(toBeat(), OVERSHOOT * ascent.bound()));
    }
  }
}

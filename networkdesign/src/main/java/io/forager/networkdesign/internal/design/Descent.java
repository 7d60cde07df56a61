package io.forager.networkdesign.internal.design;

import io.forager.networkdesign.internal.equilibrium.OriginRoutes;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One local search from one design, which remembers the best feasible design it meets. It works in
 * the unit box, and keeps a budget by an augmented Lagrangian (Bertsekas, "Constrained optimization
 * and Lagrange multiplier methods", 1982).
 */
final class Descent {
  /** A looser equilibrium shifts the objective, and a descent exploits that. */
  private static final double GAP = 1e-10;

  /** A descent ends once its steps gain less than this share: enough to rank the starts. */
  private static final double ROUGH_GAIN = 1e-6;

  /** The same for a new best design. Smaller gains are lost in the gap. */
  private static final double FINE_GAIN = 1e-10;

  /** The steps along kinks that end a thorough descent. */
  private static final int MOST_SAMPLES = 300;

  /** The multiplier is updated this often at most; each update costs a whole descent. */
  private static final int MOST_MULTIPLIERS = 10;

  /** The multiplier has settled once the budget is missed by less than this share of the room. */
  private static final double ROUGH_MISS = 1e-3;

  private static final double FINE_MISS = 1e-6;

  /** Unless a descent cuts the miss to this share, the penalty is too weak and grows. */
  private static final double WANTED_MISS_SHARE = 0.25;

  private static final double PENALTY_GROWTH = 5;

  /** An overrun below this share of the room is rounding. */
  private static final double ROUNDING = 1e-12;

  private final DesignSpace space;
  private final Appraiser appraiser;
  private final List<OriginRoutes> warmStart;
  private final long allowance;

  /** The money that the budget leaves beyond the minimum expansions. */
  private final double room;

  /** The sides of the box. A tight one makes for well-scaled steps. */
  private final double[] widths;

  private double multiplier;
  private double penalty;
  private boolean outOfTime;
  long evaluations;
  double[] best;
  double bestValue = Double.POSITIVE_INFINITY;

  Descent(
      DesignSpace space,
      Appraiser appraiser,
      List<OriginRoutes> warmStart,
      double[] start,
      double[] upper,
      long allowance) {
    this.space = space;
    this.appraiser = appraiser;
    this.warmStart = warmStart;
    this.allowance = allowance;
    room = space.budget - space.spending(space.lower);
    widths = Vectors.minus(upper, space.lower);
    best = space.fitted(start);
  }

  /** Descends roughly, or else to full accuracy and across kinks. */
  void run(boolean thorough) {
    Probe here = probe(toBox(best));
    if (here == null) {
      return;
    }
    if (room <= 0 || space.spending(space.upper) <= space.budget) {
      descend(here, thorough);
      return;
    }
    penalty = Math.max(Double.MIN_NORMAL, Math.abs(here.value));
    double lastMiss = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < MOST_MULTIPLIERS && here != null; turn++) {
      double[] point = descend(here, thorough).point;
      double overrun = overrun(toDesign(point));
      if (overrun > 0) {
        probe(toBox(space.fitted(toDesign(point))));
      }
      double miss = Math.abs(Math.max(overrun, -multiplier / penalty));
      if (miss < (thorough ? FINE_MISS : ROUGH_MISS)) {
        return;
      }
      multiplier = Math.max(0, multiplier + penalty * overrun);
      penalty *= miss > WANTED_MISS_SHARE * lastMiss ? PENALTY_GROWTH : 1;
      lastMiss = miss;
      here = probe(point);
    }
  }

  private Probe descend(Probe start, boolean thorough) {
    Probe end = QuasiNewton.descend(this::probe, start, thorough ? FINE_GAIN : ROUGH_GAIN);
    return thorough ? GradientSampling.descend(this::probe, end, MOST_SAMPLES) : end;
  }

  private @Nullable Probe probe(double[] point) {
    if (evaluations == allowance || outOfTime) {
      return null;
    }
    double[] design = toDesign(point);
    boolean feasible = room <= 0 || overrun(design) <= ROUNDING;
    design = feasible ? space.fitted(design) : design;
    double value =
        evaluations == 0
            ? appraiser.valueFrom(warmStart, design, GAP)
            : appraiser.nextValue(design, GAP);
    outOfTime = Double.isNaN(value);
    if (outOfTime) {
      return null;
    }
    evaluations++;
    if (feasible && value < bestValue) {
      best = design;
      bestValue = value;
    }
    double[] gradient = appraiser.gradient(design);
    double pressure = penalty == 0 ? 0 : Math.max(0, multiplier + penalty * overrun(design));
    for (int at = 0; at < gradient.length; at++) {
      gradient[at] += pressure == 0 ? 0 : pressure * space.marginalSpending(at, design[at]) / room;
      gradient[at] *= widths[at];
    }
    return new Probe(
        point, value + (pressure == 0 ? 0 : pressure * pressure / (2 * penalty)), gradient);
  }

  private double overrun(double[] design) {
    return Double.isFinite(room) ? (space.spending(design) - space.budget) / room : -1;
  }

  private double[] toDesign(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(at -> space.clamp(at, space.lower[at] + point[at] * widths[at]))
        .toArray();
  }

  private double[] toBox(double[] design) {
    return IntStream.range(0, design.length)
        .mapToDouble(
            at -> widths[at] == 0 ? 0 : Math.min(1, (design[at] - space.lower[at]) / widths[at]))
        .toArray();
  }
}

package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.search.CustomerSet;
import java.util.List;

/** What the tanks lack under a plan being searched. Changes since the last commit can be undone. */
final class Lacks {
  /** Rounding between two sums of the same lack, relative to it. */
  private static final double SUM_ROUNDING = 1e-9;

  /** By site: what counts against the plan, and the part of it that finds the tank dry. */
  final double[] shortfalls;

  final double[] shortages;
  double shortfall;
  double shortage;

  /** The largest lack that is rounding even in the smallest tank. */
  final double rounding;

  private final CustomerSet changed;
  private final double[] savedShortfalls;
  private final double[] savedShortages;
  private double committedShortfall;
  private double committedShortage;

  Lacks(List<Tank> tanks) {
    shortfalls = new double[tanks.size()];
    shortages = new double[tanks.size()];
    savedShortfalls = new double[tanks.size()];
    savedShortages = new double[tanks.size()];
    changed = new CustomerSet(tanks.size());
    rounding = tanks.stream().mapToDouble(Tank::rounding).filter(each -> each > 0).min().orElse(0);
  }

  /** Records how a customer fares with the visits that it now has. */
  void settle(int customer, double itsShortfall, double itsShortage) {
    if (!changed.has(customer)) {
      changed.add(customer);
      savedShortfalls[customer] = shortfalls[customer];
      savedShortages[customer] = shortages[customer];
    }
    shortfall += itsShortfall - shortfalls[customer];
    shortfalls[customer] = itsShortfall;
    shortage += itsShortage - shortages[customer];
    shortages[customer] = itsShortage;
  }

  /** Below 0 if less is lacking here than there, and 0 if the same. A dry tank counts first. */
  int compareWith(Lacks other) {
    int byShortage = compare(shortage, other.shortage);
    return byShortage != 0 ? byShortage : compare(shortfall, other.shortfall);
  }

  /** Whether the shortfall is above this one by more than rounding. */
  boolean exceed(double otherShortfall) {
    return compare(shortfall, otherShortfall) > 0;
  }

  /** Keeps the changes, and sums afresh so that rounding cannot build up. */
  void commit() {
    shortfall = 0;
    shortage = 0;
    for (int site = 0; site < shortfalls.length; site++) {
      shortfall += shortfalls[site];
      shortage += shortages[site];
    }
    committedShortfall = shortfall;
    committedShortage = shortage;
    changed.clear();
  }

  void undo() {
    for (int index = 0; index < changed.size(); index++) {
      int customer = changed.get(index);
      shortfalls[customer] = savedShortfalls[customer];
      shortages[customer] = savedShortages[customer];
    }
    shortfall = committedShortfall;
    shortage = committedShortage;
    changed.clear();
  }

  void copyFrom(Lacks other) {
    System.arraycopy(other.shortfalls, 0, shortfalls, 0, shortfalls.length);
    System.arraycopy(other.shortages, 0, shortages, 0, shortages.length);
  }

  private int compare(double lack, double other) {
    return Math.abs(lack - other) <= rounding + SUM_ROUNDING * other
        ? 0
        : Double.compare(lack, other);
  }
}

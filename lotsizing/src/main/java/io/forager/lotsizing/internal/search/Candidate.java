package io.forager.lotsizing.internal.search;

import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.quantity.Quantities;

/** A pattern of set-ups with what annealing found out about it: the colony's genome. */
final class Candidate {
  final boolean[] open;
  final double[] prices;
  double cost = Double.POSITIVE_INFINITY;
  double overtime = Double.POSITIVE_INFINITY;
  double overtimePrice;
  boolean guided;

  Candidate(boolean[] open, double[] prices) {
    this.open = open;
    this.prices = prices;
  }

  Candidate copy() {
    Candidate copy = new Candidate(open.clone(), prices.clone());
    copy.cost = cost;
    copy.overtime = overtime;
    copy.overtimePrice = overtimePrice;
    return copy;
  }

  /** The cost; any overtime ranks a pattern behind every one without. */
  double rank() {
    return overtime == 0 ? cost : Network.PLENTY * (1 + overtime);
  }

  /** Takes over the current pattern if it has less overtime or, with none, costs less. */
  void keepIfBetter(Quantities quantities, double itsOvertime) {
    if (itsOvertime < overtime || (itsOvertime == 0 && quantities.cost() < cost)) {
      System.arraycopy(quantities.open(), 0, open, 0, open.length);
      System.arraycopy(quantities.prices(), 0, prices, 0, prices.length);
      cost = quantities.cost();
      overtime = itsOvertime;
      overtimePrice = quantities.overtimePrice();
    }
  }
}

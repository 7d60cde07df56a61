package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;

/** Refuses figures that contradict each other. */
final class Consistency {
  private Consistency() {}

  static void require(Instance instance) {
    if (instance.rewardsShipping() && !instance.wholeUnits()) {
      throw new InputException(
          "a lane has a negative fixed cost, which a vanishing shipment would earn; give 0 or more,"
              + " or ask for whole units");
    }
    if (!instance.hasLotRules() && !instance.any(Term.FIRM_LOT, Double::isFinite)) {
      return;
    }
    for (int product = 0; product < instance.products(); product++) {
      for (int resource = 0; resource < instance.resources(); resource++) {
        for (int period = 0; period < instance.periods(); period++) {
          requireLot(instance, product, resource, period);
        }
      }
    }
  }

  private static void requireLot(Instance instance, int product, int resource, int period) {
    double firm = instance.firmLot(product, resource, period);
    double most = instance.get(Term.MAX_LOT, product, resource, period);
    double multiple = instance.get(Term.LOT_MULTIPLE, product, resource, period);
    String fault = null;
    if (Tolerance.exceeds(firm, most)) {
      fault =
          "a firm lot of "
              + Words.number(firm)
              + ", where at most "
              + Words.number(most)
              + " may be made; correct it, or let the product be made there";
    } else if (instance.wholeUnits() && firm != Math.rint(firm)) {
      fault = "a firm lot of " + Words.number(firm) + "; with whole_units, give a whole number";
    } else if (instance.wholeUnits() && multiple != Math.rint(multiple)) {
      fault =
          "a lot multiple of " + Words.number(multiple) + "; with whole_units, give a whole number";
    }
    if (fault != null) {
      throw new InputException(instance.names().lot(product, resource, period) + " has " + fault);
    }
  }
}

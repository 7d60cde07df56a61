package io.forager.networkdesign.internal.project;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.math.BigDecimal;
import java.util.BitSet;

/**
 * Projects with the money for them.
 *
 * @param theta the travel cost that a unit of money is worth
 * @param budget infinite where there is none
 */
public record Funding(ProjectSpace space, double theta, double budget) {
  /** A sum this near the budget is added up again in decimals, so that 0.1 and 0.2 fit into 0.3. */
  private static final double ROUNDING = 1e-12;

  /** Refuses a budget that not even the least plan keeps. */
  public Funding requireEnough() {
    BitSet least = space.rules.mandatory();
    if (!affords(least)) {
      throw new InputException(
          "the budget is %s but the projects that must be built (%s) cost %s; raise it, or let some be optional"
              .formatted(
                  Words.number(budget),
                  Words.list(space.namesOf(least)),
                  Words.number(space.spending(least))));
    }
    return this;
  }

  double objective(BitSet plan, double travelCost) {
    return travelCost + theta * space.spending(plan);
  }

  boolean affords(BitSet plan) {
    double spending = space.spending(plan);
    if (Double.isInfinite(budget) || Math.abs(spending - budget) > ROUNDING * budget) {
      return spending <= budget;
    }
    return plan.stream()
            .mapToObj(project -> BigDecimal.valueOf(space.costs[project]))
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .compareTo(BigDecimal.valueOf(budget))
        <= 0;
  }

  /** Whether a plan keeps the rules and the budget. */
  boolean allows(BitSet plan) {
    return space.rules.allow(plan) && affords(plan);
  }
}

package io.forager.networkdesign;

import io.forager.networkdesign.Scenario.Scheme;
import io.forager.networkdesign.Scenario.Street;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The manual's rules for projects, tried on every set of them. A plan is a mask of bits. */
record EveryPlan(Scenario given) {
  IntStream allowed() {
    return IntStream.range(0, 1 << given.schemes.size())
        .filter(plan -> keepsRules(plan) && isAffordable(plan) && hasAllThatMustBeBuilt(plan));
  }

  /** Whether some project cannot be built in any plan, whatever the budget. */
  boolean hasImpossibleProject() {
    return IntStream.range(0, given.schemes.size())
        .anyMatch(
            project ->
                IntStream.range(0, 1 << given.schemes.size())
                    .noneMatch(plan -> has(plan, project) && keepsRules(plan)));
  }

  /** Empty if its equilibrium is slow to settle. */
  OptionalDouble objective(int plan) {
    List<Street> streets = new ArrayList<>(given.links);
    // A project requires only earlier ones, so later changes build on those.
    for (Scheme scheme : built(plan)) {
      scheme.changed().forEach(streets::set);
      streets.addAll(scheme.added());
    }
    return new Wardrop(given, streets)
        .settle().stream()
            .map(travel -> travel + given.theta * spending(plan).doubleValue())
            .findFirst();
  }

  private boolean keepsRules(int plan) {
    for (int later = 0; later < given.schemes.size(); later++) {
      for (int earlier = 0; earlier < later && has(plan, later); earlier++) {
        Scheme first = given.schemes.get(earlier);
        Scheme second = given.schemes.get(later);
        boolean clash =
            !Collections.disjoint(first.groups(), second.groups())
                || (!Collections.disjoint(first.changed().keySet(), second.changed().keySet())
                    && !requires(later, earlier));
        if (has(plan, earlier) ? clash : requires(later, earlier)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean requires(int project, int other) {
    return given.schemes.get(project).requires().stream()
        .anyMatch(needed -> needed == other || requires(needed, other));
  }

  private boolean hasAllThatMustBeBuilt(int plan) {
    return built(~plan).stream().noneMatch(Scheme::must);
  }

  private boolean isAffordable(int plan) {
    return Double.isInfinite(given.budget)
        || spending(plan).compareTo(BigDecimal.valueOf(given.budget)) <= 0;
  }

  private BigDecimal spending(int plan) {
    return built(plan).stream()
        .map(scheme -> BigDecimal.valueOf(scheme.cost()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private List<Scheme> built(int plan) {
    return IntStream.range(0, given.schemes.size())
        .filter(project -> has(plan, project))
        .mapToObj(given.schemes::get)
        .toList();
  }

  private static boolean has(int plan, int project) {
    return (plan >> project & 1) == 1;
  }
}

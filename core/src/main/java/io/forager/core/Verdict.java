package io.forager.core;

import java.util.List;

/** What a checker finds when it prices a plan from the problem and the plan alone. */
public final class Verdict {
  private final double objective;
  private final double shortfall;
  private final List<String> violations;

  private Verdict(double objective, double shortfall, List<String> violations) {
    this.objective = objective;
    this.shortfall = shortfall;
    this.violations = List.copyOf(violations);
  }

  /** The verdict on a plan that keeps every rule and serves all demand. */
  public static Verdict of(double objective) {
    return new Verdict(objective, 0, List.of());
  }

  /** The verdict on any plan, with a sentence for each rule it breaks. */
  public static Verdict of(double objective, double shortfall, List<String> violations) {
    return new Verdict(objective, shortfall, violations);
  }

  /** The plan's objective as it stands, even if it breaks rules. */
  public double objective() {
    return objective;
  }

  /** Demand left unserved where the problem allows that unpriced, else 0. */
  public double shortfall() {
    return shortfall;
  }

  /** Each rule the plan breaks, in the user's own ids. */
  public List<String> violations() {
    return violations;
  }

  /** Whether the plan keeps every rule. */
  public boolean isFeasible() {
    return violations.isEmpty();
  }

  @Override
  public String toString() {
    return isFeasible() ? "feasible, objective " + objective : "infeasible: " + violations;
  }
}

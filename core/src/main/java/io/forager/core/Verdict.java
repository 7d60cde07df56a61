package io.forager.core;

import java.util.List;

/** What a checker finds when it prices a plan from the problem and the plan alone. */
public final class Verdict {
  private final double objective;
  private final double shortfall;
  private final double urgentShortfall;
  private final List<String> violations;

  private Verdict(
      double objective, double shortfall, double urgentShortfall, List<String> violations) {
    this.objective = objective;
    this.shortfall = shortfall;
    this.urgentShortfall = urgentShortfall;
    this.violations = List.copyOf(violations);
  }

  /** The verdict on a plan that keeps every rule and serves all demand. */
  public static Verdict of(double objective) {
    return new Verdict(objective, 0, 0, List.of());
  }

  /** The verdict on any plan, with a sentence for each rule it breaks. */
  public static Verdict of(double objective, double shortfall, List<String> violations) {
    return new Verdict(objective, shortfall, 0, violations);
  }

  /** This verdict, with a part of its shortfall {@linkplain Result#urgentShortfall urgent}. */
  public Verdict withUrgentShortfall(double urgent) {
    return new Verdict(objective, shortfall, urgent, violations);
  }

  /** The plan's objective as it stands, even if it breaks rules. */
  public double objective() {
    return objective;
  }

  /** Demand left unserved where the problem allows that unpriced, else 0. */
  public double shortfall() {
    return shortfall;
  }

  /** The part of the shortfall that ranks before all the rest. */
  public double urgentShortfall() {
    return urgentShortfall;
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

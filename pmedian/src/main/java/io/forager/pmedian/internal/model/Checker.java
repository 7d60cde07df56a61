package io.forager.pmedian.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prices a plan and lists the rules it breaks, from the problem and the plan alone. */
public final class Checker {
  /** An overload of a cent must show beside a capacity of billions. */
  public static final int ALL_DIGITS = 15;

  private final Plan plan;
  private final Instance instance;
  private final boolean[] open;
  private final List<String> violations = new ArrayList<>();

  private Checker(Plan plan) {
    this.plan = plan;
    instance = plan.instance();
    open = new boolean[instance.siteCount()];
  }

  /** The verdict on a plan for its own problem. */
  public static Verdict check(Plan plan) {
    Figures figures = Figures.of(plan);
    Question question = plan.instance().question();
    return Verdict.of(
        figures.objective(question),
        figures.reportedShortfall(question),
        violations(plan, figures));
  }

  /** The rules that a plan with these figures breaks. */
  public static List<String> violations(Plan plan, Figures figures) {
    Checker checker = new Checker(plan);
    checker.checkCount();
    checker.checkSites();
    checker.checkDestinations();
    checker.checkShares();
    checker.checkCapacities();
    checker.checkCover(figures);
    return checker.violations;
  }

  private void checkCount() {
    int count = plan.sites().length;
    if (instance.hasFreeCount() ? count == 0 : count != instance.facilities()) {
      violations.add(
          "the plan opens "
              + Words.count(count, "site")
              + " in place of "
              + (instance.hasFreeCount() ? "at least one" : instance.facilities()));
    }
  }

  private void checkSites() {
    for (int site : plan.sites()) {
      if (open[site]) {
        violations.add(site(site) + " is opened twice");
      }
      open[site] = true;
      if (instance.sites().forbidden()[site]) {
        violations.add(site(site) + " is forbidden, but open");
      }
    }
    for (int site : instance.requiredSites()) {
      if (!open[site]) {
        violations.add(site(site) + " is required, but closed");
      }
    }
  }

  private void checkDestinations() {
    for (Plan.Part part : plan.parts()) {
      if (!part.isServed()) {
        if (!instance.reach().hasGaps()) {
          violations.add(client(part.client()) + " has no site");
        }
      } else if (Double.isInfinite(plan.distance(part))) {
        violations.add(client(part.client()) + " cannot reach " + site(part.site()));
      } else if (!open[part.site()]) {
        violations.add(
            client(part.client()) + " is sent to " + site(part.site()) + ", which is not open");
      }
    }
  }

  private void checkShares() {
    double[] sums = new double[instance.clientCount()];
    int[] counts = new int[sums.length];
    for (Plan.Part part : plan.parts()) {
      sums[part.client()] += part.share();
      counts[part.client()]++;
    }
    for (int client = 0; client < sums.length; client++) {
      if (counts[client] > 1 && !instance.question().split()) {
        violations.add(client(client) + " is shared among sites, which needs --split");
      } else if (!(Math.abs(sums[client] - 1) <= Tolerances.TYPED_SHARES)) {
        violations.add(
            "the shares of " + client(client) + " add up to " + Words.number(sums[client]));
      }
    }
  }

  private void checkCapacities() {
    if (Arrays.stream(instance.sites().capacities()).allMatch(Double::isInfinite)) {
      return;
    }
    double[] loads = plan.loads();
    double rounding = instance.question().split() ? 1 + Tolerances.SHARES : 1;
    for (int site = 0; site < open.length; site++) {
      if (loads[site] > rounding * instance.room(site)) {
        violations.add(
            site(site)
                + " has a load of "
                + Words.number(loads[site], ALL_DIGITS)
                + " and a capacity of "
                + Words.number(instance.sites().capacities()[site], ALL_DIGITS));
      }
    }
  }

  private void checkCover(Figures figures) {
    Question question = instance.question();
    if (question.goal() != Question.Kind.FEWEST
        || instance.reach().excess(figures.shortfall()) == 0) {
      return;
    }
    if (question.share() == 1) {
      plan.unserved().forEach(client -> violations.add(client(client) + " is not covered"));
    } else {
      double covered = figures.servedWeight() / (figures.servedWeight() + figures.unservedWeight());
      violations.add(
          "the plan covers a share of "
              + Words.number(covered, ALL_DIGITS)
              + " in place of "
              + Words.number(question.share(), ALL_DIGITS));
    }
  }

  private String client(int client) {
    return "client " + Words.quote(instance.clients().ids().get(client));
  }

  private String site(int site) {
    return "site " + Words.quote(instance.sites().ids().get(site));
  }
}

package io.forager.pmedian.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.List;

/** Prices a plan and lists the rules it breaks, from the problem and the plan alone. */
public final class Checker {
  /** An overload of a cent must show beside a capacity of billions. */
  public static final int ALL_DIGITS = 15;

  private Checker() {}

  /** The verdict on a plan for its own problem. */
  public static Verdict check(Plan plan) {
    Instance instance = plan.instance();
    List<String> violations = new ArrayList<>();
    boolean[] open = checkSites(plan, violations);
    double cost = 0;
    double shortfall = 0;
    for (int client = 0; client < instance.clientCount(); client++) {
      int site = plan.assignment()[client];
      double weight = instance.clients().weights()[client];
      if (site == Instance.UNSERVED) {
        shortfall += weight;
        if (!instance.reach().hasGaps()) {
          violations.add(client(instance, client) + " has no site");
        }
      } else if (Double.isInfinite(instance.distances().between(client, site))) {
        violations.add(client(instance, client) + " cannot reach " + site(instance, site));
      } else {
        cost += weight * instance.distances().between(client, site);
        if (!open[site]) {
          violations.add(
              client(instance, client)
                  + " is sent to "
                  + site(instance, site)
                  + ", which is not open");
        }
      }
    }
    double[] loads = plan.loads();
    for (int site = 0; site < open.length; site++) {
      if (loads[site] > instance.room(site)) {
        violations.add(
            site(instance, site)
                + " has a load of "
                + Words.number(loads[site], ALL_DIGITS)
                + " and a capacity of "
                + Words.number(instance.sites().capacities()[site], ALL_DIGITS));
      }
    }
    return Verdict.of(cost, shortfall, violations);
  }

  private static boolean[] checkSites(Plan plan, List<String> violations) {
    Instance instance = plan.instance();
    boolean[] open = new boolean[instance.sites().ids().size()];
    if (plan.sites().length != instance.facilities()) {
      violations.add(
          "the plan opens "
              + Words.count(plan.sites().length, "site")
              + " in place of "
              + instance.facilities());
    }
    for (int site : plan.sites()) {
      if (open[site]) {
        violations.add(site(instance, site) + " is opened twice");
      }
      open[site] = true;
      if (instance.sites().forbidden()[site]) {
        violations.add(site(instance, site) + " is forbidden, but open");
      }
    }
    for (int site : instance.requiredSites()) {
      if (!open[site]) {
        violations.add(site(instance, site) + " is required, but closed");
      }
    }
    return open;
  }

  private static String client(Instance instance, int client) {
    return "client " + Words.quote(instance.clients().ids().get(client));
  }

  private static String site(Instance instance, int site) {
    return "site " + Words.quote(instance.sites().ids().get(site));
  }
}

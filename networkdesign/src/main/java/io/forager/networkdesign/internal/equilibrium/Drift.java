package io.forager.networkdesign.internal.equilibrium;

import java.util.Arrays;

/**
 * Follows the way that flows have crept over some sweeps, as far as it pays. Two choices that share
 * a steep link nearly undo each other's shifts, and would take millions of sweeps to get there.
 */
final class Drift {
  /** The step doubles until it is too long, and is then found to a millionth. */
  private static final int BISECTIONS = 20;

  private final Choices choices;
  private final LinkCosts costs;

  /** By option: its flow at the mark, and later its change since. */
  private double[] byOption = new double[0];

  private final double[] byLink;

  Drift(Choices choices, LinkCosts costs) {
    this.choices = choices;
    this.costs = costs;
    byLink = new double[costs.flows.length];
  }

  /** Notes the flows as they are. */
  void mark() {
    if (byOption.length < options()) {
      byOption = new double[2 * options()];
    }
    System.arraycopy(choices.flows, 0, byOption, 0, options());
  }

  /** Repeats the change since the mark, for as long as that lowers the cost of the flow moved. */
  void follow() {
    double most = Double.POSITIVE_INFINITY;
    for (int choice = 0; choice < choices.count; choice++) {
      most =
          Math.min(most, findChange(choices.firstOption[choice], choices.firstOption[choice + 1]));
    }
    double charges = spreadOverLinks();
    if (Double.isInfinite(most) || slope(charges) >= 0) {
      return;
    }
    double paying = 0;
    double tried = 0;
    double tooFar = Double.NaN;
    for (int bisections = 0; bisections < BISECTIONS && paying < most; ) {
      double step = Double.isNaN(tooFar) ? Math.min(most, 2 * paying + 1) : (paying + tooFar) / 2;
      moveLinks(step - tried);
      tried = step;
      if (slope(charges) < 0) {
        paying = step;
      } else {
        tooFar = step;
      }
      bisections += Double.isNaN(tooFar) ? 0 : 1;
    }
    moveLinks(paying - tried);
    for (int option = 0; option < options(); option++) {
      choices.flows[option] = Math.max(0, choices.flows[option] + paying * byOption[option]);
    }
  }

  /** Works out one choice's changes, and returns how many times they could be repeated. */
  private double findChange(int first, int end) {
    int busiest = first;
    for (int option = first; option < end; option++) {
      // An option that has run empty has come to the end of its way.
      byOption[option] = choices.flows[option] == 0 ? 0 : choices.flows[option] - byOption[option];
      busiest = choices.flows[option] > choices.flows[busiest] ? option : busiest;
    }
    // The changes must add up to nothing, or a long step would multiply their rounding.
    byOption[busiest] = 0;
    byOption[busiest] = -Arrays.stream(byOption, first, end).sum();
    double most = Double.POSITIVE_INFINITY;
    for (int option = first; option < end; option++) {
      most =
          byOption[option] < 0 ? Math.min(most, -choices.flows[option] / byOption[option]) : most;
    }
    return most;
  }

  /** Sums the changes by link, and returns what they do to the charges. */
  private double spreadOverLinks() {
    Arrays.fill(byLink, 0);
    double charges = 0;
    for (int option = 0; option < options(); option++) {
      charges += byOption[option] * choices.charges[option];
      for (int at = choices.firstLink[option];
          byOption[option] != 0 && at < choices.firstLink[option + 1];
          at++) {
        byLink[choices.links[at]] += byOption[option];
      }
    }
    return charges;
  }

  private double slope(double charges) {
    double slope = charges;
    for (int link = 0; link < byLink.length; link++) {
      slope += byLink[link] == 0 ? 0 : byLink[link] * costs.times[link];
    }
    return slope;
  }

  private void moveLinks(double step) {
    for (int link = 0; link < byLink.length; link++) {
      if (byLink[link] != 0) {
        costs.add(link, step * byLink[link]);
      }
    }
  }

  private int options() {
    return choices.firstOption[choices.count];
  }
}

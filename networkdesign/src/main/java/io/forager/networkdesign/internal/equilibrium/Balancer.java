package io.forager.networkdesign.internal.equilibrium;

import java.util.function.BooleanSupplier;

/** Evens out the costs within each choice, by Newton shifts to its cheapest option. */
final class Balancer {
  private static final int MOST_SWEEPS = 30;
  private static final int FOCUSED_SWEEPS = 6;
  private static final int MOST_HALVINGS = 40;
  private static final int CHOICES_PER_POLL = 1024;
  private static final double ROUNDING = 1e-15;

  private final Choices choices;
  private final LinkCosts costs;
  private final BooleanSupplier timeIsUp;
  private final boolean[] marked;

  /** The links that the current shift takes flow from, then those it gives flow to. */
  private final int[] moved;

  private int losing;
  private int movedCount;
  private int[] focus = new int[0];

  Balancer(Choices choices, LinkCosts costs, BooleanSupplier timeIsUp) {
    this.choices = choices;
    this.costs = costs;
    this.timeIsUp = timeIsUp;
    marked = new boolean[costs.flows.length];
    moved = new int[costs.flows.length];
  }

  /**
   * Sweeps until the excess cost within the choices is down to a goal. Most of it sits in a few
   * choices, so each full sweep is followed by some over those alone.
   *
   * @param excess the excess cost at the start
   * @param damping the share of each Newton step to take
   */
  void run(double excess, double goal, double damping) {
    if (focus.length < choices.count) {
      focus = new int[2 * choices.count];
    }
    double left = excess;
    for (int sweep = 0; sweep < MOST_SWEEPS && left > goal; sweep++) {
      double negligible = 0.1 * goal / choices.count;
      double notable = 0.3 * left / choices.count;
      int focused = 0;
      left = 0;
      for (int choice = 0; choice < choices.count; choice++) {
        if (choice % CHOICES_PER_POLL == 0 && timeIsUp.getAsBoolean()) {
          return;
        }
        double own = balance(choice, negligible, damping);
        left += own;
        if (own > notable) {
          focus[focused++] = choice;
        }
      }
      for (int turn = 0; left > goal && turn < FOCUSED_SWEEPS; turn++) {
        for (int at = 0; at < focused; at++) {
          if (at % CHOICES_PER_POLL == CHOICES_PER_POLL - 1 && timeIsUp.getAsBoolean()) {
            return;
          }
          balance(focus[at], negligible, damping);
        }
      }
    }
  }

  /** Shifts flow within a choice, and returns the excess cost it had. */
  private double balance(int choice, double negligible, double damping) {
    int first = choices.firstOption[choice];
    int end = choices.firstOption[choice + 1];
    int cheapest = first;
    double least = cost(first);
    double flow = choices.flows[first];
    double excess = 0;
    for (int option = first + 1; option < end; option++) {
      double cost = cost(option);
      if (cost < least) {
        excess += flow * (least - cost);
        least = cost;
        cheapest = option;
      } else {
        excess += choices.flows[option] * (cost - least);
      }
      flow += choices.flows[option];
    }
    for (int option = first; option < end && excess > negligible; option++) {
      if (option != cheapest && choices.flows[option] > 0) {
        shift(option, cheapest, damping);
      }
    }
    return excess;
  }

  private double cost(int option) {
    double cost = choices.charges[option];
    for (int at = choices.firstLink[option], end = choices.firstLink[option + 1]; at < end; at++) {
      cost += costs.times[choices.links[at]];
    }
    return cost;
  }

  private void shift(int from, int to, double damping) {
    movedCount = 0;
    collectOwnLinks(from, to);
    losing = movedCount;
    collectOwnLinks(to, from);
    double charge = choices.charges[from] - choices.charges[to];
    double saving = charge + timeSaved();
    double slope = 0;
    double scale = 0;
    for (int at = 0; at < movedCount; at++) {
      slope += costs.slopes[moved[at]];
      scale += costs.times[moved[at]];
    }
    if (saving <= ROUNDING * scale) {
      return;
    }
    double amount = Math.min(choices.flows[from], damping * saving / slope);
    move(amount);
    // Newton overshoots where an empty link has no slope yet.
    for (int halving = 0;
        halving < MOST_HALVINGS && charge + timeSaved() < -0.7 * saving;
        halving++) {
      amount /= 2;
      move(-amount);
    }
    choices.flows[from] -= amount;
    choices.flows[to] += amount;
  }

  /** Appends the links of one option that another lacks. */
  private void collectOwnLinks(int option, int other) {
    mark(other, true);
    for (int at = choices.firstLink[option], end = choices.firstLink[option + 1]; at < end; at++) {
      int link = choices.links[at];
      if (!marked[link]) {
        moved[movedCount++] = link;
      }
    }
    mark(other, false);
  }

  private void mark(int option, boolean value) {
    for (int at = choices.firstLink[option], end = choices.firstLink[option + 1]; at < end; at++) {
      marked[choices.links[at]] = value;
    }
  }

  private double timeSaved() {
    double saved = 0;
    for (int at = 0; at < losing; at++) {
      saved += costs.times[moved[at]];
    }
    for (int at = losing; at < movedCount; at++) {
      saved -= costs.times[moved[at]];
    }
    return saved;
  }

  private void move(double amount) {
    for (int at = 0; at < movedCount; at++) {
      costs.add(moved[at], at < losing ? -amount : amount);
    }
  }
}

package io.forager.networkdesign.internal.equilibrium;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Evens out the costs within each choice, by Newton shifts to its cheapest option. */
final class Balancer {
  /** Beyond this, new routes gain more than further balancing of the old. */
  private static final int MOST_SWEEPS = 30;

  /** Balancing that takes this long is creeping, and the sweeps from here on show which way. */
  private static final int DRIFT_FROM = 20;

  private static final int FOCUSED_SWEEPS = 6;

  /** A choice gets the focused sweeps if its excess cost is above this share of the mean. */
  private static final double NOTABLE = 0.3;

  /** Choices that together hold no more than this share of the goal are left alone. */
  private static final double NEGLIGIBLE = 0.1;

  /**
   * A shift is halved while it reverses more than this share of the saving that it was made for.
   */
  private static final double MOST_OVERSHOOT = 0.7;

  private static final int MOST_HALVINGS = 40;
  private static final int CHOICES_PER_POLL = 1024;
  private static final double ROUNDING = 1e-15;

  /** None where links interact, since no cost is then being minimised. */
  private final @Nullable Drift drift;

  private final Choices choices;
  private final LinkCosts costs;
  private final BooleanSupplier timeIsUp;
  private final byte[] marks;

  /** The links that the current shift takes flow from, then those it gives flow to. */
  private final int[] moved;

  private double[] optionCosts = new double[0];
  private int losing;
  private int movedCount;
  private int[] focus = new int[0];

  Balancer(Choices choices, LinkCosts costs, boolean linksInteract, BooleanSupplier timeIsUp) {
    drift = linksInteract ? null : new Drift(choices, costs);
    this.choices = choices;
    this.costs = costs;
    this.timeIsUp = timeIsUp;
    marks = new byte[costs.flows.length];
    moved = new int[costs.flows.length + 1];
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
      if (drift != null && sweep == DRIFT_FROM) {
        drift.mark();
      }
      double negligible = NEGLIGIBLE * goal / choices.count;
      double notable = NOTABLE * left / choices.count;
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
    if (drift != null && left > goal) {
      drift.follow();
    }
  }

  /** Shifts flow within a choice, and returns the excess cost it had. */
  private double balance(int choice, double negligible, double damping) {
    int first = choices.firstOption[choice];
    int options = choices.firstOption[choice + 1] - first;
    if (optionCosts.length < options) {
      optionCosts = new double[2 * options];
    }
    int cheapest = 0;
    for (int at = 0; at < options; at++) {
      optionCosts[at] = cost(first + at);
      cheapest = optionCosts[at] < optionCosts[cheapest] ? at : cheapest;
    }
    double excess = 0;
    for (int at = 0; at < options; at++) {
      double own = choices.flows[first + at] * (optionCosts[at] - optionCosts[cheapest]);
      excess += own;
      if (own > negligible) {
        collectMovedLinks(first + at, first + cheapest);
        shift(first + at, first + cheapest, damping);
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
        halving < MOST_HALVINGS && charge + timeSaved() < -MOST_OVERSHOOT * saving;
        halving++) {
      amount /= 2;
      move(-amount);
    }
    choices.flows[from] -= amount;
    choices.flows[to] += amount;
  }

  /**
   * Lists the links that only one of two options has. It writes each and keeps some, to spare a
   * branch.
   */
  private void collectMovedLinks(int from, int to) {
    int[] links = choices.links;
    int toStart = choices.firstLink[to];
    int toEnd = choices.firstLink[to + 1];
    for (int at = toStart; at < toEnd; at++) {
      marks[links[at]] = 1;
    }
    int count = 0;
    for (int at = choices.firstLink[from], end = choices.firstLink[from + 1]; at < end; at++) {
      moved[count] = links[at];
      count += 1 - marks[links[at]];
      marks[links[at]] = 0;
    }
    losing = count;
    for (int at = toStart; at < toEnd; at++) {
      moved[count] = links[at];
      count += marks[links[at]];
      marks[links[at]] = 0;
    }
    movedCount = count;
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

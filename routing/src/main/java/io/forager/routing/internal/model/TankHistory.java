package io.forager.routing.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One tank played through from the start to the horizon. */
public final class TankHistory {
  /** Amounts below this share of a tank, a load or a delivery are rounding. */
  public static final double ROUNDING = 1e-7;

  private final Tank tank;
  private final boolean backlog;
  private final List<Level> levels = new ArrayList<>();
  private final List<Visit> overfills = new ArrayList<>();
  private double time;
  private double stock;
  private double shortage;
  private double belowSafety;
  private double backlogArea;
  private double firstDry = Double.NaN;

  /** The stock at a time; negative for a backlog. It is linear from one level to the next. */
  public record Level(double time, double stock) {}

  /** Plays a tank's deliveries through, in any order, and runs on to an end. */
  public TankHistory(Tank tank, TimedInstance.Rules rules, List<Visit> deliveries, double end) {
    this.tank = tank;
    backlog = rules.backlog();
    time = rules.start();
    stock = tank.stock();
    levels.add(new Level(time, stock));
    for (Visit visit :
        deliveries.stream()
            .filter(visit -> visit.time() <= end)
            .sorted(Comparator.comparingDouble(Visit::time))
            .toList()) {
      runTo(tank.steps().periodStart(visit.time()));
      double held = Math.max(stock - tank.useInPeriod(time), 0);
      if (visit.quantity() > tank.capacity() * (1 + ROUNDING) - held) {
        overfills.add(visit);
      }
      stock += visit.quantity();
      levels.add(new Level(time, stock));
    }
    runTo(end);
  }

  /** The corners of the stock's graph. */
  public List<Level> levels() {
    return levels;
  }

  /** The deliveries that did not fit. */
  public List<Visit> overfills() {
    return overfills;
  }

  /** Use that fell while the tank was dry. */
  public double shortage() {
    return tank.significant(shortage);
  }

  /** Use that fell while the stock was at or under the safety stock, shortage included. */
  public double belowSafety() {
    return tank.significant(belowSafety);
  }

  /** The stock at the end; 0 if the tank owes. */
  public double finalStock() {
    return Math.min(tank.capacity(), Math.max(stock, 0));
  }

  /** What the stock at the end lacks of the final stock. */
  public double finalLack() {
    return tank.significant(tank.finalStock() - Math.max(stock, 0));
  }

  /** All that counts against a plan before its cost. */
  public double shortfall() {
    return belowSafety() + finalLack();
  }

  /** The paper's loss: the backlog's integral over time or, if use is lost, the shortage. */
  public double loss() {
    return backlog ? backlogArea : shortage();
  }

  /** When the shortage began; NaN if there is none. */
  public double firstDry() {
    return firstDry;
  }

  private void runTo(double end) {
    while (time < end) {
      double until = Math.min(end, tank.usage().nextChange(time));
      double rate = tank.usage().rateAt(time);
      double used = rate * (until - time);
      double unmet = Math.max(0, used - Math.max(stock, 0));
      double owed = Math.max(-stock, 0);
      shortage += unmet;
      belowSafety += Math.max(0, used - Math.max(stock - tank.safetyStock(), 0));
      backlogArea += owed * (until - time) + (unmet > 0 ? unmet * unmet / (2 * rate) : 0);
      if (tank.significant(unmet) > 0) {
        double dry = until - unmet / rate;
        firstDry = Double.isNaN(firstDry) ? dry : firstDry;
        if (stock > 0) {
          levels.add(new Level(dry, 0));
        }
      }
      stock = backlog ? stock - used : Math.max(0, stock - used);
      time = until;
      levels.add(new Level(time, stock));
    }
  }
}

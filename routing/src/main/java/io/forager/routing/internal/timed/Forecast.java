package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedInstance;

/** One tank's stock as its visits are planned, in order of time. */
final class Forecast {
  private final TimedInstance instance;
  Tank tank;

  /**
   * The starting stock, the deliveries and the use that was lost: the stock is this less the use.
   */
  double supply;

  /** The time of the last visit, and of the last one that cannot move. */
  double now;

  double fixedUntil;
  double shortfall;

  Forecast(TimedInstance instance) {
    this.instance = instance;
    tank = instance.tanks().get(Network.DEPOT);
  }

  void reset(int customer) {
    tank = instance.tanks().get(customer);
    supply = tank.stock();
    now = instance.rules().start();
    fixedUntil = now;
    shortfall = 0;
  }

  /** The last time at which a visit adds nothing to the shortfall. */
  double deadline() {
    return Math.max(
        now, tank.usage().passes(Math.max(supply - tank.safetyStock(), tank.usage().upTo(now))));
  }

  /** The supply once this much has been used without another visit. */
  double supplyAfter(double used) {
    return instance.rules().backlog() || supply > used ? supply : used;
  }

  void deliver(double time, double quantity) {
    double usedBefore = tank.usage().upTo(now);
    double used = tank.usage().upTo(time);
    shortfall +=
        Math.max(0, used - usedBefore - Math.max(0, supply - usedBefore - tank.safetyStock()));
    supply = supplyAfter(used) + quantity;
    now = time;
  }

  /** Runs on to the horizon and returns the whole shortfall. */
  double finish() {
    double horizon = instance.rules().horizon();
    deliver(horizon, 0);
    double total =
        shortfall
            + Math.max(0, tank.finalStock() - Math.max(0, supply - tank.usage().upTo(horizon)));
    return total > TankHistory.ROUNDING * tank.capacity() ? total : 0;
  }
}

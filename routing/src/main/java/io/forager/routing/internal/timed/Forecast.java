package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One tank's stock as its visits are planned, in order of time. The pins still to come are counted
 * on, and room is left for them.
 */
final class Forecast {
  int customer;
  Tank tank;

  /**
   * The starting stock, the deliveries and the use that was lost: the stock is this less the use.
   */
  double supply;

  /** The time of the last delivery. */
  double now;

  /** The time of the last delivery on whose time the shortfall depends. */
  private double fixedUntil;

  private final TimedInstance instance;
  private final Visit[][] pinsBySite;
  private Visit[] pins = {};
  private int nextPin;
  private double belowSafety;
  private double dry;

  Forecast(TimedInstance instance) {
    this.instance = instance;
    tank = instance.tanks().get(Geography.DEPOT);
    Map<Integer, List<Visit>> bySite =
        instance.pins().stream().collect(Collectors.groupingBy(Visit::site));
    pinsBySite =
        IntStream.range(0, instance.geography().size())
            .mapToObj(site -> bySite.getOrDefault(site, List.of()).toArray(Visit[]::new))
            .toArray(Visit[][]::new);
  }

  void reset(int site) {
    customer = site;
    tank = instance.tanks().get(site);
    pins = pinsBySite[site];
    nextPin = 0;
    supply = tank.stock();
    now = tank.steps().timeDown(instance.rules().start());
    fixedUntil = now;
    belowSafety = 0;
    dry = 0;
  }

  /** The supply that lasts to each pin and to the horizon, with or without the reserves. */
  double wantedSupply(boolean withReserves) {
    double safety = withReserves ? tank.safetyStock() : 0;
    double wanted = 0;
    double pinned = 0;
    for (int pin = nextPin; pin < pins.length; pin++) {
      wanted = Math.max(wanted, tank.usedBefore(pins[pin].time()) + safety - pinned);
      pinned += pins[pin].quantity();
    }
    double atEnd = withReserves ? Math.max(safety, tank.finalStock()) : 0;
    return Math.max(wanted, tank.usedBefore(instance.rules().horizon()) + atEnd - pinned);
  }

  /** The last time at which a visit adds nothing to the shortfall. */
  double deadline() {
    double had = supply;
    double deadline = lastsUntil(had);
    for (int pin = nextPin; pin < pins.length && pins[pin].time() <= deadline; pin++) {
      had += pins[pin].quantity();
      deadline = lastsUntil(had);
    }
    return deadline;
  }

  /** Whether a customer has pinned stops. */
  boolean hasPins(int site) {
    return pinsBySite[site].length > 0;
  }

  /** When the next pin comes; perhaps infinity. */
  double nextPinTime() {
    return nextPin < pins.length ? pins[nextPin].time() : Double.POSITIVE_INFINITY;
  }

  /** What pins bring from now until a time. */
  private double pinnedBy(double time) {
    double pinned = 0;
    for (int pin = nextPin; pin < pins.length && pins[pin].time() <= time; pin++) {
      pinned += pins[pin].quantity();
    }
    return pinned;
  }

  /** The most supply with which every pin after a time still fits; perhaps infinity. */
  double mostSupplyForPinsAfter(double time) {
    double most = Double.POSITIVE_INFINITY;
    double pinned = 0;
    for (int pin = nextPin; pin < pins.length; pin++) {
      pinned += pins[pin].quantity();
      if (pins[pin].time() > time) {
        most = Math.min(most, tank.capacity() + tank.usedBefore(pins[pin].time()) - pinned);
      }
    }
    return most;
  }

  /** The most that the next visit can leave at a time, by which the tank has used so much. */
  double room(double time, double used) {
    if (nextPin == pins.length) {
      return tank.capacity() - Duty.later(0, supply - used - tank.useInPeriod(time));
    }
    double had = supplyAt(time, used);
    return Math.min(
        tank.capacity() - Math.max(0, had + pinnedBy(time) - used),
        mostSupplyForPinsAfter(time) - had);
  }

  /**
   * The supply, pins to come left out, at the time of the next visit, by which the tank has used so
   * much. It grows by the use that is lost.
   */
  double supplyAt(double time, double used) {
    if (instance.rules().backlog() || supply > used) {
      return supply;
    }
    // A visit that comes after a pin is in time, so nothing is lost before it.
    return nextPinTime() < time ? supply : used;
  }

  /**
   * Moves on to a visit, and returns it with its window. A late one is held to its time, on which
   * the shortfall depends. Any other may come from when it fits until a limit, before or after a
   * pin.
   */
  Call visit(double time, double quantity, double limit, boolean late) {
    double filled = supplyAt(time, tank.usedBefore(time)) + pinnedBy(time) + quantity;
    Call call = Call.delivery(customer, tank, quantity, time, limit);
    double opens = Math.max(Math.max(tank.fitsFrom(filled), fixedUntil), call.doorsOpen());
    deliver(time, quantity);
    if (late) {
      fixedUntil = time;
      return call.between(time, time);
    }
    return call.between(Math.min(time, opens), Math.max(time, call.closes()));
  }

  /** Moves on past the next pin; false if there is none. */
  boolean passPin() {
    if (nextPin == pins.length) {
      return false;
    }
    double before = belowSafety;
    runTo(pins[nextPin].time());
    supply += pins[nextPin++].quantity();
    fixedUntil = belowSafety > before ? now : fixedUntil;
    return true;
  }

  /** Runs on to the horizon, and records how the tank has fared. */
  void settle(Lacks lacks) {
    deliver(instance.rules().horizon(), 0);
    double finalLack = tank.finalStock() - Math.max(0, supply - tank.usedBefore(now));
    lacks.settle(
        customer,
        tank.significant(belowSafety) + tank.significant(finalLack),
        tank.significant(dry));
  }

  /** Moves on to a delivery, past the pins before it. */
  private void deliver(double time, double quantity) {
    while (nextPinTime() <= time) {
      passPin();
    }
    runTo(time);
    supply += quantity;
  }

  private double lastsUntil(double had) {
    return Math.max(
        now, tank.lastTimeWithin(Math.max(had - tank.safetyStock(), tank.usedBefore(now))));
  }

  private void runTo(double time) {
    double usedBefore = tank.usedBefore(now);
    double used = tank.usedBefore(time);
    double stock = supply - usedBefore;
    belowSafety += Math.max(0, used - usedBefore - Math.max(0, stock - tank.safetyStock()));
    dry += Math.max(0, used - usedBefore - Math.max(0, stock));
    supply = instance.rules().backlog() ? supply : Math.max(supply, used);
    now = time;
  }
}

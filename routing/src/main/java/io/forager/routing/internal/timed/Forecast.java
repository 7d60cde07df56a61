package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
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

  /** The time of the last delivery, and of the last one on whose time the shortfall depends. */
  double now;

  double fixedUntil;

  private final TimedInstance instance;
  private final Visit[][] pinsBySite;
  private Visit[] pins = {};
  private int nextPin;
  private double belowSafety;
  private double dry;

  Forecast(TimedInstance instance) {
    this.instance = instance;
    tank = instance.tanks().get(Network.DEPOT);
    Map<Integer, List<Visit>> bySite =
        instance.pins().stream().collect(Collectors.groupingBy(Visit::site));
    pinsBySite =
        IntStream.range(0, instance.network().size())
            .mapToObj(site -> bySite.getOrDefault(site, List.of()).toArray(Visit[]::new))
            .toArray(Visit[][]::new);
  }

  void reset(int site) {
    customer = site;
    tank = instance.tanks().get(site);
    pins = pinsBySite[site];
    nextPin = 0;
    supply = tank.stock();
    now = instance.rules().start();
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
      wanted = Math.max(wanted, tank.usage().upTo(pins[pin].time()) + safety - pinned);
      pinned += pins[pin].quantity();
    }
    double atEnd = withReserves ? Math.max(safety, tank.finalStock()) : 0;
    return Math.max(wanted, tank.usage().upTo(instance.rules().horizon()) + atEnd - pinned);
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

  /** When the next pin comes; perhaps infinity. */
  double nextPinTime() {
    return nextPin < pins.length ? pins[nextPin].time() : Double.POSITIVE_INFINITY;
  }

  /** What pins bring from now until a time. */
  double pinnedBy(double time) {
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
        most = Math.min(most, tank.capacity() + tank.usage().upTo(pins[pin].time()) - pinned);
      }
    }
    return most;
  }

  /** The most that the next visit can leave at a time, by which the tank has used so much. */
  double room(double time, double used) {
    if (nextPin == pins.length) {
      return tank.capacity() - Duty.later(0, supply - used);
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

  /** Moves on to a visit, past the pins before it. */
  void deliver(double time, double quantity) {
    while (nextPinTime() <= time) {
      passPin();
    }
    runTo(time);
    supply += quantity;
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

  /** Runs on to the horizon, and records in the roster how the tank has fared. */
  void settle(Roster roster) {
    deliver(instance.rules().horizon(), 0);
    double finalLack = tank.finalStock() - Math.max(0, supply - tank.usage().upTo(now));
    roster.settle(
        customer,
        tank.significant(belowSafety) + tank.significant(finalLack),
        tank.significant(dry),
        supply);
  }

  private double lastsUntil(double had) {
    return Math.max(
        now, tank.usage().passes(Math.max(had - tank.safetyStock(), tank.usage().upTo(now))));
  }

  private void runTo(double time) {
    double usedBefore = tank.usage().upTo(now);
    double used = tank.usage().upTo(time);
    double stock = supply - usedBefore;
    belowSafety += Math.max(0, used - usedBefore - Math.max(0, stock - tank.safetyStock()));
    dry += Math.max(0, used - usedBefore - Math.max(0, stock));
    supply = instance.rules().backlog() ? supply : Math.max(supply, used);
    now = time;
  }
}

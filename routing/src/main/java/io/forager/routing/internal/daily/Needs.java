package io.forager.routing.internal.daily;

import io.forager.core.internal.check.Words;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.Geography;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The problem in terms of what each customer has received up to each day. That total has a lower
 * and an upper limit, and the holding cost is linear in it.
 */
final class Needs {
  final DailyInstance instance;
  final Geography geography;
  final int sites;
  final int days;
  final int trucks;

  /** By site and day. Both limits rise with the days. */
  final double[][] least;

  final double[][] most;

  /** What a unit costs overnight at a site, more than at the depot. */
  final double[] extraHolding;

  final double[] totalNeed;

  /** What the depot has had by each day, beyond the least that customers must have received. */
  final double[] depotSurplus;

  /** The holding cost if nothing were delivered and stocks could be negative. */
  final double baseCost;

  /** Whether the tanks could take more than the depot has. */
  final boolean depotBinds;

  Needs(DailyInstance instance) {
    this.instance = instance;
    geography = instance.geography();
    sites = geography.size();
    days = instance.days();
    trucks = instance.capacities().length;
    least = new double[sites][days];
    most = new double[sites][days];
    extraHolding = new double[sites];
    totalNeed = new double[sites];
    depotSurplus = new double[days];
    double[] leeway = new double[days];
    double cost = 0;
    for (int site = 0; site < sites; site++) {
      DailyInstance.Store store = instance.stores().get(site);
      extraHolding[site] =
          store.holdingCost() - instance.stores().get(Geography.DEPOT).holdingCost();
      double stock = store.stock();
      for (int day = 0; day < days; day++) {
        most[site][day] = store.most() - stock;
        stock -= store.use()[day];
        least[site][day] = Math.max(0, store.least() - stock);
        cost += store.holdingCost() * stock;
        depotSurplus[day] += site == Geography.DEPOT ? stock : -least[site][day];
        leeway[day] += site == Geography.DEPOT ? 0 : most[site][day] - least[site][day];
      }
      totalNeed[site] = least[site][days - 1];
    }
    baseCost = cost;
    depotBinds = IntStream.range(0, days).anyMatch(day -> leeway[day] > depotSurplus[day]);
  }

  /** What delivering a unit on a day adds to the holding cost. */
  double unitCost(int site, int day) {
    return extraHolding[site] * (days - day);
  }

  /** Why no plan can exist, if one of four simple counts shows it. */
  Optional<String> obstacle() {
    double largest = Arrays.stream(instance.capacities()).max().orElseThrow();
    double fleet = Arrays.stream(instance.capacities()).sum();
    double[] received = new double[sites];
    double shipped = 0;
    for (int day = 0; day < days; day++) {
      String when = "by day " + (day + 1) + " ";
      double needed = 0;
      double room = 0;
      for (int site = 1; site < sites; site++) {
        received[site] = Math.min(most[site][day], received[site] + largest);
        if (received[site] < least[site][day]) {
          String cure =
              least[site][day] > most[site][day]
                  ? "its tank takes only " + Words.number(received[site]) + "; enlarge the tank"
                  : "one visit a day brings only "
                      + Words.number(received[site])
                      + "; use a larger truck";
          return Optional.of(
              when
                  + geography.name(site)
                  + " needs "
                  + Words.number(least[site][day])
                  + ", but "
                  + cure);
        }
        needed += least[site][day];
        room += received[site];
      }
      shipped = Math.min(room, shipped + fleet);
      if (depotSurplus[day] < 0) {
        return Optional.of(
            when
                + "the customers need "
                + Words.number(needed)
                + ", but the depot has only "
                + Words.number(needed + depotSurplus[day])
                + "; raise its stock or production");
      }
      if (shipped < needed) {
        return Optional.of(
            when
                + "the customers need "
                + Words.number(needed)
                + ", but the fleet can bring only "
                + Words.number(shipped)
                + "; add trucks");
      }
    }
    return Optional.empty();
  }
}

package io.forager.routing.internal.paper;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Truck;
import io.forager.routing.internal.model.Usage;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's greedy decoder. A genome holds the estimated time of visit j to customer c at index
 * (c - 1) J + j. It allocates nothing while it only scores; not thread-safe.
 */
public final class Decoder {
  private final TimedInstance instance;
  private final int visits;
  private final double[] reloadLevels;
  private final double[] keys;
  private final int[] entries;
  private final int[] places;
  private final double[] freeTimes;
  private final double[] loads;
  private final double[] stocks;
  private final double[] lastTimes;
  private double distance;
  private double delivered;
  private double loss;

  /** A decoder whose trucks reload when they carry less than a level; NaN means a fifth of full. */
  public Decoder(TimedInstance instance, int visits, double reloadBelow) {
    this.instance = instance;
    this.visits = visits;
    reloadLevels =
        instance.trucks().stream()
            .mapToDouble(truck -> Double.isNaN(reloadBelow) ? truck.capacity() / 5 : reloadBelow)
            .toArray();
    int sites = instance.geography().size();
    keys = new double[(sites - 1) * visits];
    entries = new int[keys.length];
    places = new int[reloadLevels.length];
    freeTimes = new double[places.length];
    loads = new double[places.length];
    stocks = new double[sites];
    lastTimes = new double[sites];
  }

  /** The times at which each tank would be empty if every visit half filled it. */
  public double[] idealTimes() {
    double[] times = new double[keys.length];
    for (int entry = 0; entry < times.length; entry++) {
      Tank tank = instance.tanks().get(1 + entry / visits);
      double time = tank.usage().passes(tank.stock() + (entry % visits) * tank.capacity() / 2, 0);
      times[entry] = Double.isFinite(time) ? time : 2 * instance.rules().horizon();
    }
    return times;
  }

  /** Efficiency less the weighted loss. */
  public double fitness(double[] genome) {
    decode(genome, null);
    return (distance > 0 ? delivered / distance : 0) - instance.rules().lossWeight() * loss;
  }

  /** The plan that a genome stands for. */
  public List<Visit> plan(double[] genome) {
    List<Visit> plan = new ArrayList<>();
    decode(genome, plan);
    plan.sort(Comparator.comparingInt(Visit::truck));
    return plan;
  }

  private void decode(double[] genome, @Nullable List<Visit> plan) {
    reset();
    double horizon = instance.rules().horizon();
    int count = 0;
    for (int entry = 0; entry < genome.length; entry++) {
      if (genome[entry] < horizon) {
        keys[count] = genome[entry];
        entries[count++] = entry;
      }
    }
    KeyedSort.sort(keys, entries, 0, count);
    for (int rank = 0; rank < count; rank++) {
      serve(1 + entries[rank] / visits, keys[rank], plan);
    }
    for (int place : places) {
      distance += instance.geography().distances()[place][Geography.DEPOT];
    }
    for (int customer = 1; customer < stocks.length; customer++) {
      runTo(customer, horizon);
    }
  }

  private void reset() {
    for (int index = 0; index < places.length; index++) {
      Truck truck = instance.trucks().get(index);
      places[index] = truck.site();
      freeTimes[index] = Math.max(truck.time(), truck.shifts().starts()[0]);
      loads[index] = truck.load();
    }
    for (int site = 0; site < stocks.length; site++) {
      stocks[site] = instance.tanks().get(site).stock();
    }
    Arrays.fill(lastTimes, instance.rules().start());
    distance = 0;
    delivered = 0;
    loss = 0;
  }

  private void serve(int customer, double estimate, @Nullable List<Visit> plan) {
    double[][] times = instance.times();
    int truck = 0;
    double arrival = Double.POSITIVE_INFINITY;
    for (int other = 0; other < places.length; other++) {
      double time = freeTimes[other] + times[places[other]][customer];
      if (time < arrival) {
        arrival = time;
        truck = other;
      }
    }
    Tank tank = instance.tanks().get(customer);
    double time =
        tank.hours().firstFrom(Math.max(arrival, Math.max(estimate, lastTimes[customer])));
    if (time >= instance.rules().horizon()) {
      return;
    }
    double stock =
        stocks[customer] - (tank.usage().upTo(time) - tank.usage().upTo(lastTimes[customer]));
    double quantity = Math.max(0, Math.min(loads[truck], tank.capacity() - Math.max(stock, 0)));
    double free = time + tank.serviceTime(quantity);
    double home = free + times[customer][Geography.DEPOT];
    if (quantity < tank.minimumDrop() || home > instance.trucks().get(truck).shifts().ends()[0]) {
      return;
    }
    runTo(customer, time);
    stocks[customer] += quantity;
    delivered += quantity;
    loads[truck] -= quantity;
    drive(truck, customer, free);
    if (plan != null) {
      plan.add(new Visit(truck, customer, time, quantity));
    }
    if (loads[truck] < reloadLevels[truck]) {
      drive(truck, Geography.DEPOT, home + instance.reloadTime());
      loads[truck] = instance.trucks().get(truck).capacity();
      if (plan != null) {
        plan.add(new Visit(truck, Geography.DEPOT, home, 0));
      }
    }
  }

  private void drive(int truck, int site, double free) {
    distance += instance.geography().distances()[places[truck]][site];
    places[truck] = site;
    freeTimes[truck] = free;
  }

  private void runTo(int customer, double end) {
    Usage usage = instance.tanks().get(customer).usage();
    double stock = stocks[customer];
    for (double time = lastTimes[customer]; time < end; time = usage.nextChange(time)) {
      double span = Math.min(end, usage.nextChange(time)) - time;
      double rate = usage.rateAt(time);
      double owedBefore = Math.max(-stock, 0);
      stock -= rate * span;
      double owed = Math.max(-stock, 0);
      if (instance.rules().backlog()) {
        loss += rate > 0 ? (owed * owed - owedBefore * owedBefore) / (2 * rate) : owed * span;
      } else {
        loss += owed;
        stock += owed;
      }
    }
    stocks[customer] = stock;
    lastTimes[customer] = end;
  }
}

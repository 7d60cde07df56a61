package io.forager.lotsizing.internal.mrp;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the lots of a schedule share: the resources' time and set-ups, the lanes, and the balance
 * between plants. A bucket is one resource in one period. Not thread-safe.
 */
final class ShopFloor {
  /** Sums of times may be off by this share. It is far within the checker's tolerance. */
  private static final double ROUNDING = 1e-10;

  /** A bucket that is loaded to this share of its capacity may have pushed work earlier. */
  private static final double FULL = 0.999;

  /** By bucket: the supply whose set-up is carried into it. */
  final double[] carried;

  private final SupplyGraph graph;
  private final Instance instance;
  private final int periods;
  private final Journal journal;
  private final Score score;
  private final double[] lots;

  /** By bucket: the load if no set-up were carried over, and the number of lots. */
  private final double[] loads;

  private final double[] lotCounts;
  private final double[] capacities;
  private final double[] mostLoads;

  /** By resource: the time of a usual lot. */
  private final double[] usualTimes;

  /** By lane or site, and period. */
  private final double[] shipmentCounts;

  private final double[] outputs;
  private final double usualOutput;

  /** The buckets that the current move has changed, and their loads before it. */
  private final int[] touched;

  private final double[] loadsBefore;
  private int touchedCount;

  /** The lots that have been opened or closed since the carry-overs were chosen. */
  private final BitSet switched = new BitSet();

  ShopFloor(SupplyGraph graph, double[] lots, Journal journal, Score score) {
    this.graph = graph;
    this.lots = lots;
    this.journal = journal;
    this.score = score;
    instance = graph.instance;
    periods = graph.periods;
    int buckets = instance.resources() * periods;
    carried = new double[buckets];
    loads = new double[buckets];
    lotCounts = new double[buckets];
    capacities = new double[buckets];
    mostLoads = new double[buckets];
    touched = new int[buckets];
    loadsBefore = new double[buckets];
    Arrays.fill(loadsBefore, Double.NaN);
    Arrays.setAll(capacities, bucket -> instance.capacity(resourceOf(bucket), periodOf(bucket)));
    Arrays.setAll(mostLoads, bucket -> instance.mostLoad(resourceOf(bucket), periodOf(bucket)));
    usualTimes = Arrays.stream(graph.users).mapToDouble(ShopFloor::usualTime).toArray();
    shipmentCounts = new double[instance.lanes().size() * periods];
    outputs = new double[instance.isBalanced() ? instance.sites() * periods : 0];
    usualOutput =
        Arrays.stream(graph.items).mapToDouble(item -> item.usualLot).average().orElseThrow();
  }

  /** The parts of a score that it needs, after those of the items. */
  static int parts(Instance instance) {
    return (instance.resources() + instance.lanes().size() + 1) * instance.periods();
  }

  int resourceOf(int bucket) {
    return bucket / periods;
  }

  int periodOf(int bucket) {
    return bucket % periods;
  }

  int bucket(Supply supply, int period) {
    return supply.resource * periods + period;
  }

  /** Books a change of a lot. Its bucket is priced by the next call of {@link #settle}. */
  void book(Supply supply, int period, double before, double after) {
    double opened = Math.signum(after) - Math.signum(before);
    if (supply.isMade) {
      int bucket = bucket(supply, period);
      touch(bucket);
      journal.add(
          loads,
          bucket,
          (after - before) * supply.unitTime[period] + opened * supply.setupTime[period]);
      journal.add(lotCounts, bucket, opened);
      if (opened != 0 && instance.carriesOver()) {
        switched.set(supply.lot(period));
      }
      if (outputs.length > 0) {
        journal.add(outputs, instance.siteOf(supply.resource) * periods + period, after - before);
        priceBalance(period);
      }
    } else if (supply.lane != Supply.NONE && opened != 0) {
      int trip = supply.lane * periods + period;
      journal.add(shipmentCounts, trip, opened);
      double cost =
          shipmentCounts[trip] > 0 ? instance.get(SharedTerm.LANE_COST, supply.lane, period) : 0;
      score.set(graph.items.length + loads.length + trip, cost, 0);
    }
  }

  /** The largest lot that fits beside the other lots, within the capacity or with overtime. */
  double room(Supply supply, int period, boolean withOvertime) {
    if (!supply.isMade) {
      return Double.POSITIVE_INFINITY;
    }
    int bucket = bucket(supply, period);
    double lot = lots[supply.lot(period)];
    double time = (withOvertime ? mostLoads : capacities)[bucket] - load(bucket);
    if (lot == 0 && !isSetUpAnyway(supply, bucket, period)) {
      time -= supply.setupTime[period];
    }
    double unitTime = supply.unitTime[period];
    double room = unitTime > 0 ? lot + time / unitTime : time >= 0 ? Double.POSITIVE_INFINITY : 0;
    if (outputs.length > 0) {
      room = Math.min(room, lot + roomInBalance(instance.siteOf(supply.resource), period));
    }
    return room > supply.item.crumb ? room : 0;
  }

  /** Chooses the carry-overs around lots that have come or gone, and prices what has changed. */
  void settle() {
    for (int lot = switched.nextSetBit(0); lot >= 0; lot = switched.nextSetBit(lot + 1)) {
      Supply supply = graph.supplies[lot / periods];
      int period = lot - supply.lot(0);
      chooseCarryOver(supply, period);
      chooseCarryOver(supply, period + 1);
    }
    switched.clear();
    for (int place = 0; place < touchedCount; place++) {
      int bucket = touched[place];
      double load = load(bucket);
      score.set(part(bucket), cost(bucket, load), breach(bucket, load));
    }
  }

  /** Carries a supply's set-up into a bucket, or none. */
  void carry(int bucket, int supply) {
    touch(bucket - 1);
    touch(bucket);
    journal.set(carried, bucket, supply);
  }

  /** Takes over all carry-overs, and prices every bucket. */
  void adopt(double[] supplies) {
    System.arraycopy(supplies, 0, carried, 0, carried.length);
    IntStream.range(0, carried.length).forEach(this::touch);
    settle();
  }

  /** A bucket that the move has overloaded or, failing that, relieved when it was full; or none. */
  int drawStrained(RandomGenerator random) {
    int relieved = Supply.NONE;
    int first = touchedCount == 0 ? 0 : random.nextInt(touchedCount);
    for (int turn = 0; turn < touchedCount; turn++) {
      int bucket = touched[(first + turn) % touchedCount];
      double load = load(bucket);
      if (load > loadsBefore[bucket] && load > capacities[bucket] * (1 + ROUNDING)) {
        return bucket;
      }
      if (loadsBefore[bucket] >= FULL * capacities[bucket] && load < FULL * capacities[bucket]) {
        relieved = bucket;
      }
    }
    return relieved;
  }

  boolean isOverloaded(int bucket) {
    return load(bucket) > capacities[bucket] * (1 + ROUNDING);
  }

  /** The number of buckets. */
  int buckets() {
    return loads.length;
  }

  /** Forgets which buckets the move has changed. */
  void endMove() {
    while (touchedCount > 0) {
      loadsBefore[touched[--touchedCount]] = Double.NaN;
    }
    switched.clear();
  }

  /** Its state, for copying. */
  Stream<double[]> arrays() {
    return Stream.of(carried, loads, lotCounts, shipmentCounts, outputs);
  }

  void clear() {
    arrays().forEach(array -> Arrays.fill(array, 0));
    Arrays.fill(carried, Supply.NONE);
  }

  /** Takes the best of the present carry-over and this supply's or, if it was that, of all. */
  private void chooseCarryOver(Supply changed, int period) {
    if (period == 0 || period == periods) {
      return;
    }
    int bucket = bucket(changed, period);
    int present = (int) carried[bucket];
    boolean triesAll = present == changed.id || present == Supply.NONE;
    int best = Supply.NONE;
    double least = valueWith(bucket, Supply.NONE);
    for (Supply supply : graph.users[changed.resource]) {
      if ((triesAll || supply.id == present || supply.id == changed.id)
          && (lots[supply.lot(period)] > 0 || carriedOut(bucket, period) == supply.id)) {
        double value = valueWith(bucket, supply.id);
        if (value < least || (value == least && supply.id == present)) {
          least = value;
          best = supply.id;
        }
      }
    }
    if (best != present) {
      carry(bucket, best);
    }
  }

  /** What a bucket and the one before would cost with this carry-over between them. */
  private double valueWith(int bucket, int supply) {
    double present = carried[bucket];
    carried[bucket] = supply;
    double value = 0;
    for (int each = bucket - 1; each <= bucket; each++) {
      double load = load(each);
      value += cost(each, load) + graph.usualCost * score.penalty(part(each), breach(each, load));
    }
    carried[bucket] = present;
    return value;
  }

  private double load(int bucket) {
    if (!instance.carriesOver()) {
      return loads[bucket];
    }
    int period = periodOf(bucket);
    int saved = savedSetup(bucket, period);
    int added = addedSetup(bucket, period);
    return loads[bucket]
        + (added == Supply.NONE ? 0 : graph.supplies[added].setupTime[period])
        - (saved == Supply.NONE ? 0 : graph.supplies[saved].setupTime[period]);
  }

  /** Overtime, and what carry-overs change in the set-up costs that the items have paid. */
  private double cost(int bucket, double load) {
    double overtime = Math.min(load, mostLoads[bucket]) - capacities[bucket];
    double cost =
        overtime > 0
            ? overtime
                * instance.get(SharedTerm.OVERTIME_COST, resourceOf(bucket), periodOf(bucket))
            : 0;
    if (instance.carriesOver()) {
      int period = periodOf(bucket);
      int saved = savedSetup(bucket, period);
      int added = addedSetup(bucket, period);
      cost += added == Supply.NONE ? 0 : graph.supplies[added].setupCost[period];
      cost -= saved == Supply.NONE ? 0 : graph.supplies[saved].setupCost[period];
    }
    return cost;
  }

  private double breach(int bucket, double load) {
    double over = load - mostLoads[bucket];
    double usual = usualTimes[resourceOf(bucket)];
    double breach = over > ROUNDING * Math.max(usual, load) ? over / usual : 0;
    int added = instance.carriesOver() ? addedSetup(bucket, periodOf(bucket)) : Supply.NONE;
    boolean isBarred =
        added != Supply.NONE
            && instance.get(
                    Term.MAX_LOT,
                    graph.supplies[added].product,
                    resourceOf(bucket),
                    periodOf(bucket))
                == 0;
    return isBarred ? breach + 1 : breach;
  }

  /** The supply whose lot needs no set-up, if any. */
  private int savedSetup(int bucket, int period) {
    int in = (int) carried[bucket];
    return in != Supply.NONE && lots[in * periods + period] > 0 ? in : Supply.NONE;
  }

  /** The supply that is set up only to be carried on, if any. */
  private int addedSetup(int bucket, int period) {
    int out = carriedOut(bucket, period);
    if (out == Supply.NONE) {
      return Supply.NONE;
    }
    boolean hasLot = lots[out * periods + period] > 0;
    boolean isNeeded = out == carried[bucket] ? lotCounts[bucket] > (hasLot ? 1 : 0) : !hasLot;
    return isNeeded ? out : Supply.NONE;
  }

  private int carriedOut(int bucket, int period) {
    return period + 1 < periods ? (int) carried[bucket + 1] : Supply.NONE;
  }

  private boolean isSetUpAnyway(Supply supply, int bucket, int period) {
    return carried[bucket] == supply.id || carriedOut(bucket, period) == supply.id;
  }

  private double roomInBalance(int site, int period) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int plant : instance.plants()) {
      lowest = plant == site ? lowest : Math.min(lowest, outputs[plant * periods + period]);
    }
    return lowest + instance.allowedSpread(period) - outputs[site * periods + period];
  }

  private void priceBalance(int period) {
    double over = 0;
    for (int plant : instance.plants()) {
      over +=
          Math.max(0, -roomInBalance(plant, period) - ROUNDING * outputs[plant * periods + period]);
    }
    score.set(
        graph.items.length + loads.length + shipmentCounts.length + period, 0, over / usualOutput);
  }

  private void touch(int bucket) {
    if (Double.isNaN(loadsBefore[bucket])) {
      loadsBefore[bucket] = load(bucket);
      touched[touchedCount++] = bucket;
    }
  }

  private int part(int bucket) {
    return graph.items.length + bucket;
  }

  private static double usualTime(Supply[] users) {
    double time =
        Arrays.stream(users)
            .mapToDouble(
                supply ->
                    SupplyGraph.mean(supply.setupTime)
                        + supply.item.usualLot * SupplyGraph.mean(supply.unitTime))
            .average()
            .orElse(0);
    return time > 0 ? time : 1;
  }
}

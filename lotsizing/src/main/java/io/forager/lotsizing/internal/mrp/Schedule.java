package io.forager.lotsizing.internal.mrp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lots of all supplies, with the needs, loads and score that follow. It may break rules. Every
 * change since the last {@link #keep} can be undone. Not thread-safe.
 */
final class Schedule {
  /** The leeway of an item in a period: it may use its safety stock, and it may let demand wait. */
  static final int USES_SAFETY = 1;

  static final int WAITS = 2;

  final SupplyGraph graph;
  final Score score;
  final ShopFloor floor;

  /** By supply and period. */
  final double[] lots;

  /** By item and period: what other items' lots take, and the leeway. */
  final double[] needs;

  final double[] leeway;

  /** The items whose lots may no longer suit their needs. */
  final BitSet stale = new BitSet();

  private final Journal journal = new Journal();
  private final List<double[]> state;
  private final int periods;

  Schedule(SupplyGraph graph) {
    this.graph = graph;
    periods = graph.periods;
    lots = new double[graph.lots()];
    needs = new double[graph.items.length * periods];
    leeway = new double[needs.length];
    score = new Score(graph.items.length + ShopFloor.parts(graph.instance), journal);
    floor = new ShopFloor(graph, lots, journal, score);
    state =
        Stream.of(Stream.of(lots, needs, leeway), score.arrays(), floor.arrays())
            .flatMap(some -> some)
            .toList();
  }

  /** Leaves only the firm lots, and every item stale. */
  void clear() {
    Stream.of(lots, needs, leeway).forEach(array -> Arrays.fill(array, 0));
    score.clear();
    floor.clear();
    for (Supply supply : graph.supplies) {
      for (int period = 0; period < periods && supply.lane == Supply.NONE; period++) {
        setLot(supply, period, graph.instance.firmLot(supply.product, supply.resource, period));
      }
    }
    stale.set(0, graph.items.length);
  }

  /** Takes over what was saved. */
  void load(Snapshot snapshot) {
    clear();
    for (Supply supply : graph.supplies) {
      for (int period = 0; period < periods; period++) {
        setLot(supply, period, snapshot.lots()[supply.lot(period)]);
      }
      journal.keep();
    }
    System.arraycopy(snapshot.leeway(), 0, leeway, 0, leeway.length);
    floor.endMove();
    floor.adopt(snapshot.carried());
    Arrays.stream(graph.items).forEach(this::price);
    stale.clear();
    keep();
  }

  Snapshot save() {
    return new Snapshot(
        lots.clone(), floor.carried.clone(), leeway.clone(), score.cost(), score.breach());
  }

  void copy(Schedule other) {
    for (int place = 0; place < state.size(); place++) {
      System.arraycopy(other.state.get(place), 0, state.get(place), 0, state.get(place).length);
    }
  }

  void setLot(Supply supply, int period, double quantity) {
    double before = lots[supply.lot(period)];
    if (quantity == before) {
      return;
    }
    floor.book(supply, period, before, quantity);
    journal.set(lots, supply.lot(period), quantity);
    for (int input = 0; input < supply.inputs.length; input++) {
      journal.add(
          needs,
          supply.inputs[input] * periods + period,
          supply.quantities[input] * (quantity - before));
      stale.set(supply.inputs[input]);
    }
  }

  void setLeeway(Item item, int period, int kind) {
    journal.set(leeway, item.id * periods + period, kind);
    stale.set(item.id);
  }

  /** Scores an item's lots and stock. Stock held back for later needs is left to the checker. */
  void price(Item item) {
    double cost = 0;
    double breach = 0;
    double unsold = 0;
    double level = 0;
    for (int period = 0; period < periods; period++) {
      double change = item.inflows[period] - needs[item.id * periods + period];
      for (Supply supply : item.supplies) {
        int start = period - supply.leadTime;
        double lot = start < 0 ? 0 : lots[supply.lot(start)];
        if (lot > 0 && supply.most[start] > 0) {
          change += lot;
          cost += supply.setupCost[start] + lot * supply.unitCost[start];
        } else if (lot > 0) {
          // A firm lot is among the inflows, and only its set-up can be saved.
          cost += supply.setupCost[start];
        }
      }
      unsold += change;
      level += change - item.demand[period];
      double stock = Math.max(level, item.leastStock[period]);
      double backlog = stock - level;
      if (stock > item.crumb && Double.isFinite(item.holdingCost[period])) {
        cost += stock * item.holdingCost[period];
      } else if (stock > item.crumb) {
        breach += stock;
      }
      if (backlog > item.crumb && Double.isFinite(item.backlogCost[period])) {
        cost += backlog * item.backlogCost[period];
        breach += stock - unsold > item.crumb ? stock - unsold : 0;
      } else if (backlog > item.crumb) {
        breach += backlog;
      }
      if (item.hasLeeway
          && stock < item.safetyStock[period]
          && Double.isFinite(item.safetyCost[period])) {
        cost += (item.safetyStock[period] - stock) * item.safetyCost[period];
      }
    }
    score.set(item.id, cost, breach / item.usualLot);
  }

  boolean hasChanged() {
    return !journal.isEmpty();
  }

  void keep() {
    journal.keep();
    floor.endMove();
  }

  void undo() {
    journal.undo();
    floor.endMove();
    stale.clear();
  }
}

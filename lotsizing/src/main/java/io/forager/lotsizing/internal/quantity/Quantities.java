package io.forager.lotsizing.internal.quantity;

import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The best quantities for a pattern of set-ups, kept up to date as the pattern changes. Overtime is
 * allowed at a price, so that patterns that do not fit can be ranked. Not thread-safe.
 */
public final class Quantities {
  /** Time and flow below this share of their scale are rounding. */
  private static final double ROUNDING = 1e-9;

  private static final int MOST_PIVOTS_PER_CHANGE = 400;

  private final Network network;
  private final Sourcing pattern;
  private final Splits splits;
  private final PriceStep step;
  private final double[] prices;
  private final double[] tolerances;
  private final double[] keyFlows;
  private final Splits savedSplits;
  private final double[] savedPrices;
  private final double[] savedTime;
  private final int[] newItems;
  private final Source[] newKeys;
  private int[] undoLog = new int[64];
  private int undoSize;
  private int newCount;
  private double overtimePrice;
  private double cost;
  private long work;

  /** Work space for one network. */
  public Quantities(Network network) {
    this.network = network;
    pattern = new Sourcing(network);
    prices = new double[network.capacities().length];
    splits = new Splits(prices.length);
    step = new PriceStep(pattern, splits, prices);
    tolerances = Arrays.stream(network.capacities()).map(capacity -> ROUNDING * capacity).toArray();
    keyFlows = new double[pattern.demands.length];
    savedSplits = new Splits(prices.length);
    savedPrices = new double[prices.length];
    savedTime = new double[prices.length];
    int mostItems =
        Arrays.stream(network.products())
            .mapToInt(product -> product.demands().length)
            .max()
            .orElse(0);
    newItems = new int[2 * mostItems];
    newKeys = new Source[newItems.length];
  }

  /**
   * Solves a pattern that covers every demand, from a guess at the prices. False if time runs out.
   */
  public boolean load(
      boolean[] open, double[] guess, double priceOfOvertime, BooleanSupplier timeIsUp) {
    overtimePrice = priceOfOvertime;
    splits.count = 0;
    for (int resource = 0; resource < prices.length; resource++) {
      prices[resource] = Math.min(guess[resource], overtimePrice);
      splits.roots[resource] = prices[resource] == 0 ? Splits.SPARE : Splits.TIGHT;
    }
    cost = pattern.reset(open, prices);
    return finish(timeIsUp);
  }

  /** Changes the price of overtime by a factor, and solves again. False if time runs out. */
  public boolean scaleOvertimePrice(double factor, BooleanSupplier timeIsUp) {
    overtimePrice *= factor;
    if (Arrays.stream(prices).anyMatch(price -> price > overtimePrice)) {
      return load(pattern.open.clone(), prices, overtimePrice, timeIsUp);
    }
    for (int resource = 0; resource < prices.length; resource++) {
      splits.roots[resource] =
          splits.roots[resource] == Splits.OVERTIME ? Splits.TIGHT : splits.roots[resource];
    }
    return finish(timeIsUp);
  }

  /**
   * Opens or closes these sources, of one product or of two in turn, if the cost then stays below a
   * ceiling, and says whether it did. Most changes fail at the current prices already, before any
   * quantity moves.
   */
  public boolean change(Source[] toggled, int count, double ceiling) {
    double change = 0;
    for (int place = 0; place < count; place++) {
      pattern.toggle(toggled[place]);
      change += toggled[place].pricedSetup(prices) * (pattern.open[toggled[place].id()] ? 1 : -1);
    }
    newCount = 0;
    for (int from = 0, end = 1; from < count; end++) {
      if (end == count || toggled[end].product() != toggled[from].product()) {
        change += findNewKeys(toggled, from, end);
        from = end;
      }
    }
    if (cost + change < ceiling && reoptimise(change, ceiling)) {
      return true;
    }
    for (int place = count - 1; place >= 0; place--) {
      pattern.toggle(toggled[place]);
    }
    return false;
  }

  /** The cost, overtime included. */
  public double cost() {
    return cost;
  }

  /** The price of a unit of overtime. */
  public double overtimePrice() {
    return overtimePrice;
  }

  /** The overtime of one resource. */
  public double overtime(int resource) {
    return splits.roots[resource] == Splits.OVERTIME
            && splits.residuals[resource] < -tolerances[resource]
        ? -splits.residuals[resource]
        : 0;
  }

  /** The overtime of all resources; only right after loading, or after a change that was made. */
  public double overtime() {
    double total = 0;
    for (int resource = 0; resource < prices.length; resource++) {
      total += overtime(resource);
    }
    return total;
  }

  /** The open sources; not a copy. */
  public boolean[] open() {
    return pattern.open;
  }

  /** The prices of time; not a copy. */
  public double[] prices() {
    return prices;
  }

  /** The source that serves one of the demands, drawn uniformly. */
  public Source drawKey(RandomGenerator random) {
    return pattern.sources[pattern.keys[random.nextInt(pattern.keys.length)]];
  }

  /** A resource in overtime, or {@link Network#FREE} if there is none. */
  public int drawOverloaded(RandomGenerator random) {
    int start = random.nextInt(prices.length);
    for (int turn = start; turn < start + prices.length; turn++) {
      int resource = turn < prices.length ? turn : turn - prices.length;
      if (splits.roots[resource] == Splits.OVERTIME) {
        return resource;
      }
    }
    return Network.FREE;
  }

  /** One of a product's open sources, drawn uniformly. */
  public Source drawOpen(int product, RandomGenerator random) {
    return pattern.openOf[product][random.nextInt(pattern.openCount[product])];
  }

  /** Steps of arithmetic so far: a measure of effort that reads no clock. */
  public long work() {
    return work + step.work;
  }

  /** The plan; only right after loading. */
  public Plan plan() {
    double[] @Nullable [] supplies = new double[pattern.sources.length][];
    for (int item = 0; item < pattern.keys.length; item++) {
      supply(supplies, pattern.keys[item], item, pattern.demands[item]);
    }
    for (int split = 0; split < splits.count; split++) {
      supply(supplies, splits.sources[split], splits.items[split], splits.flows[split]);
      supply(
          supplies, pattern.keys[splits.items[split]], splits.items[split], -splits.flows[split]);
    }
    return network.plan(source -> supplies[source.id()]);
  }

  private void supply(double[] @Nullable [] supplies, int source, int item, double quantity) {
    int product = pattern.sources[source].product();
    double[] own =
        supplies[source] == null
            ? new double[network.products()[product].demands().length]
            : supplies[source];
    own[item - pattern.firstItem[product]] += quantity;
    supplies[source] = own;
  }

  /**
   * Notes each demand whose cheapest source changes, and returns what that adds at current prices.
   */
  private double findNewKeys(Source[] toggled, int from, int end) {
    int product = toggled[from].product();
    int offset = pattern.firstItem[product];
    int first = Integer.MAX_VALUE;
    for (int place = from; place < end; place++) {
      first = Math.min(first, toggled[place].firstItem());
    }
    double change = 0;
    for (int item = offset + first; item < pattern.firstItem[product + 1]; item++) {
      Source key = pattern.sources[pattern.keys[item]];
      double before = pattern.keyCosts[item] + key.unit().at(prices);
      Source best = pattern.open[key.id()] ? key : pattern.cheapest(product, item, prices);
      if (best == null) {
        return Double.POSITIVE_INFINITY;
      }
      double least =
          best.id() == key.id() ? before : best.cost(item - offset) + best.unit().at(prices);
      for (int place = from; place < end; place++) {
        Source rival = toggled[place];
        if (pattern.open[rival.id()]
            && rival.cost(item - offset) + rival.unit().at(prices) < least) {
          least = rival.cost(item - offset) + rival.unit().at(prices);
          best = rival;
        }
      }
      if (best.id() != key.id()) {
        change += pattern.demands[item] * (least - before);
        newItems[newCount] = item;
        newKeys[newCount++] = best;
      }
    }
    work +=
        60
            + 6L * (pattern.firstItem[product + 1] - offset - first)
            + 3L * newCount * pattern.openCount[product];
    return change;
  }

  private boolean reoptimise(double change, double ceiling) {
    double savedCost = cost;
    savedSplits.copyFrom(splits);
    System.arraycopy(prices, 0, savedPrices, 0, prices.length);
    System.arraycopy(pattern.timeLeft, 0, savedTime, 0, prices.length);
    undoSize = 0;
    cost += change;
    for (int place = 0; place < newCount; place++) {
      rekey(newItems[place], newKeys[place]);
    }
    for (int split = splits.count - 1; split >= 0; split--) {
      if (!pattern.open[splits.sources[split]] || hasNewKey(splits.items[split])) {
        splits.remove(split);
      }
    }
    if (pivot(MOST_PIVOTS_PER_CHANGE, ceiling)) {
      return true;
    }
    for (int at = undoSize - 2; at >= 0; at -= 2) {
      pattern.rekey(undoLog[at], pattern.sources[undoLog[at + 1]]);
    }
    cost = savedCost;
    splits.copyFrom(savedSplits);
    System.arraycopy(savedPrices, 0, prices, 0, prices.length);
    System.arraycopy(savedTime, 0, pattern.timeLeft, 0, prices.length);
    return false;
  }

  private boolean hasNewKey(int item) {
    for (int place = 0; place < newCount; place++) {
      if (newItems[place] == item) {
        return true;
      }
    }
    return false;
  }

  private boolean finish(BooleanSupplier timeIsUp) {
    for (long rounds = 1000 + 10L * pattern.keys.length;
        rounds > 0 && !timeIsUp.getAsBoolean();
        rounds--) {
      undoSize = 0;
      if (pivot(16, Double.POSITIVE_INFINITY)) {
        return true;
      }
    }
    return false;
  }

  /** Says whether the optimum was reached within so many pivots and below the ceiling. */
  private boolean pivot(int most, double ceiling) {
    for (int pivots = 0; pivots < most && cost < ceiling; pivots++) {
      splits.solve(pattern.timeLeft, pattern.sources, pattern.keys);
      work += 100 + 3L * prices.length + 30L * splits.count;
      int resource = mostUnbalanced();
      if (resource >= 0) {
        double residual = splits.residuals[resource];
        splits.roots[resource] = Splits.TIGHT;
        cost += Math.abs(residual) * step.take(resource, residual < 0, overtimePrice);
      } else if (!dropNegativeFlow()) {
        return true;
      }
    }
    return false;
  }

  private int mostUnbalanced() {
    int worst = -1;
    double most = 0;
    for (int resource = 0; resource < prices.length; resource++) {
      double residual = splits.residuals[resource];
      byte root = splits.roots[resource];
      double fault =
          root == Splits.SPARE
              ? -residual
              : root == Splits.OVERTIME ? residual : Math.abs(residual);
      if (fault > most && fault > tolerances[resource]) {
        most = fault;
        worst = resource;
      }
    }
    return worst;
  }

  /**
   * Drops the split, or replaces the key, whose flow is most negative, and says whether there was
   * one.
   */
  private boolean dropNegativeFlow() {
    for (int split = 0; split < splits.count; split++) {
      keyFlows[splits.items[split]] = pattern.demands[splits.items[split]];
    }
    for (int split = 0; split < splits.count; split++) {
      keyFlows[splits.items[split]] -= splits.flows[split];
    }
    int worst = -1;
    double least = 0;
    for (int split = 0; split < splits.count; split++) {
      double flow = Math.min(splits.flows[split], keyFlows[splits.items[split]]);
      if (flow < least && flow < -ROUNDING * pattern.demands[splits.items[split]]) {
        least = flow;
        worst = split;
      }
    }
    if (worst < 0) {
      return false;
    }
    if (splits.flows[worst] > least) {
      rekey(splits.items[worst], pattern.sources[splits.sources[worst]]);
    }
    splits.remove(worst);
    return true;
  }

  private void rekey(int item, Source key) {
    if (undoSize == undoLog.length) {
      undoLog = Arrays.copyOf(undoLog, 2 * undoSize);
    }
    undoLog[undoSize++] = item;
    undoLog[undoSize++] = pattern.keys[item];
    pattern.rekey(item, key);
  }
}

package io.forager.lotsizing.internal.bound;

import io.forager.core.Search;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Product;
import io.forager.lotsizing.internal.network.Source;
import io.forager.lotsizing.internal.network.WagnerWhitin;
import java.util.Arrays;

/**
 * Raises the Lagrangian bound by the volume algorithm. It approaches the facility-location LP
 * bound.
 */
public final class Pricing {
  private static final int BLOCK = 50;
  private static final int MOST_BLOCKS = 80;

  /** Steps aim at least this share above the bound, and further while the best plan is far off. */
  private static final double AIM = 0.005;

  private final Network network;
  private final Relaxation relaxation;
  private final VolumeAscent ascent;
  private final double typicalUnitCost;
  private final double typicalPrice;
  private int blocks;
  private int idleBlocks;

  /** Starts with time free, and each demand at its cheapest way plus a share of a set-up. */
  public Pricing(Network network, Search<?> search) {
    this.network = network;
    double[] margins =
        Arrays.stream(network.products()).mapToDouble(Pricing::setupPerUnit).toArray();
    double margin = Arrays.stream(margins).average().orElse(0);
    typicalUnitCost =
        margin
            + 0.05
                * Arrays.stream(network.sources())
                    .flatMapToDouble(
                        source -> Arrays.stream(source.costs()).filter(Double::isFinite).limit(3))
                    .map(Math::abs)
                    .average()
                    .orElse(0)
            + 1e-9;
    typicalPrice =
        typicalUnitCost
            / Arrays.stream(network.sources())
                .filter(source -> network.isPlantTime(source.unit().resource()))
                .mapToDouble(source -> source.unit().amount())
                .average()
                .orElse(1);
    DemandRelaxation demand =
        WagnerWhitin.suits(network)
            ? null
            : new DemandRelaxation(network, 0.1 * typicalUnitCost, search.parallelLoop());
    relaxation = demand == null ? new TimeRelaxation(network) : demand;
    double[] start =
        new double
            [demand == null ? network.capacities().length : demand.firstMultiplier(margins.length)];
    double[] scales = new double[start.length];
    for (int resource = 0; resource < network.capacities().length; resource++) {
      scales[resource] =
          (network.isPlantTime(resource) ? typicalPrice : typicalUnitCost)
              / Math.max(network.capacities()[resource], 1e-3 * typicalUnitCost / typicalPrice);
    }
    for (int product = 0; demand != null && product < margins.length; product++) {
      Product own = network.products()[product];
      double meanDemand = Arrays.stream(own.demands()).average().orElse(0);
      for (int item = 0; item < own.demands().length; item++) {
        start[demand.firstMultiplier(product) + item] =
            cheapest(own, item) + margins[product] / (1 + network.instance().plants().length);
        scales[demand.firstMultiplier(product) + item] =
            (margins[product] + typicalUnitCost)
                / 2
                / Math.max(own.demands()[item], 0.05 * meanDemand);
      }
      priceStocks(own, demand.firstMultiplier(product), start);
    }
    ascent = new VolumeAscent(relaxation, start, scales);
  }

  /** Takes a block of steps, which is one evaluation, and offers the bound. */
  public void raise(Incumbent<?> incumbent) {
    Search<?> search = incumbent.search();
    double before = ascent.bound();
    search.spend(1);
    for (int step = 0; step < BLOCK && !search.timeIsUp(); step++) {
      double size = Math.abs(ascent.bound()) + typicalUnitCost;
      double gap = search.bestObjective() - ascent.bound();
      ascent.step(
          ascent.bound()
              + Math.max(AIM * size, Double.isFinite(gap) ? Math.min(5 * AIM * size, gap) : 0));
    }
    idleBlocks = ascent.bound() - before < 2e-5 * Math.abs(before) ? idleBlocks + 1 : 0;
    blocks++;
    incumbent.offerBound(ascent.bound());
  }

  /** Whether more steps would gain next to nothing. */
  public boolean hasStalled() {
    return (idleBlocks >= 3 && blocks > 8) || blocks >= MOST_BLOCKS;
  }

  /** Each resource's price. */
  public double[] prices() {
    return Arrays.copyOf(ascent.multipliers(), network.capacities().length);
  }

  /** How often lately each source was open: nearly its value in the linear relaxation. */
  public double[] averages() {
    return relaxation.averages.clone();
  }

  /** A price of time that is of the size of the other costs. */
  public double typicalPrice() {
    return typicalPrice;
  }

  /** A mean set-up, spread over a few demands. */
  private static double setupPerUnit(Product product) {
    return Arrays.stream(product.sources()).mapToDouble(Source::fixedCost).average().orElse(0)
        / (4 * Arrays.stream(product.demands()).average().orElse(1));
  }

  /**
   * An opening stock reaches only a few demands, so it sets the price only where nothing else can.
   */
  private static double cheapest(Product product, int item) {
    double made = Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    for (Source source : product.sources()) {
      least = Math.min(least, source.cost(item));
      made = source.kind() == Source.Kind.OPENING_STOCK ? made : Math.min(made, source.cost(item));
    }
    return Double.isFinite(made) ? made : least;
  }

  /** Starts each opening stock at the price at which the demands ask for just as much as it has. */
  private void priceStocks(Product product, int firstItem, double[] multipliers) {
    for (Source source : product.sources()) {
      if (source.kind() == Source.Kind.OPENING_STOCK) {
        double[] losses = new double[product.demands().length];
        Arrays.setAll(losses, item -> source.cost(item) - multipliers[firstItem + item]);
        int stock = source.unit().resource();
        double left = network.capacities()[stock];
        for (int item : KeyedSort.lowest(losses, losses.length)) {
          left -= product.demands()[item];
          if (left <= 0) {
            multipliers[stock] = Math.max(0, -losses[item]);
            break;
          }
        }
      }
    }
  }
}

package io.forager.lotsizing.internal.network;

import io.forager.core.Search;
import io.forager.core.internal.random.SplitMix;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out a problem's {@link Network}. */
final class NetworkBuilder {
  /**
   * Equal costs would let the simplex method stall. Each is lowered by up to this share, so bounds
   * stay valid and no plan is misjudged by as much as the checker's tolerance.
   */
  private static final double TIE_BREAK = 1e-8;

  private static final Source.Use NOTHING = new Source.Use(Network.FREE, 1);

  private final Instance instance;
  private final int periods;
  private final List<Source> sources = new ArrayList<>();
  private final DoubleStream.Builder capacities = DoubleStream.builder();
  private int resources;
  private double constant;

  NetworkBuilder(Instance instance) {
    this.instance = instance;
    periods = instance.periods();
  }

  Optional<Network> build(Search<?> search) {
    addResource(Network.PLENTY);
    Ledger firm = new Ledger(Plan.ofFirmLots(instance));
    constant = firm.costOf("production") + firm.costOf("setup");
    for (int resource = 0; resource < instance.resources(); resource++) {
      for (int period = 0; period < periods; period++) {
        double left = instance.capacity(resource, period) - firm.load(resource, period);
        addResource(Math.min(Network.PLENTY, Math.max(0, left)));
      }
    }
    Product[] products = new Product[instance.products()];
    for (int product = 0; product < products.length; product++) {
      if (search.timeIsUp() || Double.isInfinite(constant)) {
        return Optional.empty();
      }
      products[product] = product(product);
    }
    return Double.isInfinite(constant)
        ? Optional.empty()
        : Optional.of(
            new Network(
                instance,
                products,
                sources.toArray(Source[]::new),
                capacities.build().toArray(),
                constant));
  }

  private Product product(int product) {

    NetDemand net = new NetDemand(instance, product);
    constant += net.holdingCost();
    List<NetDemand.Item> items = net.items();
    int[] places = items.stream().mapToInt(NetDemand.Item::place).toArray();
    int first = sources.size();
    Paths paths = new Paths(instance, product);
    @Nullable Source[][] setups = new Source[instance.resources()][0];
    for (int resource : instance.resourcesOf(product)) {
      setups[resource] = new Source[periods];
      for (int period = 0; period < periods; period++) {
        setups[resource][period] = addSetup(new Lot(product, resource, period), places, paths);
      }
    }
    for (int site = 0; site < instance.sites(); site++) {
      if (net.freeStock(site) > 0) {
        addStock(product, site, net, items, paths);
      }
    }
    add(
        new Lot(product, 0, 0),
        Source.Kind.UNMET,
        0,
        NOTHING,
        Arrays.stream(places).mapToDouble(item -> waitingToTheEnd(product, item)).toArray());
    return new Product(
        items.stream().mapToDouble(NetDemand.Item::quantity).toArray(),
        places,
        sources.subList(first, sources.size()).toArray(Source[]::new),
        setups);
  }

  private @Nullable Source addSetup(Lot lot, int[] places, Paths paths) {
    if (instance.fittingLot(lot.product(), lot.resource(), lot.period()) == 0) {
      return null;
    }
    int ready = lot.period() + instance.leadTime(lot.product(), lot.resource());
    int entry = instance.siteOf(lot.resource()) * periods + ready;
    paths.from(entry);
    double unitCost = at(Term.UNIT_COST, lot);
    return add(
        lot,
        Source.Kind.SETUP,
        entry,
        time(Term.UNIT_TIME, lot),
        Arrays.stream(places).mapToDouble(item -> unitCost + paths.cost(item)).toArray());
  }

  /** The stock is charged as if left over, and each unit that is used earns that back. */
  private void addStock(
      int product, int site, NetDemand net, List<NetDemand.Item> items, Paths paths) {
    paths.from(site * periods);
    double leftover = paths.leftoverCost();
    constant += leftover * net.freeStock(site);
    add(
        new Lot(product, 0, 0),
        Source.Kind.OPENING_STOCK,
        site * periods,
        new Source.Use(addResource(net.freeStock(site)), 1),
        items.stream()
            .mapToDouble(
                item ->
                    net.mayServe(site, item)
                        ? paths.cost(item.place()) - leftover
                        : Double.POSITIVE_INFINITY)
            .toArray());
  }

  private double waitingToTheEnd(int product, int place) {
    return IntStream.range(place % periods, periods)
        .mapToDouble(period -> instance.get(Term.BACKLOG_COST, product, place / periods, period))
        .reduce(0, Double::sum);
  }

  /** Adds a source, unless it is of no use. An opening stock is added even so, to be carried. */
  private @Nullable Source add(
      Lot lot, Source.Kind kind, int entry, Source.Use unit, double[] costs) {
    int firstItem = (int) Arrays.stream(costs).takeWhile(Double::isInfinite).count();
    if (firstItem == costs.length && kind != Source.Kind.OPENING_STOCK) {
      return null;
    }
    double[] kept = Arrays.copyOfRange(costs, firstItem, costs.length);
    for (int item = 0; item < kept.length; item++) {
      double jitter = (SplitMix.derive(0, sources.size(), item) >>> 11) * 0x1p-53;
      kept[item] *= 1 - Math.signum(kept[item]) * TIE_BREAK * jitter;
    }
    boolean isSetup = kind == Source.Kind.SETUP;
    sources.add(
        new Source(
            sources.size(),
            lot.product(),
            kind,
            lot.resource(),
            lot.period(),
            entry,
            isSetup ? at(Term.SETUP_COST, lot) : 0,
            unit,
            isSetup ? time(Term.SETUP_TIME, lot) : NOTHING,
            firstItem,
            kept));
    return sources.get(sources.size() - 1);
  }

  private Source.Use time(Term term, Lot lot) {
    boolean limited =
        at(term, lot) > 0 && Double.isFinite(instance.capacity(lot.resource(), lot.period()));
    return limited
        ? new Source.Use(Network.timeOf(lot.resource(), lot.period(), periods), at(term, lot))
        : NOTHING;
  }

  private int addResource(double capacity) {
    capacities.add(capacity);
    return resources++;
  }

  private double at(Term term, Lot lot) {
    return instance.get(term, lot.product(), lot.resource(), lot.period());
  }
}

package io.forager.lotsizing.internal.mrp;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Ways;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The items of a problem and their supplies. Parents come before their components, and a product's
 * sites before those that supply them, as far as its lanes allow. Immutable.
 */
public final class SupplyGraph {
  /** Where set-ups cost nothing, a decision is taken to be worth this share of a lot's cost. */
  private static final double SHARE_OF_LOT = 0.05;

  final Instance instance;
  final int periods;
  final Item[] items;
  final Supply[] supplies;

  /** By resource. */
  final Supply[][] users;

  /** By item: the supplies that draw on it. */
  final Supply[][] drawers;

  /** About what one decision is worth: the scale of temperatures and penalties. */
  final double usualCost;

  /** By product and site. */
  private final int[][] itemIds;

  /** Lays a problem out. */
  public SupplyGraph(Instance instance) {
    this.instance = instance;
    periods = instance.periods();
    itemIds = new int[instance.products()][instance.sites()];
    items = new Item[instance.products() * instance.sites()];
    int id = 0;
    for (int product : instance.bom().parentsFirst()) {
      for (int site : downstreamFirst(product)) {
        itemIds[product][site] = id;
        items[id] = new Item(instance, id, product, site);
        id++;
      }
    }
    List<Supply> all = new ArrayList<>();
    Arrays.stream(instance.bom().parentsFirst()).forEach(product -> addSupplies(product, all));
    supplies = all.toArray(Supply[]::new);
    Map<Integer, List<Supply>> byResource =
        all.stream()
            .filter(supply -> supply.isMade)
            .collect(Collectors.groupingBy(supply -> supply.resource));
    users =
        IntStream.range(0, instance.resources())
            .mapToObj(
                resource -> byResource.getOrDefault(resource, List.of()).toArray(Supply[]::new))
            .toArray(Supply[][]::new);
    List<List<Supply>> drawing =
        Stream.<List<Supply>>generate(ArrayList::new).limit(items.length).toList();
    all.forEach(
        supply -> Arrays.stream(supply.inputs).forEach(input -> drawing.get(input).add(supply)));
    drawers = drawing.stream().map(some -> some.toArray(Supply[]::new)).toArray(Supply[][]::new);
    usualCost = findUsualCost();
  }

  /** The number of lots that could be planned, of all supplies and periods. */
  public int lots() {
    return supplies.length * periods;
  }

  /** The index of a lot on a resource. */
  public int indexOf(Lot lot) {
    return supplyOf(lot.product(), lot.resource()).lot(lot.period());
  }

  Supply supplyOf(int product, int resource) {
    return Arrays.stream(items[itemOf(product, instance.siteOf(resource))].supplies)
        .filter(supply -> supply.resource == resource)
        .findFirst()
        .orElseThrow();
  }

  int itemOf(int product, int site) {
    return itemIds[product][site];
  }

  private int[] downstreamFirst(int product) {
    int sites = instance.sites();
    if (instance.lanes().isEmpty()) {
      return IntStream.range(0, sites).toArray();
    }
    Ways ways = new Ways(instance, product);
    long[] reached = IntStream.range(0, sites).mapToLong(site -> ways.from(site).count()).toArray();
    int[] hops = hopsFromPlants(product);
    return IntStream.range(0, sites)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(site -> reached[site])
                .thenComparingInt(site -> -hops[site]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** By site: the fewest lanes from where a product is made. */
  private int[] hopsFromPlants(int product) {
    int[] hops = new int[instance.sites()];
    Arrays.setAll(hops, site -> instance.makes(product, site) ? 0 : hops.length);
    boolean fewer = true;
    while (fewer) {
      fewer = false;
      for (int index = 0; index < instance.lanes().size(); index++) {
        Lane lane = instance.lanes().get(index);
        if (hops[lane.from()] + 1 < hops[lane.to()] && instance.isEverOpen(product, index)) {
          hops[lane.to()] = hops[lane.from()] + 1;
          fewer = true;
        }
      }
    }
    return hops;
  }

  private void addSupplies(int product, List<Supply> all) {
    int first = all.size();
    for (int resource : instance.resourcesOf(product)) {
      Item item = items[itemOf(product, instance.siteOf(resource))];
      all.add(Supply.onResource(this, all.size(), item, product, resource));
    }
    for (int index = 0; index < instance.lanes().size(); index++) {
      Lane lane = instance.lanes().get(index);
      if (instance.isEverOpen(product, index)) {
        all.add(Supply.byLane(this, all.size(), items[itemOf(product, lane.to())], product, index));
      }
    }
    Map<Integer, List<Supply>> byItem =
        all.subList(first, all.size()).stream()
            .collect(
                Collectors.groupingBy(supply -> supply.item.id, TreeMap::new, Collectors.toList()));
    Map<Integer, Double> unitCosts = new HashMap<>();
    ToDoubleFunction<Supply> landed =
        supply ->
            mean(supply.unitCost)
                + (supply.lane == Supply.NONE
                    ? 0
                    : unitCosts.getOrDefault(supply.inputs[0], Double.POSITIVE_INFINITY));
    for (int id : new TreeSet<>(byItem.keySet()).descendingSet()) {
      items[id].supplies =
          Objects.requireNonNull(byItem.get(id)).stream()
              .sorted(
                  Comparator.<Supply, Boolean>comparing(supply -> supply.lane != Supply.NONE)
                      .thenComparing(supply -> supply.lane != Supply.NONE && supply.inputs[0] < id)
                      .thenComparingDouble(landed))
              .toArray(Supply[]::new);
      unitCosts.put(id, landed.applyAsDouble(items[id].supplies[0]));
    }
  }

  private double findUsualCost() {
    double setup =
        Arrays.stream(supplies)
            .mapToDouble(supply -> mean(supply.setupCost))
            .filter(cost -> cost > 0)
            .average()
            .orElse(0);
    double lot =
        Arrays.stream(supplies)
            .mapToDouble(
                supply ->
                    supply.item.usualLot
                        * (mean(supply.item.holdingCost) + SHARE_OF_LOT * mean(supply.unitCost)))
            .average()
            .orElse(0);
    double usual = Math.max(setup, SHARE_OF_LOT * lot);
    return usual > 0 ? usual : 1;
  }

  /** The mean of the finite figures in a row. */
  static double mean(double[] row) {
    return Arrays.stream(row).filter(Double::isFinite).average().orElse(0);
  }
}

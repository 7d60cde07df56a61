package io.forager.lotsizing.internal.example;

import io.forager.core.internal.check.Require;
import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Periods;
import io.forager.lotsizing.internal.model.Resource;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Factories with several levels. As in Tempelmeier and Derstroff's instances, a set-up cost follows
 * from the time between orders that it makes economic, here from 1 to 4 periods.
 */
public final class FactoryGenerator {
  /** Capacity as a share of the mean load of making every need in its own period. */
  private static final double TIGHTNESS = 1.05;

  /** A set-up takes up to this share of the time of a period's mean lot. */
  private static final double MOST_SETUP_TIME = 0.5;

  /** One product in so many has a second, slower resource. */
  private static final int ALTERNATIVES = 10;

  private static final double SLOWER = 1.25;

  /** One part in so many goes into a second parent. */
  private static final int COMMON_PARTS = 2;

  private final InstanceBuilder builder = new InstanceBuilder();
  private final Random random;
  private final int products;
  private final int levels;
  private final int resources;

  /** By product: the mean need in a period. */
  private final double[] needs;

  private final List<BillOfMaterials.Use> uses = new ArrayList<>();
  private final double[] loads;

  private FactoryGenerator(int products, int levels, int resources, long seed) {
    this.levels = Require.atLeast("the number of levels", levels, 1);
    this.products = Require.atLeast("the number of products", products, levels);
    this.resources = Require.atLeast("the number of resources", resources, 1);
    random = new Random(seed);
    needs = new double[products];
    loads = new double[resources];
  }

  /** The same problem for the same arguments, on every machine. */
  public static InstanceBuilder generate(
      int products, int levels, int resources, int periods, long seed) {
    return new FactoryGenerator(products, levels, resources, seed).generate(periods);
  }

  private InstanceBuilder generate(int periods) {
    builder.setPeriods(Periods.numbered(periods));
    builder.sites().add("works");
    IntStream.rangeClosed(1, products).forEach(product -> builder.products().add("P" + product));
    IntStream.range(0, resources).forEach(this::resource);
    for (int level = 0; level < levels; level++) {
      for (int product = first(level); product < first(level + 1); product++) {
        addNeeds(product, level);
      }
    }
    double[] holding = new double[products];
    for (int level = levels - 1; level >= 0; level--) {
      for (int product = first(level); product < first(level + 1); product++) {
        int own = product;
        double added = (5 + random.nextInt(16)) / 100.0;
        holding[product] += added;
        uses.stream()
            .filter(use -> use.component() == own)
            .forEach(use -> holding[use.parent()] += use.quantity() * holding[own]);
        builder.set(Term.HOLDING_COST, product, 0, Math.round(100 * holding[product]) / 100.0);
        addOperations(product, level, added);
      }
    }
    IntStream.range(0, resources)
        .forEach(
            index ->
                builder.set(
                    SharedTerm.CAPACITY, resource(index), Math.ceil(TIGHTNESS * loads[index])));
    return builder;
  }

  private void addNeeds(int product, int level) {
    if (level == 0) {
      int mean = 20 + random.nextInt(81);
      needs[product] = mean;
      builder.set(
          Term.DEMAND,
          product,
          0,
          IntStream.range(0, builder.periods().count())
              .mapToDouble(period -> random.nextInt(2 * mean + 1))
              .toArray());
      return;
    }
    for (int parents = random.nextInt(COMMON_PARTS) == 0 ? 2 : 1; parents > 0; parents--) {
      int parent = random.nextInt(first(level - 1), first(level));
      int quantity = random.nextInt(4) == 0 ? 2 : 1;
      uses.add(new BillOfMaterials.Use(parent, product, quantity));
      builder.addComponent(parent, product, quantity);
      needs[product] += quantity * needs[parent];
    }
  }

  private void addOperations(int product, int level, double addedHolding) {
    boolean isBought = level == levels - 1 && level > 0 && random.nextBoolean();
    int lead = level == 0 ? 0 : isBought ? 2 : 1;
    double between = random.nextDouble(1, 4);
    double unitTime = (5 + random.nextInt(16)) / 100.0;
    double setupTime = Math.ceil(MOST_SETUP_TIME * random.nextDouble() * unitTime * needs[product]);
    double smallest = Math.rint(random.nextDouble(0.5, 1.5) * needs[product]);
    // Enough for the lead time and two periods more, since demand may be twice its mean.
    builder.set(
        Term.OPENING_STOCK,
        product,
        0,
        Math.rint((lead + random.nextDouble(2, 2.5)) * needs[product]));
    int main = (level * resources + random.nextInt(resources)) / levels;
    int ways = !isBought && resources > 1 && random.nextInt(ALTERNATIVES) == 0 ? 2 : 1;
    for (int way = 0; way < ways; way++) {
      int resource =
          isBought ? builder.resource(0, Resource.BOUGHT) : resource((main + way) % resources);
      builder.set(
          Term.SETUP_COST,
          product,
          resource,
          Math.ceil(addedHolding * needs[product] * between * between / 2));
      builder.set(Term.UNIT_TIME, product, resource, way == 0 ? unitTime : SLOWER * unitTime);
      builder.set(Term.SETUP_TIME, product, resource, setupTime);
      builder.set(Term.LEAD_TIME, product, resource, lead);
      builder.set(Term.MIN_LOT, product, resource, smallest);
    }
    loads[main] += isBought ? 0 : setupTime + unitTime * needs[product];
  }

  private int resource(int index) {
    return builder.resource(0, "R" + (index + 1));
  }

  private int first(int level) {
    return (int) ((long) level * products / levels);
  }
}

package io.forager.lotsizing.internal.search;

import io.forager.core.internal.random.Draws;
import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws sets of set-ups that are worth deciding together, of each kind in turn. */
final class Neighbourhoods {
  /** A window has at least so many periods, or lots could hardly move within it. */
  private static final int LEAST_WINDOW = 4;

  private static final int MOST_PLANTS = 4;

  private final Instance instance;
  private final int size;
  private final RandomGenerator random;
  private final List<Supplier<Fixing.Freed>> kinds = new ArrayList<>();
  private int turn;

  /** Each will free about so many set-ups. */
  Neighbourhoods(Instance instance, int size, RandomGenerator random) {
    this.instance = instance;
    this.size = size;
    this.random = random;
    int plants = Math.max(1, Math.min(instance.plants().length, MOST_PLANTS));
    kinds.add(() -> block(plants, window(plants * instance.products())));
    if (instance.bom().isEmpty()) {
      kinds.add(() -> block(plants, instance.periods()));
    } else {
      kinds.add(() -> family(instance.periods()));
      kinds.add(() -> family(Math.min(instance.periods(), LEAST_WINDOW + 2)));
    }
    if (instance.plants().length > 2) {
      kinds.add(() -> block(2, window(2 * instance.products())));
    }
    if (instance.machines().length > instance.plants().length) {
      kinds.add(this::resource);
    }
  }

  Fixing.Freed next() {
    return kinds.get(turn++ % kinds.size()).get();
  }

  /** Some products at some plants, in a window. What is bought elsewhere is free with them. */
  private Fixing.Freed block(int plants, int periods) {
    BitSet products =
        sample(
            IntStream.range(0, instance.products()).toArray(),
            Math.max(2, size / plants / periods));
    BitSet sites = sample(instance.plants().clone(), plants);
    IntPredicate window = drawWindow(periods);
    return (product, resource, period) ->
        products.get(product)
            && (sites.get(instance.siteOf(resource)) || instance.isPurchase(resource))
            && window.test(period);
  }

  /** A product with its parents and parts, and theirs, in a window that follows the lead times. */
  private Fixing.Freed family(int periods) {
    Map<Integer, Integer> offsets = new HashMap<>();
    List<int[]> relatives =
        new ArrayList<>(List.of(new int[] {random.nextInt(instance.products()), 0}));
    int wanted = Math.min(instance.products(), Math.max(2, size / periods));
    while (offsets.size() < wanted) {
      int[] next =
          relatives.isEmpty()
              ? new int[] {random.nextInt(instance.products()), 0}
              : relatives.remove(random.nextInt(relatives.size()));
      if (offsets.putIfAbsent(next[0], next[1]) == null) {
        instance
            .bom()
            .componentsOf(next[0])
            .forEach(
                use ->
                    relatives.add(
                        new int[] {
                          use.component(), next[1] + instance.leastLeadTime(use.component())
                        }));
        instance
            .bom()
            .parentsOf(next[0])
            .forEach(
                use ->
                    relatives.add(
                        new int[] {use.parent(), next[1] - instance.leastLeadTime(next[0])}));
      }
    }
    IntPredicate window = periods == instance.periods() ? period -> true : drawWindow(periods);
    return (product, resource, period) ->
        offsets.containsKey(product) && window.test(period + offsets.getOrDefault(product, 0));
  }

  /** The products of one resource, on all their resources, in a window. */
  private Fixing.Freed resource() {
    int machine = instance.machines()[random.nextInt(instance.machines().length)];
    int[] users =
        IntStream.range(0, instance.products())
            .filter(
                product ->
                    Arrays.stream(instance.resourcesOf(product)).anyMatch(own -> own == machine))
            .toArray();
    int periods = window(users.length);
    BitSet products = sample(users, Math.max(2, size / periods));
    IntPredicate window = drawWindow(periods);
    return (product, resource, period) -> products.get(product) && window.test(period);
  }

  private int window(int setupsPerPeriod) {
    return Math.min(instance.periods(), Math.max(LEAST_WINDOW, size / setupsPerPeriod));
  }

  private IntPredicate drawWindow(int periods) {
    int first =
        Math.max(
            0,
            Math.min(
                instance.periods() - periods, random.nextInt(instance.periods()) - periods / 2));
    return period -> period >= first && period < first + periods;
  }

  private BitSet sample(int[] values, int wanted) {
    int count = Math.min(wanted, values.length);
    Draws.sample(values, values.length, count, random);
    BitSet chosen = new BitSet();
    Arrays.stream(values, 0, count).forEach(chosen::set);
    return chosen;
  }
}

package io.forager.lotsizing.internal.bound;

import io.forager.core.internal.check.Words;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Proves by one sum that no plan exists: what only some plants can make, and only in some periods,
 * takes more time than they have then, or more than their largest lots.
 */
public final class Overload {
  /** Each group of plants costs a pass over the demand, so only the smallest so many are tried. */
  private static final int MOST_GROUPS = 64;

  private final Instance instance;
  private final List<Orders> orders;

  /** An overload in a run of periods that ends with this one. */
  private record Proof(int last, String clause) {}

  private Overload(Instance instance, List<Orders> orders) {
    this.instance = instance;
    this.orders = orders;
  }

  /** The sum that shows that no plan exists, as a clause, if one is found in time. */
  public static Optional<String> find(Instance instance, BooleanSupplier timeIsUp) {
    if (!suits(instance)) {
      return Optional.empty();
    }
    List<Orders> orders =
        IntStream.range(0, instance.products())
            .takeWhile(product -> !timeIsUp.getAsBoolean())
            .mapToObj(product -> new Orders(instance, product))
            .toList();
    Overload overload = new Overload(instance, orders);
    // Of runs that end together, the shortest comes first.
    Set<Integer> firstPeriods = new TreeSet<>(Comparator.reverseOrder());
    orders.forEach(each -> each.firstPeriods().forEach(firstPeriods::add));
    for (BitSet plants : overload.groups()) {
      Optional<Proof> earliest =
          firstPeriods.stream()
              .flatMap(first -> overload.sum(plants, first, timeIsUp).stream())
              .min(Comparator.comparingInt(Proof::last));
      if (earliest.isPresent()) {
        return Optional.of(earliest.get().clause());
      }
    }
    return Optional.empty();
  }

  /** The sum takes each plant for one resource, and each lot as made when it is due or kept. */
  private static boolean suits(Instance instance) {
    return instance.resources() == instance.sites()
        && !instance.hasLeadTimes()
        && !instance.hasOpenOrders()
        && !instance.carriesOver();
  }

  /** The sets of plants on which some demand depends, and then all plants. */
  private Set<BitSet> groups() {
    Set<BitSet> groups = new LinkedHashSet<>();
    orders.stream()
        .flatMap(Orders::suppliers)
        .distinct()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .limit(MOST_GROUPS)
        .forEach(groups::add);
    BitSet all = new BitSet();
    Arrays.stream(instance.plants()).forEach(all::set);
    groups.add(all);
    return groups;
  }

  /** Tries every run of periods from a first one. */
  private Optional<Proof> sum(BitSet plants, int first, BooleanSupplier timeIsUp) {
    double[] loads = new double[instance.periods()];
    for (int product = 0; product < orders.size() && !timeIsUp.getAsBoolean(); product++) {
      Optional<Proof> tooMuch = addLoads(product, plants, first, loads);
      if (tooMuch.isPresent()) {
        return tooMuch;
      }
    }
    double capacity = 0;
    for (int last = first; last < loads.length; last++) {
      int period = last;
      capacity += plants.stream().mapToDouble(plant -> instance.mostLoad(plant, period)).sum();
      if (Tolerance.exceeds(loads[last], capacity)) {
        String clause =
            "what must be made "
                + where(plants, first, last)
                + " takes at least "
                + Words.number(loads[last], 7)
                + " of a capacity of "
                + Words.number(capacity, 7)
                + "; add capacity or opening stock, or let demand wait";
        return Optional.of(new Proof(last, clause));
      }
    }
    return Optional.empty();
  }

  /** Adds the least time that a product takes up to each period, unless its lots cannot suffice. */
  private Optional<Proof> addLoads(int product, BitSet plants, int first, double[] loads) {
    double[] needs = orders.get(product).needs(plants, first);
    double unitTime = Double.POSITIVE_INFINITY;
    double setupTime = Double.POSITIVE_INFINITY;
    double allLots = 0;
    for (int last = first; last < loads.length; last++) {
      for (int plant = plants.nextSetBit(0); plant >= 0; plant = plants.nextSetBit(plant + 1)) {
        double lot = instance.get(Term.MAX_LOT, product, plant, last);
        if (lot > 0) {
          allLots += lot;
          unitTime = Math.min(unitTime, instance.get(Term.UNIT_TIME, product, plant, last));
          setupTime = Math.min(setupTime, instance.get(Term.SETUP_TIME, product, plant, last));
        }
      }
      if (Tolerance.exceeds(needs[last], allLots)) {
        return Optional.of(
            new Proof(last, shortOfLots(product, plants, first, last, needs[last], allLots)));
      }
      loads[last] += needs[last] > 0 ? setupTime + unitTime * needs[last] : 0;
    }
    return Optional.empty();
  }

  private String shortOfLots(
      int product, BitSet plants, int first, int last, double need, double allLots) {
    String opening =
        "a quantity of "
            + Words.number(need, 7)
            + " of product "
            + Words.quote(instance.names().products().get(product));
    return plants.isEmpty()
        ? opening
            + " is due by period "
            + instance.names().periods().cell(last)
            + " where no plant can send it; add a lane, or let a plant make it"
        : opening
            + " must be made "
            + where(plants, first, last)
            + ", where its lots come to at most "
            + Words.number(allLots, 7)
            + "; allow larger lots or stock, or let demand wait";
  }

  private String where(BitSet plants, int first, int last) {
    Names names = instance.names();
    return "at "
        + Words.list(
            plants.stream().mapToObj(plant -> Words.quote(names.sites().get(plant))).toList())
        + (first == last ? " in period " : " in periods " + names.periods().cell(first) + " to ")
        + names.periods().cell(last);
  }
}

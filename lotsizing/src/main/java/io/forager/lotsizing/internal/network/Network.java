package io.forager.lotsizing.internal.network;

import io.forager.core.Search;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Products, sources and resources of a problem with one level. Receipts, firm lots and stock are
 * netted into the demand. It leaves out balance, the sizes of lots, fixed lane costs and whole
 * units, so with any of those it is a relaxation. Immutable.
 *
 * @param capacities first {@link #FREE}, then each resource's periods, then opening stocks
 * @param constant what the firm lots and the netted stocks cost, and other stocks would if unused
 */
public record Network(
    Instance instance, Product[] products, Source[] sources, double[] capacities, double constant) {
  /** The resource of whatever takes no limited time. */
  public static final int FREE = 0;

  /** Stands for no limit, in sums where an infinity would turn into NaN. */
  public static final double PLENTY = 1e30;

  /** Takes a source's quantities, to be turned into a plan. */
  @FunctionalInterface
  public interface Supply {
    /** The quantity that a source gives each of its product's items; null if it gives none. */
    double @Nullable [] of(Source source);
  }

  /** Whether a problem has a network at all, if only as a relaxation. */
  public static boolean suits(Instance instance) {
    return instance.bom().isEmpty()
        && !instance.carriesOver()
        && !instance.rewardsShipping()
        && !instance.any(SharedTerm.MAX_OVERTIME)
        && !instance.any(Term.LANE_LEAD_TIME, periods -> periods > 0)
        && IntStream.range(0, instance.products())
            .allMatch(product -> NetDemand.isExact(instance, product));
  }

  /** Whether the network is the whole problem, and not only a relaxation of it. */
  public static boolean isExactFor(Instance instance) {
    return !instance.isBalanced()
        && !instance.wholeUnits()
        && !instance.hasLotRules()
        && !instance.any(SharedTerm.LANE_COST)
        && !instance.any(Term.LANE_FIXED_COST, cost -> cost != 0)
        && !instance.any(Term.MAX_LOT, lot -> lot > 0 && Double.isFinite(lot))
        && suits(instance);
  }

  /** About how many pairs of a source and an item the network of a problem has. */
  public static double arcs(Instance instance) {
    double places = instance.sites() * (double) instance.periods();
    int choices =
        IntStream.range(0, instance.products())
            .map(product -> instance.resourcesOf(product).length)
            .reduce(instance.plants().length, Math::max);
    return instance.products()
        * places
        * choices
        * instance.periods()
        / (instance.any(Term.BACKLOG_COST, Double::isFinite) ? 1 : 2);
  }

  /**
   * Builds the network, unless the problem has none, time runs out, or stock has nowhere to stay.
   */
  public static Optional<Network> of(Instance instance, Search<?> search) {
    return suits(instance) ? new NetworkBuilder(instance).build(search) : Optional.empty();
  }

  /** Whether there is demand, and a source for all of it. */
  public boolean canServeAll() {
    boolean[] all = new boolean[sources.length];
    Arrays.fill(all, true);
    return Arrays.stream(products).anyMatch(product -> product.demands().length > 0)
        && Arrays.stream(products).allMatch(product -> product.isCoveredBy(all));
  }

  /** The index among the capacities of a resource's time in a period. */
  static int timeOf(int resource, int period, int periods) {
    return 1 + resource * periods + period;
  }

  /** The resource whose time a capacity is. */
  public int resourceOf(int capacity) {
    return (capacity - 1) / instance.periods();
  }

  /** The period whose time a capacity is. */
  public int periodOf(int capacity) {
    return (capacity - 1) % instance.periods();
  }

  /** Whether a capacity is a resource's time. */
  public boolean isPlantTime(int capacity) {
    return capacity != FREE && capacity <= instance.resources() * instance.periods();
  }

  /** The sources that a plan uses, with all that are always open. */
  public boolean[] pattern(Plan plan) {
    boolean[] open = new boolean[sources.length];
    for (Source source : sources) {
      open[source.id()] =
          source.kind() != Source.Kind.SETUP
              || plan.lots()[source.product()][source.resource()][source.period()] > 0;
    }
    return open;
  }

  /** The lots and shipments that carry these quantities along their cheapest ways. */
  public Plan plan(Supply supply) {
    Plan.Builder plan = new Plan.Builder(instance);
    for (int product = 0; product < products.length; product++) {
      Paths paths = new Paths(instance, product);
      Source[] own = products[product].sources();
      double[][] quantities = quantities(products[product], supply);
      for (int place = 0; place < own.length; place++) {
        if (own[place].kind() == Source.Kind.OPENING_STOCK
            || (own[place].kind() == Source.Kind.SETUP && quantities[place].length > 0)) {
          deliver(own[place], quantities[place], paths, plan);
        }
      }
    }
    return plan.buildCleaned();
  }

  /**
   * By source and item. Each item's largest supply makes up for a solver's rounding in the rest.
   */
  private static double[][] quantities(Product product, Supply supply) {
    double[][] quantities =
        Arrays.stream(product.sources())
            .map(source -> Objects.requireNonNullElse(supply.of(source), new double[0]))
            .toArray(double[][]::new);
    List<double[]> given = Arrays.stream(quantities).filter(row -> row.length > 0).toList();
    for (int item = 0; item < product.demands().length && !given.isEmpty(); item++) {
      double[] largest = given.get(0);
      for (double[] row : given) {
        largest = row[item] > largest[item] ? row : largest;
      }
      double rest = product.demands()[item];
      for (double[] row : given) {
        rest -= row == largest ? 0 : Math.max(0, row[item]);
      }
      largest[item] = largest[item] > 0 ? rest : 0;
    }
    return quantities;
  }

  private void deliver(Source source, double[] quantities, Paths paths, Plan.Builder plan) {
    paths.from(source.entry());
    double total = 0;
    for (int item = 0; item < quantities.length; item++) {
      if (quantities[item] > 0) {
        paths.deliver(products[source.product()].places()[item], quantities[item], plan);
        total += quantities[item];
      }
    }
    if (source.kind() == Source.Kind.SETUP) {
      plan.make(source.product(), source.resource(), source.period(), total);
    } else if (total < capacities[source.unit().resource()]) {
      paths.leaveOver(capacities[source.unit().resource()] - total, plan);
    }
  }
}

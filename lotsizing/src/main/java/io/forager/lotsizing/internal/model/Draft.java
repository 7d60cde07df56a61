package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A problem while it is being put together, by a builder or a reader. */
public final class Draft {
  /** In place of a product: all that have no figure of their own. For lanes only. */
  public static final int EVERY_PRODUCT = -1;

  private Ids products = new Ids("product");
  private Ids sites = new Ids("site");
  private final Map<Lane, Integer> lanes = new LinkedHashMap<>();

  /** Rows are never changed once stored, so copies and problems share them. */
  private final Map<Key, double[]> rows = new HashMap<>();

  private final Map<Integer, double[]> capacities = new HashMap<>();
  private @Nullable Periods periods;
  private double balance = Double.POSITIVE_INFINITY;
  private boolean wholeUnits;

  private record Key(Term term, int product, int place) {}

  private Reading reading = Reading.none();

  /** An independent copy. */
  public Draft copy() {
    Draft copy = new Draft();
    copy.products = products.copy();
    copy.sites = sites.copy();
    copy.lanes.putAll(lanes);
    copy.rows.putAll(rows);
    copy.capacities.putAll(capacities);
    copy.periods = periods;
    copy.balance = balance;
    copy.wholeUnits = wholeUnits;
    copy.reading = reading;
    return copy;
  }

  /** Ends the reading of this draft, and keeps its account. */
  public void close(Receipt receipt) {
    receipt.read(Words.count(products().size(), "product") + receipt.inUnitOf("amount"));
    receipt.read(
        Words.count(sites().size(), "site")
            + (lanes.isEmpty() ? "" : " and " + Words.count(lanes.size(), "lane")));
    int count = periods().count();
    receipt.read(
        Words.count(count, "period")
            + ", from "
            + periods().cell(0)
            + " to "
            + periods().cell(count - 1));
    reading = receipt.finish();
  }

  /** What was understood of its files. */
  public Reading reading() {
    return reading;
  }

  /** The products, to look up or add to. */
  public Ids products() {
    return products;
  }

  /** The plants and retailers, to look up or add to. */
  public Ids sites() {
    return sites;
  }

  /** The periods, which must have been set. */
  public Periods periods() {
    if (periods == null) {
      throw new InputException(
          "the number of periods is not given; call periods(N) before any figure");
    }
    return periods;
  }

  /** Sets the periods, once. */
  public void setPeriods(Periods given) {
    if (periods != null && periods.count() != given.count()) {
      throw new InputException(
          "the problem already has "
              + periods.count()
              + " periods; start a new one for "
              + given.count());
    }
    periods = given;
  }

  /** The index of a lane, which is added if it is new. */
  public int lane(int from, int to, String mode) {
    if (from == to) {
      throw new InputException(
          "a lane leads from "
              + Words.quote(sites.get(from))
              + " to itself; give two different sites");
    }
    return lanes.computeIfAbsent(new Lane(from, to, mode), lane -> lanes.size());
  }

  /** Sets a figure: one value for all periods, or one for each. */
  public void set(Term term, int product, int place, double... byPeriod) {
    Supplier<String> owner =
        () ->
            (product == EVERY_PRODUCT
                    ? "every product"
                    : "product " + Words.quote(products.get(product)))
                + (term.isOfLane() ? " on a lane" : " at " + Words.quote(sites.get(place)));
    double[] row = spread(byPeriod, () -> term.label + " of " + owner.get());
    for (double value : byPeriod) {
      term.check(value, owner);
    }
    rows.put(new Key(term, product, place), row);
    if (term.isOfProduction()) {
      rows.putIfAbsent(new Key(Term.MAX_LOT, product, place), constant(Double.POSITIVE_INFINITY));
    }
  }

  /** Sets a plant's time: one value for all periods, or one for each; infinite for no limit. */
  public void setCapacity(int site, double... byPeriod) {
    String name = "capacity of " + Words.quote(sites.get(site));
    Arrays.stream(byPeriod)
        .filter(value -> value != Double.POSITIVE_INFINITY)
        .forEach(value -> Require.nonNegative(name, value));
    capacities.put(site, spread(byPeriod, () -> name));
  }

  /** Limits the difference between plants' outputs, as a share of the period's demand. */
  public void setBalance(double share) {
    balance = Require.nonNegative("balance", share);
  }

  /** Sets whether quantities must be whole numbers. */
  public void setWholeUnits(boolean whole) {
    wholeUnits = whole;
  }

  /** Checks everything. */
  public Instance build() {
    Require.atLeast("the number of products", products.size(), 1);
    Require.atLeast("the number of sites", sites.size(), 1);
    Require.heapFor(
        "a problem of "
            + products.size()
            + " products, "
            + sites.size()
            + " sites and "
            + periods().count()
            + " periods",
        products.size() * (64.0 * sites.size() * periods().count() + 16.0 * lanes.size()));
    List<double[][][]> figures = new ArrayList<>();
    for (Term term : Term.values()) {
      double[] absent = constant(term.absent());
      double[][][] byProduct =
          new double[products.size()][term.isOfLane() ? lanes.size() : sites.size()][];
      for (int product = 0; product < byProduct.length; product++) {
        for (int place = 0; place < byProduct[product].length; place++) {
          byProduct[product][place] = row(term, product, place, absent);
        }
      }
      figures.add(byProduct);
    }
    double[][] capacity = new double[sites.size()][];
    Arrays.setAll(
        capacity, site -> capacities.getOrDefault(site, constant(Double.POSITIVE_INFINITY)));
    return new Instance(
        new Instance.Names(products.copy(), sites.copy(), periods(), List.copyOf(lanes.keySet())),
        figures,
        capacity,
        balance,
        wholeUnits);
  }

  private double[] row(Term term, int product, int place, double[] absent) {
    double[] own = rows.get(new Key(term, product, place));
    return own != null ? own : rows.getOrDefault(new Key(term, EVERY_PRODUCT, place), absent);
  }

  private double[] spread(double[] byPeriod, Supplier<String> name) {
    if (byPeriod.length != 1 && byPeriod.length != periods().count()) {
      throw new InputException(
          name.get()
              + " has "
              + Words.count(byPeriod.length, "value")
              + "; give one for all periods, or "
              + periods().count());
    }
    return byPeriod.length == 1 ? constant(byPeriod[0]) : byPeriod.clone();
  }

  private double[] constant(double value) {
    double[] row = new double[periods().count()];
    Arrays.fill(row, value);
    return row;
  }
}

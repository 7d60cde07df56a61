package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem while it is being put together, in code or by a reader. */
public final class InstanceBuilder {
  /** In place of a product: all that have no figure of their own. For lanes only. */
  public static final int EVERY_PRODUCT = -1;

  private Ids products = new Ids("product");
  private Ids sites = new Ids("site");
  private final List<Resource> resources = new ArrayList<>();
  private final Map<Resource, Integer> resourceIndices = new HashMap<>();
  private final Map<Lane, Integer> lanes = new LinkedHashMap<>();
  private final Map<List<Integer>, BillOfMaterials.Use> uses = new LinkedHashMap<>();

  /** Rows are never changed once stored, so copies and problems share them. */
  private final Map<Key, double[]> rows = new HashMap<>();

  private final Map<SharedKey, double[]> sharedRows = new HashMap<>();
  private @Nullable Periods periods;
  private double balance = Double.POSITIVE_INFINITY;
  private boolean wholeUnits;
  private boolean carryOver;
  private boolean meetAllDemand;
  private int frozen;
  private Reading reading = Reading.none();

  private record Key(Term term, int product, int place) {}

  private record SharedKey(SharedTerm term, int place) {}

  /** An independent copy. */
  public InstanceBuilder copy() {
    InstanceBuilder copy = new InstanceBuilder();
    copy.products = products.copy();
    copy.sites = sites.copy();
    copy.lanes.putAll(lanes);
    copy.rows.putAll(rows);
    copy.resources.addAll(resources);
    copy.resourceIndices.putAll(resourceIndices);
    copy.uses.putAll(uses);
    copy.sharedRows.putAll(sharedRows);
    copy.carryOver = carryOver;
    copy.meetAllDemand = meetAllDemand;
    copy.frozen = frozen;
    copy.periods = periods;
    copy.balance = balance;
    copy.wholeUnits = wholeUnits;
    copy.reading = reading;
    return copy;
  }

  /** Ends the reading of this builder, and keeps its account. */
  public void close(Receipt receipt) {
    receipt.read(Words.count(products().size(), "product") + receipt.inUnitOf("amount"));
    receipt.read(
        Words.count(sites().size(), "site")
            + (lanes.isEmpty() ? "" : " and " + Words.count(lanes.size(), "lane")));
    long named =
        resources.stream().filter(own -> !own.name().isEmpty() && !own.isPurchase()).count();
    if (named > 0) {
      receipt.read(Words.count(named, "resource"));
    }
    if (!uses.isEmpty()) {
      receipt.read("a bill of materials of " + Words.count(uses.size(), "line"));
    }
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

  /**
   * The place of a site's resource in this builder, which is added if it is new. An empty name
   * stands for the plant as a whole.
   */
  public int resource(int site, String name) {
    return resourceIndices.computeIfAbsent(
        new Resource(site, name),
        resource -> {
          resources.add(resource);
          return resources.size() - 1;
        });
  }

  /** The resources so far, by their places in this builder. */
  public List<Resource> resources() {
    return Collections.unmodifiableList(resources);
  }

  /**
   * Sets a figure at a site or, if it is one of making, on the resource that is the whole plant.
   */
  public void setAtSite(Term term, int product, int site, double... byPeriod) {
    set(term, product, term.isOfResource() ? resource(site, "") : site, byPeriod);
  }

  /** Sets a figure: one value for all periods, or one for each. */
  public void set(Term term, int product, int place, double... byPeriod) {
    Supplier<String> owner =
        () ->
            (product == EVERY_PRODUCT
                    ? "every product"
                    : "product " + Words.quote(products.get(product)))
                + (term.place == Term.Place.LANE ? " on " : " at ")
                + describe(term.place, place);
    double[] row = spread(byPeriod, () -> term.label + " of " + owner.get());
    for (double value : byPeriod) {
      term.check(value, owner);
    }
    rows.put(new Key(term, product, place), row);
    if (term.isOfProduction()) {
      allow(product, place);
    }
  }

  /** Lets a resource make a product, in lots of any size unless a limit is given. */
  public void allow(int product, int resource) {
    rows.computeIfAbsent(
        new Key(Term.MAX_LOT, product, resource), key -> constant(Double.POSITIVE_INFINITY));
  }

  /** Sets a figure in one period. */
  public void setIn(Term term, int product, int place, int period, double value) {
    double[] row = row(term, product, place, constant(term.absent())).clone();
    row[period] = value;
    set(term, product, place, row);
  }

  /** Adds to a receipt or a firm lot. */
  public void addIn(Term term, int product, int place, int period, double quantity) {
    double earlier = row(term, product, place, constant(0))[period];
    setIn(
        term,
        product,
        place,
        period,
        Require.nonNegative(term.label, quantity) + (Double.isFinite(earlier) ? earlier : 0));
  }

  /** Sets a figure of a resource or a lane: one value for all periods, or one for each. */
  public void set(SharedTerm term, int place, double... byPeriod) {
    String name =
        term.label
            + " of "
            + describe(term == SharedTerm.LANE_COST ? Term.Place.LANE : Term.Place.RESOURCE, place);
    if (term != SharedTerm.LANE_COST && resources.get(place).isPurchase()) {
      throw new InputException("what is bought uses no resource; leave out the " + name);
    }
    Arrays.stream(byPeriod)
        .filter(value -> !term.mayBeInfinite() || value != Double.POSITIVE_INFINITY)
        .forEach(value -> Require.nonNegative(name, value));
    sharedRows.put(new SharedKey(term, place), spread(byPeriod, () -> name));
    if (term == SharedTerm.OVERTIME_COST) {
      sharedRows.putIfAbsent(
          new SharedKey(SharedTerm.MAX_OVERTIME, place), constant(Double.POSITIVE_INFINITY));
    }
  }

  /** Adds to what a unit of a parent takes of a component. */
  public void addComponent(int parent, int component, double quantity) {
    Require.between(
        "the quantity of "
            + Words.quote(products.get(component))
            + " in "
            + Words.quote(products.get(parent)),
        quantity,
        0,
        Term.LARGEST);
    if (quantity > 0) {
      uses.merge(
          List.of(parent, component),
          new BillOfMaterials.Use(parent, component, quantity),
          (earlier, more) ->
              new BillOfMaterials.Use(parent, component, earlier.quantity() + quantity));
    }
  }

  /** Sets whether a resource may keep a set-up over the end of a period. */
  public void setCarryOver(boolean allowed) {
    carryOver = allowed;
  }

  /** Sets whether no demand may be waiting after the last period. */
  public void setMeetAllDemand(boolean required) {
    meetAllDemand = required;
  }

  /** Sets the number of first periods in which only firm lots start. */
  public void setFrozen(int count) {
    frozen = Require.atLeast("the number of frozen periods", count, 0);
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
        products.size()
            * (64.0 * sites.size() * periods().count()
                + 16.0 * lanes.size()
                + 48.0 * resources.size()));
    InstanceBuilder whole = copy();
    whole.addMissingResources();
    return whole.assemble();
  }

  /** A plan may name any site, if only to be told that nothing can be made there. */
  private void addMissingResources() {
    BitSet equipped = new BitSet();
    resources.stream().filter(own -> !own.isPurchase()).forEach(own -> equipped.set(own.site()));
    IntStream.range(0, sites.size())
        .filter(site -> !equipped.get(site))
        .forEach(site -> resource(site, ""));
  }

  private Instance assemble() {
    int[] bySite =
        IntStream.range(0, resources.size())
            .boxed()
            .sorted(Comparator.comparingInt(resource -> resources.get(resource).site()))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] allSites = IntStream.range(0, sites.size()).toArray();
    int[] allLanes = IntStream.range(0, lanes.size()).toArray();
    double[][][][] figures = new double[Term.values().length][][][];
    for (Term term : Term.values()) {
      figures[term.ordinal()] =
          figures(
              term,
              term.isOfResource() ? bySite : term.place == Term.Place.SITE ? allSites : allLanes);
    }
    double[][][] shared = new double[SharedTerm.values().length][][];
    for (SharedTerm term : SharedTerm.values()) {
      double[] absent = constant(term.absent);
      shared[term.ordinal()] =
          Arrays.stream(term == SharedTerm.LANE_COST ? allLanes : bySite)
              .mapToObj(place -> sharedRows.getOrDefault(new SharedKey(term, place), absent))
              .toArray(double[][]::new);
    }
    return new Instance(
        new Names(
            products,
            sites,
            periods(),
            Arrays.stream(bySite).mapToObj(resources::get).toList(),
            List.copyOf(lanes.keySet())),
        figures,
        shared,
        new BillOfMaterials(products, uses.values()),
        new Rules(balance, wholeUnits, carryOver, frozen));
  }

  /** By product, place and period. */
  private double[][][] figures(Term term, int[] places) {
    double[] absent = constant(term.absent());
    double[][][] figures = new double[products.size()][places.length][];
    for (int product = 0; product < figures.length; product++) {
      for (int place = 0; place < places.length; place++) {
        double[] row = row(term, product, places[place], absent);
        if (term == Term.BACKLOG_COST && meetAllDemand && Double.isFinite(row[row.length - 1])) {
          row = row.clone();
          row[row.length - 1] = Double.POSITIVE_INFINITY;
        }
        figures[product][place] = row;
      }
    }
    return figures;
  }

  private String describe(Term.Place kind, int place) {
    return switch (kind) {
      case SITE -> Words.quote(sites.get(place));
      case RESOURCE -> {
        Resource resource = resources.get(place);
        yield Words.quote(resource.name().isEmpty() ? sites.get(resource.site()) : resource.name());
      }
      case LANE -> "a lane";
    };
  }

  private double[] row(Term term, int product, int place, double[] absent) {
    double[] own = rows.get(new Key(term, product, place));
    if (own != null || term.place != Term.Place.LANE) {
      return own != null ? own : absent;
    }
    return rows.getOrDefault(new Key(term, EVERY_PRODUCT, place), absent);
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

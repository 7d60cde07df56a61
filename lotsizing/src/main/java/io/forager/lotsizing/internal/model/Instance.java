package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** A checked problem on dense indices. Immutable. */
public final class Instance {
  private final Names names;
  private final double[][][][] figures;
  private final double[][][] shared;
  private final BillOfMaterials bom;
  private final Rules rules;

  /** By product: the resources on which it can be made or bought. */
  private final int[][] resourcesOf;

  private final int[] machines;
  private final int[] plants;
  private final boolean rewardsShipping;
  private final Volumes volumes;

  /** By product and site: the first period in which a hard safety stock binds. */
  private final int[][] firstSupplies;

  /** The figures are by term, product, place and period, and the shared ones lack the product. */
  Instance(
      Names names, double[][][][] figures, double[][][] shared, BillOfMaterials bom, Rules rules) {
    this.names = names;
    this.figures = figures;
    this.shared = shared;
    this.bom = bom;
    this.rules = rules;
    resourcesOf =
        IntStream.range(0, products()).mapToObj(this::findResources).toArray(int[][]::new);
    machines =
        Arrays.stream(resourcesOf)
            .flatMapToInt(Arrays::stream)
            .distinct()
            .filter(resource -> !isPurchase(resource))
            .sorted()
            .toArray();
    plants = Arrays.stream(machines).map(this::siteOf).distinct().toArray();
    rewardsShipping = any(Term.LANE_FIXED_COST, cost -> cost < 0);
    Consistency.require(this);
    volumes = new Volumes(this);
    firstSupplies =
        any(Term.SAFETY_STOCK, stock -> stock > 0)
            ? LeadTimes.firstSupplies(this)
            : new int[products()][sites()];
  }

  /** The same problem, with a plan's lots in the frozen periods made firm. */
  public Instance keeping(Plan plan) {
    Set<Lot> kept = plan.frozenLots();
    if (kept.isEmpty()) {
      return this;
    }
    double[][][][] changed = figures.clone();
    double[][][] firm =
        Arrays.stream(figures[Term.FIRM_LOT.ordinal()])
            .map(double[][]::clone)
            .toArray(double[][][]::new);
    changed[Term.FIRM_LOT.ordinal()] = firm;
    for (Lot lot : kept) {
      firm[lot.product()][lot.resource()] = firm[lot.product()][lot.resource()].clone();
      firm[lot.product()][lot.resource()][lot.period()] = plan.quantity(lot);
    }
    return new Instance(names, changed, shared, bom, rules);
  }

  /** What the indices stand for. */
  public Names names() {
    return names;
  }

  /** The number of products. */
  public int products() {
    return names.products().size();
  }

  /** The number of plants and retailers. */
  public int sites() {
    return names.sites().size();
  }

  /** The number of resources, of all sites together. */
  public int resources() {
    return names.resources().size();
  }

  /** The number of periods. */
  public int periods() {
    return names.periods().count();
  }

  /** The lanes, by index. */
  public List<Lane> lanes() {
    return names.lanes();
  }

  /** What each product is made of. */
  public BillOfMaterials bom() {
    return bom;
  }

  /** The sites that can make something; not a copy. */
  public int[] plants() {
    return plants;
  }

  /** The resources on which something can be made; not a copy. */
  public int[] machines() {
    return machines;
  }

  /** The resources on which a product can be made or bought; not a copy. */
  public int[] resourcesOf(int product) {
    return resourcesOf[product];
  }

  /** The site of a resource. */
  public int siteOf(int resource) {
    return names.resources().get(resource).site();
  }

  /** Whether a resource's lots are bought. */
  public boolean isPurchase(int resource) {
    return names.resources().get(resource).isPurchase();
  }

  /**
   * The resource that a plan means. An empty name will do where the site has at most one for the
   * product.
   */
  public int resourceFor(int product, int site, String name) {
    if (!name.isEmpty()) {
      return names.resource(site, name);
    }
    int[] able = Arrays.stream(resourcesOf[product]).filter(own -> siteOf(own) == site).toArray();
    if (able.length > 1 && !names.resources().contains(new Resource(site, name))) {
      throw new InputException(
          names.product(product)
              + " has several resources at "
              + Words.quote(names.sites().get(site))
              + "; name one");
    }
    return able.length == 1
        ? able[0]
        : able.length > 1
            ? names.resource(site, name)
            : names.resourcesAt(site).min().orElseThrow();
  }

  /** One figure. */
  public double get(Term term, int product, int place, int period) {
    return figures[term.ordinal()][product][place][period];
  }

  /** One figure of a resource or a lane. */
  public double get(SharedTerm term, int place, int period) {
    return shared[term.ordinal()][place][period];
  }

  /** A figure in every period; not a copy. */
  public double[] row(Term term, int product, int place) {
    return figures[term.ordinal()][product][place];
  }

  /** Whether any figure of a kind passes a test. */
  public boolean any(Term term, DoublePredicate test) {
    return IntStream.range(0, figures[term.ordinal()][0].length)
        .anyMatch(place -> anyAt(term, place, test));
  }

  /** Whether any shared figure of a kind is above 0. */
  public boolean any(SharedTerm term) {
    return Arrays.stream(shared[term.ordinal()])
        .flatMapToDouble(Arrays::stream)
        .anyMatch(figure -> figure > 0);
  }

  /** Whether any figure of a kind at one place passes a test. */
  public boolean anyAt(Term term, int place, DoublePredicate test) {
    double[] last = null;
    for (double[][] product : figures[term.ordinal()]) {
      if (product[place] != last && Arrays.stream(product[place]).anyMatch(test)) {
        return true;
      }
      last = product[place];
    }
    return false;
  }

  /** Whether a product's figure at a place passes a test in any period. */
  public boolean ever(Term term, int product, int place, DoublePredicate test) {
    for (double figure : row(term, product, place)) {
      if (test.test(figure)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a site can make or buy a product in any period. */
  public boolean makes(int product, int site) {
    return Arrays.stream(resourcesOf[product]).anyMatch(resource -> siteOf(resource) == site);
  }

  /** Whether a product may use a lane in any period. */
  public boolean isEverOpen(int product, int lane) {
    return ever(Term.LANE_COST, product, lane, Double::isFinite);
  }

  /** Whether a product may set out on a lane in a period, and arrives by the last. */
  public boolean isOpen(int product, int lane, int period) {
    return Double.isFinite(get(Term.LANE_COST, product, lane, period))
        && period + transitTime(product, lane) < periods();
  }

  /** The periods from the start of a lot until it is in stock. */
  public int leadTime(int product, int resource) {
    return (int) get(Term.LEAD_TIME, product, resource, 0);
  }

  /** A product's shortest lead time on any resource; 0 if it has none. */
  public int leastLeadTime(int product) {
    return Arrays.stream(resourcesOf[product]).map(own -> leadTime(product, own)).min().orElse(0);
  }

  /** The periods that a product spends on a lane. */
  public int transitTime(int product, int lane) {
    return (int) get(Term.LANE_LEAD_TIME, product, lane, 0);
  }

  /** The quantity of a firm lot; 0 if there is none. */
  public double firmLot(int product, int resource, int period) {
    double firm = get(Term.FIRM_LOT, product, resource, period);
    return Double.isFinite(firm) ? firm : 0;
  }

  /** Whether a product has a firm lot, even of 0, on any resource of a site in a period. */
  public boolean isFirm(int product, int site, int period) {
    for (int resource : resourcesOf[product]) {
      if (Double.isFinite(get(Term.FIRM_LOT, product, resource, period))
          && siteOf(resource) == site) {
        return true;
      }
    }
    return false;
  }

  /** Whether a solver may start a lot: it is allowed, not firm or frozen, and ready in time. */
  public boolean mayStart(int product, int resource, int period) {
    return get(Term.MAX_LOT, product, resource, period) > 0
        && period >= rules.frozen()
        && period + leadTime(product, resource) < periods()
        && !isFirm(product, siteOf(resource), period);
  }

  /** The sizes that a lot may have, whole units included. */
  public LotRule lotRule(int product, int resource, int period) {
    double multiple = get(Term.LOT_MULTIPLE, product, resource, period);
    return new LotRule(
        get(Term.MIN_LOT, product, resource, period), multiple == 0 && wholeUnits() ? 1 : multiple);
  }

  /** Whether some lot has a smallest size or a multiple. */
  public boolean hasLotRules() {
    return any(Term.MIN_LOT, lot -> lot > 0) || any(Term.LOT_MULTIPLE, lot -> lot > 0);
  }

  /** Whether making or shipping ever takes a period or more. */
  public boolean hasLeadTimes() {
    return any(Term.LEAD_TIME, periods -> periods > 0)
        || any(Term.LANE_LEAD_TIME, periods -> periods > 0);
  }

  /** Whether there are receipts or firm lots. */
  public boolean hasOpenOrders() {
    return any(Term.RECEIPT, quantity -> quantity > 0) || any(Term.FIRM_LOT, Double::isFinite);
  }

  /** The stock that must be there at the end of a period: a safety stock that has no cost. */
  public double leastStock(int product, int site, int period) {
    return period >= firstSupplies[product][site]
            && Double.isInfinite(get(Term.SAFETY_COST, product, site, period))
        ? get(Term.SAFETY_STOCK, product, site, period)
        : 0;
  }

  /** By period, what comes to a site whatever is decided: opening stock, receipts and firm lots. */
  public double[] inflows(int product, int site) {
    double[] inflows = row(Term.RECEIPT, product, site).clone();
    inflows[0] += get(Term.OPENING_STOCK, product, site, 0);
    for (int resource : resourcesOf[product]) {
      int lead = leadTime(product, resource);
      for (int period = lead; period < inflows.length && siteOf(resource) == site; period++) {
        inflows[period] += firmLot(product, resource, period - lead);
      }
    }
    return inflows;
  }

  /** What counts as rounding in a product's quantities. */
  public Tolerance tolerance(int product) {
    return volumes.tolerance(product);
  }

  /** How much of each product is wanted. */
  public Volumes volumes() {
    return volumes;
  }

  /** A resource's regular time in a period; infinite where it has no limit. */
  public double capacity(int resource, int period) {
    return get(SharedTerm.CAPACITY, resource, period);
  }

  /** A resource's time in a period, with all the overtime that it may work. */
  public double mostLoad(int resource, int period) {
    return capacity(resource, period) + get(SharedTerm.MAX_OVERTIME, resource, period);
  }

  /** Whether plants' outputs must stay close to each other. */
  public boolean isBalanced() {
    return Double.isFinite(rules.balance()) && plants.length > 1;
  }

  /** How far apart two plants' outputs may be in a period. */
  public double allowedSpread(int period) {
    return isBalanced() ? rules.balance() * volumes.demandIn(period) : Double.POSITIVE_INFINITY;
  }

  /** Whether some shipment has a fixed cost below 0. */
  public boolean rewardsShipping() {
    return rewardsShipping;
  }

  /** Whether quantities must be whole numbers. */
  public boolean wholeUnits() {
    return rules.wholeUnits();
  }

  /** Whether a resource may keep a set-up over the end of a period. */
  public boolean carriesOver() {
    return rules.carryOver();
  }

  /** The number of first periods in which only firm lots start. */
  public int frozen() {
    return Math.min(rules.frozen(), periods());
  }

  /**
   * Whether making what nobody needs could pay without end, so that a lot is held to the demand it
   * can serve.
   */
  public boolean forbidsSurplus() {
    return isBalanced() || rewardsShipping;
  }

  /** The largest lot that the rules allow a solver, whatever the capacity; 0 if none may start. */
  public double allowedLot(int product, int resource, int period) {
    if (!mayStart(product, resource, period)) {
      return 0;
    }
    double most = get(Term.MAX_LOT, product, resource, period);
    return forbidsSurplus()
        ? Math.min(most, volumes.servableLot(product, lotRule(product, resource, period), period))
        : most;
  }

  /** The largest lot that is allowed and fits its resource alone. */
  public double fittingLot(int product, int resource, int period) {
    double setupTime =
        carriesOver() && period > 0 ? 0 : get(Term.SETUP_TIME, product, resource, period);
    double time = mostLoad(resource, period) - setupTime;
    double unitTime = get(Term.UNIT_TIME, product, resource, period);
    double fitting = time < 0 ? 0 : unitTime == 0 ? Double.POSITIVE_INFINITY : time / unitTime;
    return Math.min(fitting, allowedLot(product, resource, period));
  }

  private int[] findResources(int product) {
    return IntStream.range(0, resources())
        .filter(resource -> ever(Term.MAX_LOT, product, resource, lot -> lot > 0))
        .toArray();
  }
}

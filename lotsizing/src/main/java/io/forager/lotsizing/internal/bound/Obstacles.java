package io.forager.lotsizing.internal.bound;

import io.forager.core.internal.check.Words;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds, before any search, plain reasons why no plan exists: firm lots that do not fit, demand
 * that comes sooner than lead times allow, and work that its resources cannot do in time.
 */
public final class Obstacles {
  private static final int MOST_REASONS = 8;

  /** Each group of resources costs a pass over all products, so only the smallest are tried. */
  private static final int MOST_GROUPS = 256;

  private final Instance instance;
  private final Names names;
  private final Requirements requirements;

  /** By resource and period: the least time that the firm lots take. */
  private final double[][] firmLoads;

  private Obstacles(Instance instance, Requirements requirements) {
    this.instance = instance;
    this.requirements = requirements;
    names = instance.names();
    firmLoads = new double[instance.resources()][instance.periods()];
  }

  /** Each reason as a clause. There are none if a plan may exist. */
  public static List<String> find(Instance instance, BooleanSupplier timeIsUp) {
    Obstacles obstacles = new Obstacles(instance, Requirements.binding(instance));
    List<String> reasons =
        Stream.concat(obstacles.firmOverloads(), obstacles.earlyNeeds(false)).toList();
    if (reasons.isEmpty()) {
      reasons =
          Overload.find(instance, timeIsUp).or(() -> obstacles.overload(timeIsUp)).stream()
              .toList();
    }
    return shortened(reasons);
  }

  /** By product, the demand that must wait because lead times do not allow it sooner. */
  public static List<String> delays(Instance instance) {
    if (!instance.any(Term.BACKLOG_COST, Double::isFinite)) {
      return List.of();
    }
    return shortened(
        new Obstacles(instance, Requirements.binding(instance).onTime()).earlyNeeds(true).toList());
  }

  private static List<String> shortened(List<String> reasons) {
    return reasons.size() <= MOST_REASONS
        ? reasons
        : Stream.concat(
                reasons.stream().limit(MOST_REASONS),
                Stream.of(
                    "the like holds in " + Words.count(reasons.size() - MOST_REASONS, "more case")))
            .toList();
  }

  private Stream<String> firmOverloads() {
    Map<List<Integer>, List<Lot>> cells =
        Plan.ofFirmLots(instance).started().stream()
            .collect(
                Collectors.groupingBy(
                    lot -> List.of(lot.resource(), lot.period()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return cells.values().stream().map(this::firmOverload).toList().stream()
        .flatMap(Optional::stream);
  }

  private Optional<String> firmOverload(List<Lot> lots) {
    int resource = lots.get(0).resource();
    int period = lots.get(0).period();
    double load = 0;
    double carried = 0;
    for (Lot lot : lots) {
      double setup = instance.get(Term.SETUP_TIME, lot.product(), resource, period);
      load +=
          setup
              + instance.firmLot(lot.product(), resource, period)
                  * instance.get(Term.UNIT_TIME, lot.product(), resource, period);
      carried = instance.carriesOver() && period > 0 ? Math.max(carried, setup) : 0;
    }
    firmLoads[resource][period] = Math.max(0, load - carried - Tolerance.noise(load));
    if (!Tolerance.exceeds(firmLoads[resource][period], instance.mostLoad(resource, period))) {
      return Optional.empty();
    }
    // Those of a start have become firm, though the user may have given none.
    boolean isFrozen = period < instance.frozen();
    return Optional.of(
        (isFrozen ? "the frozen lots of " : "the firm lots of ")
            + Words.list(
                lots.stream().map(lot -> Words.quote(names.products().get(lot.product()))).toList())
            + " overload "
            + names.resourceIn(resource, period)
            + ": they take "
            + shown(load - carried)
            + " of a capacity of "
            + shown(instance.mostLoad(resource, period))
            + "; make them smaller, "
            + (isFrozen ? "freeze fewer periods, " : "")
            + "or add capacity or overtime");
  }

  private Stream<String> earlyNeeds(boolean onTime) {
    if (!instance.hasLeadTimes() && instance.frozen() == 0 && instance.bom().isEmpty()) {
      return Stream.empty();
    }
    return Arrays.stream(instance.bom().parentsFirst())
        .mapToObj(product -> earlyNeed(product, onTime).or(() -> earlyDelivery(product, onTime)))
        .flatMap(Optional::stream);
  }

  /** What is required before any new lot can be ready. */
  private Optional<String> earlyNeed(int product, boolean onTime) {
    int ready =
        Arrays.stream(instance.resourcesOf(product))
            .map(resource -> firstReady(product, resource))
            .min()
            .orElse(instance.periods());
    if (requirements.by(product, ready - 1) == 0) {
      return Optional.empty();
    }
    int first =
        IntStream.range(0, ready)
            .filter(period -> requirements.by(product, period) > 0)
            .min()
            .orElseThrow();
    return Optional.of(
        names.product(product)
            + " lacks "
            + shown(requirements.net(product, onTime)[first])
            + " in period "
            + names.periods().cell(first)
            + ", for "
            + requirements.describe(requirements.cause(product, first))
            + ": "
            + whyNoSooner(product, ready)
            + (onTime ? "" : cureOfEarlyNeed()));
  }

  private String cureOfEarlyNeed() {
    return "; add opening stock or a receipt, "
        + (instance.frozen() > 0 ? "freeze fewer periods, " : "")
        + "or let demand wait";
  }

  private String whyNoSooner(int product, int ready) {
    int lead = instance.leastLeadTime(product);
    String frozen = instance.frozen() > 0 ? Words.count(instance.frozen(), "frozen period") : "";
    String delay =
        lead > 0 ? "a lead time of " + lead + (frozen.isEmpty() ? "" : " and " + frozen) : frozen;
    return (delay.isEmpty() ? "" : "with " + delay + ", ")
        + (ready == instance.periods()
            ? "no new lot can be ready at all"
            : "no new lot is ready before period " + names.periods().cell(ready));
  }

  /** A site's demand that is due before any new lot can get there by its lanes. */
  private Optional<String> earlyDelivery(int product, boolean onTime) {
    for (int site = 0; site < instance.sites() && !instance.lanes().isEmpty(); site++) {
      int[] transits = transitsTo(product, site);
      int arrival =
          Arrays.stream(instance.resourcesOf(product))
              .map(resource -> firstReady(product, resource) + transits[instance.siteOf(resource)])
              .reduce(instance.periods(), Math::min);
      double[] due = Requirements.dueBy(instance, product, site, onTime);
      for (int period = 0; period < arrival; period++) {
        double lack = due[period] - stockInReach(product, transits, period);
        if (lack > instance.tolerance(product).slack(due[period]) + Tolerance.noise(due[period])) {
          return Optional.of(
              names.stock(product, site, period)
                  + " lacks "
                  + shown(lack)
                  + ": by the lead times of making and of its lanes, no new lot gets there in time"
                  + (onTime ? "" : cureOfEarlyNeed()));
        }
      }
    }
    return Optional.empty();
  }

  private double stockInReach(int product, int[] transits, int period) {
    return IntStream.range(0, transits.length)
        .filter(site -> transits[site] <= period)
        .mapToDouble(
            site ->
                Arrays.stream(instance.inflows(product, site), 0, period - transits[site] + 1)
                    .sum())
        .sum();
  }

  /** By site: the fewest periods on the road to one site, or the number of periods. */
  private int[] transitsTo(int product, int target) {
    int[] transits = new int[instance.sites()];
    Arrays.fill(transits, instance.periods());
    transits[target] = 0;
    boolean shorter = true;
    while (shorter) {
      shorter = false;
      for (int index = 0; index < instance.lanes().size(); index++) {
        Lane lane = instance.lanes().get(index);
        int transit = transits[lane.to()] + instance.transitTime(product, index);
        if (transit < transits[lane.from()] && instance.isEverOpen(product, index)) {
          transits[lane.from()] = transit;
          shorter = true;
        }
      }
    }
    return transits;
  }

  private int firstReady(int product, int resource) {
    return IntStream.range(0, instance.periods())
        .filter(period -> instance.mayStart(product, resource, period))
        .map(period -> period + instance.leadTime(product, resource))
        .findFirst()
        .orElse(instance.periods());
  }

  /** The first group of resources that cannot do what only it can. */
  private Optional<String> overload(BooleanSupplier timeIsUp) {
    return IntStream.range(0, instance.products())
        .mapToObj(product -> Arrays.stream(instance.resourcesOf(product)).boxed().toList())
        .filter(group -> !group.isEmpty())
        .distinct()
        .sorted(Comparator.comparingInt(List::size))
        .limit(MOST_GROUPS)
        .takeWhile(group -> !timeIsUp.getAsBoolean())
        .flatMap(group -> overload(group).stream())
        .findFirst();
  }

  private Optional<String> overload(List<Integer> group) {
    int[] products =
        IntStream.range(0, instance.products())
            .filter(product -> instance.resourcesOf(product).length > 0)
            .filter(
                product -> Arrays.stream(instance.resourcesOf(product)).allMatch(group::contains))
            .toArray();
    double[] unitTimes =
        Arrays.stream(products).mapToDouble(product -> least(Term.UNIT_TIME, product)).toArray();
    double[] setupTimes =
        Arrays.stream(products)
            .mapToDouble(product -> instance.carriesOver() ? 0 : least(Term.SETUP_TIME, product))
            .toArray();
    double capacity = 0;
    double firm = 0;
    for (int period = instance.frozen(); period < instance.periods(); period++) {
      for (int resource : group) {
        capacity += instance.mostLoad(resource, period);
        firm += firmLoads[resource][period];
      }
      double load = firm;
      int largest = products[0];
      double largestLoad = 0;
      for (int place = 0; place < products.length; place++) {
        double started = requirements.startedBy(products[place], period);
        double own = started > 0 ? setupTimes[place] + unitTimes[place] * started : 0;
        load += own;
        largest = own > largestLoad ? products[place] : largest;
        largestLoad = Math.max(largestLoad, own);
      }
      if (Tolerance.exceeds(load, capacity)) {
        return Optional.of(describeOverload(group, period, load, capacity, largest));
      }
    }
    return Optional.empty();
  }

  private String describeOverload(
      List<Integer> group, int period, double load, double capacity, int product) {
    return "what must start at "
        + Words.list(group.stream().map(names::resource).toList())
        + " by period "
        + names.periods().cell(period)
        + " takes at least "
        + shown(load)
        + " of a capacity of "
        + shown(capacity)
        + ", most of all "
        + names.product(product)
        + " for "
        + requirements.describe(
            requirements.cause(product, period + instance.leastLeadTime(product)))
        + "; add capacity, overtime or stock, or let demand wait";
  }

  private double least(Term term, int product) {
    return Arrays.stream(instance.resourcesOf(product))
        .mapToObj(resource -> instance.row(term, product, resource))
        .flatMapToDouble(Arrays::stream)
        .min()
        .orElse(0);
  }

  private static String shown(double figure) {
    return Words.number(figure, 7);
  }
}

package io.forager.routing.internal.model;

import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a dispatcher must be told about a plan in continuous time. */
public final class Warnings {
  /** The significant digits of a time. */
  private static final int DIGITS = 4;

  /** The next plan may need so many days to reach a tank: a weekend, and a day for the backlog. */
  private static final double SOON_DAYS = 3;

  /** Where times have no dates, and so no known unit, a plan is taken to last so many days. */
  private static final double USUAL_DAYS = 7;

  private final TimedInstance instance;
  private final Geography geography;
  private final TimedChecker checker;
  private final List<String> sentences = new ArrayList<>();

  private Warnings(TimedInstance instance, List<Visit> plan) {
    this.instance = instance;
    geography = instance.geography();
    checker = new TimedChecker(instance, plan);
  }

  /** Who runs dry or low, whom no truck can help and why, which trucks are late, and more. */
  public static List<String> of(TimedInstance instance, List<Visit> plan) {
    Warnings warnings = new Warnings(instance, plan);
    warnings.addDryTanks();
    warnings.addOutOfReach();
    warnings.addLowTanks();
    warnings.addOpenOrders();
    warnings.addLateTrucks();
    warnings.addEmptiedTanks();
    warnings.addTanksSoonLow();
    return warnings.sentences;
  }

  private void addDryTanks() {
    List<String> dry =
        customers(site -> checker.history(site).shortage() > 0)
            .sorted(Comparator.comparingDouble(site -> checker.history(site).firstDry()))
            .map(
                site ->
                    geography.name(site)
                        + " at "
                        + instance.timeName(checker.history(site).firstDry(), DIGITS))
            .toList();
    addUnlessEmpty(Words.count(dry.size(), "tank") + " will run dry: ", dry);
  }

  private void addOutOfReach() {
    List<Integer> lacking = customers(site -> checker.history(site).shortfall() > 0).toList();
    if (lacking.isEmpty()) {
      return;
    }
    Reach reach = new Reach(instance);
    List<String> tooLate = new ArrayList<>();
    Map<String, List<String>> byObstacle = new LinkedHashMap<>();
    for (int site : lacking) {
      double first = reach.firstDelivery(site);
      if (Double.isInfinite(first)) {
        byObstacle
            .computeIfAbsent(reach.obstacle(site), unused -> new ArrayList<>())
            .add(geography.name(site));
      } else if (Unavoidable.history(instance, site, first).shortage() > 0) {
        tooLate.add(geography.name(site));
      }
    }
    addUnlessEmpty("no truck can be in time for ", tooLate);
    byObstacle.forEach(
        (obstacle, names) ->
            sentences.add(
                "no plan can serve "
                    + Words.list(names)
                    + (names.size() > 1 ? ", as for each " : ", as ")
                    + obstacle));
  }

  private void addLowTanks() {
    addUnlessEmpty(
        "the safety stock or final stock is not kept at ",
        customers(
                site ->
                    !isOrder(site)
                        && checker.history(site).shortage() == 0
                        && checker.history(site).shortfall() > 0)
            .map(geography::name)
            .toList());
  }

  private void addOpenOrders() {
    addUnlessEmpty(
        "an order is not delivered in full at ",
        customers(site -> isOrder(site) && checker.history(site).shortfall() > 0)
            .map(geography::name)
            .toList());
  }

  /** The cheapest plan is worth little if the next one must make up for it. */
  private void addEmptiedTanks() {
    if (instance.rules().criterion() == Criterion.COST
        && checker.deliveries() > 0
        && customers(site -> !isOrder(site)).findAny().isPresent()
        && customers(site -> !isOrder(site) && instance.tanks().get(site).finalStock() > 0)
            .findAny()
            .isEmpty()) {
      sentences.add(
          "without final stocks, the goal cost empties the tanks by the horizon, and the next plan"
              + " pays for it; give final stocks or a final cover, or use the goal cost-per-unit");
    }
  }

  /** The next plan's trucks cannot be everywhere at once, and may begin after a weekend. */
  private void addTanksSoonLow() {
    TimedInstance.Rules rules = instance.rules();
    if (rules.criterion() != Criterion.COST_PER_UNIT || rules.steps().period() > 0) {
      return;
    }
    double day =
        instance.dates().isPresent() ? Dates.DAY : (rules.horizon() - rules.start()) / USUAL_DAYS;
    double soon = rules.horizon() + SOON_DAYS * day;
    List<String> low =
        customers(
                site -> {
                  Tank tank = instance.tanks().get(site);
                  double use = tank.usage().upTo(soon) - tank.usage().upTo(rules.horizon());
                  return use > 0
                      && tank.finalStock() == 0
                      && checker.history(site).shortfall() == 0
                      && checker.history(site).finalStock() - use < tank.safetyStock();
                })
            .map(geography::name)
            .toList();
    if (!low.isEmpty()) {
      sentences.add(
          "soon after the horizon, the safety stock is reached at "
              + Words.list(low)
              + "; give a final cover, such as 3 days, or the next plan may come too late");
    }
  }

  private boolean isOrder(int site) {
    return instance.site(site).kind() == Site.Kind.ORDER;
  }

  private void addLateTrucks() {
    for (int index = 0; index < instance.trucks().size(); index++) {
      Truck truck = instance.trucks().get(index);
      if (truck.isAway()
          && instance.firstHome(truck) > instance.firstShiftEnd(truck) + instance.timeRounding()) {
        sentences.add(
            instance.truckName(index)
                + " is late: it drives home and is back at "
                + instance.timeName(instance.firstHome(truck), DIGITS)
                + ", after its shift ends at "
                + instance.timeName(instance.firstShiftEnd(truck), DIGITS));
      }
    }
  }

  private Stream<Integer> customers(IntPredicate test) {
    return IntStream.range(1, geography.size()).filter(test).boxed();
  }

  private void addUnlessEmpty(String opening, List<String> names) {
    if (!names.isEmpty()) {
      sentences.add(opening + Words.list(names));
    }
  }
}

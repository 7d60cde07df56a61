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

  private final TimedInstance instance;
  private final Network network;
  private final TimedChecker checker;
  private final List<String> sentences = new ArrayList<>();

  private Warnings(TimedInstance instance, List<Visit> plan) {
    this.instance = instance;
    network = instance.network();
    checker = new TimedChecker(instance, plan);
  }

  /** Who runs dry or low, whom no truck can help and why, and which trucks are late. */
  public static List<String> of(TimedInstance instance, List<Visit> plan) {
    Warnings warnings = new Warnings(instance, plan);
    warnings.addDryTanks();
    warnings.addOutOfReach();
    warnings.addLowTanks();
    warnings.addLateTrucks();
    return warnings.sentences;
  }

  private void addDryTanks() {
    List<String> dry =
        customers(site -> checker.history(site).shortage() > 0)
            .sorted(Comparator.comparingDouble(site -> checker.history(site).firstDry()))
            .map(
                site ->
                    network.name(site)
                        + " at "
                        + Words.number(checker.history(site).firstDry(), DIGITS))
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
            .add(network.name(site));
      } else if (Unavoidable.history(instance, site, first).shortage() > 0) {
        tooLate.add(network.name(site));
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
                    checker.history(site).shortage() == 0 && checker.history(site).shortfall() > 0)
            .map(network::name)
            .toList());
  }

  private void addLateTrucks() {
    for (int index = 0; index < instance.trucks().size(); index++) {
      Truck truck = instance.trucks().get(index);
      double shiftEnd = truck.shifts().ends()[truck.firstShift()];
      if (truck.isAway() && instance.firstHome(truck) > shiftEnd + instance.timeRounding()) {
        sentences.add(
            instance.truckName(index)
                + " is late: it drives home and is back at "
                + Words.number(instance.firstHome(truck), DIGITS)
                + ", after its shift ends at "
                + Words.number(shiftEnd, DIGITS));
      }
    }
  }

  private Stream<Integer> customers(IntPredicate test) {
    return IntStream.range(1, network.size()).filter(test).boxed();
  }

  private void addUnlessEmpty(String opening, List<String> names) {
    if (!names.isEmpty()) {
      sentences.add(opening + Words.list(names));
    }
  }
}

package io.forager.networkdesign.internal.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One step of the local search by add, drop and swap. It prices each project's addition or removal
 * alone, predicts larger exchanges by adding up those gains, and prices the most promising. From
 * the empty plan, one of them is the ranking by benefit over cost.
 */
final class Exchanges {
  /** Plans priced together: enough for most machines' threads, and fixed so that runs repeat. */
  private static final int BATCH = 8;

  /**
   * Substitutes gain more in a swap than is predicted, so some are tried whatever the prediction.
   */
  private static final int TRIES_PER_PROJECT = 2;

  /** Only so many projects, the poorest value for money, are dropped two at a time. */
  private static final int MOST_PAIRED = 12;

  /** Only so many, the best value for money, are the first to be added after a drop. */
  private static final int MOST_ENTERING = 24;

  private final Funding funding;
  private final ProjectRules rules;
  private final PlanPricer pricer;
  private final BitSet plan;

  /** By project: what adding or dropping it alone gains. */
  private final double[] gains;

  private final Map<BitSet, Double> predictions = new LinkedHashMap<>();

  /** The neighbourhood of a plan that has been priced. */
  Exchanges(Funding funding, PlanPricer pricer, BitSet plan) {
    this.funding = funding;
    this.pricer = pricer;
    this.plan = plan;
    rules = funding.space().rules;
    gains = new double[funding.space().size()];
  }

  /** A better plan within the rules and the budget, if one is found before the search must stop. */
  Optional<BitSet> improvement() {
    int[] free = IntStream.range(0, gains.length).filter(this::mayToggle).toArray();
    List<BitSet> tried =
        new ArrayList<>(
            Arrays.stream(free).mapToObj(project -> rules.toggled(plan, project)).toList());
    if (!pricer.price(tried)) {
      return best(tried);
    }
    for (int project : free) {
      gains[project] = objective(plan) - objective(rules.toggled(plan, project));
    }
    predict(Arrays.stream(free).filter(project -> Double.isFinite(gains[project])).toArray());
    List<BitSet> promising =
        predictions.entrySet().stream()
            .filter(entry -> !entry.getKey().equals(plan))
            .sorted(Map.Entry.<BitSet, Double>comparingByValue().reversed())
            .limit((long) TRIES_PER_PROJECT * gains.length)
            .map(Map.Entry::getKey)
            .toList();
    for (int first = 0; first < promising.size(); first += BATCH) {
      List<BitSet> batch = promising.subList(first, Math.min(promising.size(), first + BATCH));
      tried.addAll(batch);
      if (!pricer.price(batch) || best(tried).isPresent()) {
        break;
      }
    }
    return best(tried);
  }

  private boolean mayToggle(int project) {
    return rules.coversMandatory(rules.toggled(plan, project))
        && funding.affords(rules.with(rules.mandatory(), project));
  }

  private void predict(int[] free) {
    List<Integer> byValue =
        Arrays.stream(free)
            .boxed()
            .sorted(Comparator.comparingDouble(this::gainForMoney).reversed())
            .toList();
    List<Integer> entering = byValue.stream().filter(project -> !plan.get(project)).toList();
    List<Integer> leaving = byValue.stream().filter(plan::get).toList();
    refill(plan, 0, entering);
    for (int at = 0; at < leaving.size(); at++) {
      int first = leaving.get(at);
      BitSet smaller = rules.without(plan, first);
      refill(smaller, gains[first], entering);
      for (int second : leaving.subList(0, at < MOST_PAIRED ? at : 0)) {
        refill(rules.without(smaller, second), gains[first] + gains[second], entering);
      }
    }
  }

  /**
   * Notes a plan with one project more, and with all further ones that gain and fit, best first.
   */
  private void refill(BitSet base, double baseGain, List<Integer> entering) {
    for (int first : entering.subList(0, Math.min(entering.size(), MOST_ENTERING))) {
      BitSet filled = rules.with(base, first);
      double gain = baseGain + gains[first];
      if (!funding.affords(filled)) {
        continue;
      }
      predictions.putIfAbsent(filled, gain);
      for (int next : entering) {
        boolean gainsMore =
            gains[next] > 0 && !filled.get(next) && !rules.rivals(next).intersects(filled);
        if (gainsMore && funding.affords(rules.with(filled, next))) {
          filled = rules.with(filled, next);
          gain += gains[next];
        }
      }
      predictions.putIfAbsent(filled, gain);
    }
  }

  private double gainForMoney(int project) {
    double money =
        Math.abs(
            funding.space().spending(rules.toggled(plan, project))
                - funding.space().spending(plan));
    return gains[project] / Math.max(money, Double.MIN_NORMAL);
  }

  private Optional<BitSet> best(List<BitSet> plans) {
    return plans.stream()
        .filter(other -> objective(other) < objective(plan) && funding.affords(other))
        .min(Comparator.comparingDouble(this::objective));
  }

  private double objective(BitSet other) {
    return funding.objective(other, pricer.travelCost(other));
  }
}

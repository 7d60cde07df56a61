package io.forager.knapsack;

import static io.forager.knapsack.ProgrammeScenario.FIRST_YEAR;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Walks through every programme year by year, by the rules of the manual and with none of our code.
 */
final class EveryProgramme {
  private static final MathContext TWELVE = new MathContext(12);
  private static final int UNFUNDED = 0;

  private final ProgrammeScenario given;

  /** Those that keep everything but perhaps the overall ceiling. */
  private final List<Plan> plans = new ArrayList<>();

  record Plan(Map<String, Integer> starts, BigDecimal total, BigDecimal cost, BigDecimal jobs) {}

  EveryProgramme(ProgrammeScenario given) {
    this.given = given;
    walk(new int[given.works.size()], 0);
  }

  /** The plans that keep every rule and budget. */
  List<Plan> feasible() {
    return plans.stream()
        .filter(
            plan -> given.overallCeiling == null || plan.cost.compareTo(given.overallCeiling) <= 0)
        .toList();
  }

  /** The plans that also keep the budgets if the first project costs so many times as much. */
  List<Plan> feasibleIfFirstCosts(double times) {
    BigDecimal factor = BigDecimal.valueOf(times);
    return feasible().stream().filter(plan -> keepsBudgets(plan, factor)).toList();
  }

  List<Plan> withoutOverallCeiling() {
    return plans;
  }

  Optional<Plan> find(Portfolio portfolio) {
    return feasible().stream()
        .filter(plan -> Portfolio.starting(plan.starts).equals(portfolio))
        .findFirst();
  }

  /** The figures of the plans that none beats on both, by the burden rising. */
  List<List<Double>> frontier(
      Function<Plan, BigDecimal> burden, Function<Plan, BigDecimal> benefit) {
    List<Plan> front = new ArrayList<>();
    for (Plan plan :
        feasible().stream()
            .sorted(Comparator.comparing(burden).thenComparing(benefit, Comparator.reverseOrder()))
            .toList()) {
      if (front.isEmpty()
          || benefit.apply(plan).compareTo(benefit.apply(front.get(front.size() - 1))) > 0) {
        front.add(plan);
      }
    }
    return front.stream()
        .map(
            plan ->
                List.of(
                    Math.abs(burden.apply(plan).doubleValue()), benefit.apply(plan).doubleValue()))
        .toList();
  }

  private void walk(int[] starts, int index) {
    if (index == starts.length) {
      if (given.rules.stream().allMatch(rule -> keeps(rule, starts))
          && given.funds.stream().allMatch(fund -> keeps(fund, starts, BigDecimal.ONE))) {
        plans.add(price(starts));
      }
      return;
    }
    ProgrammeScenario.Work work = given.works.get(index);
    IntStream options =
        work.fixedStart() > 0
            ? IntStream.of(work.fixedStart())
            : IntStream.concat(
                IntStream.of(UNFUNDED),
                IntStream.rangeClosed(Math.max(FIRST_YEAR, work.earliest()), work.latest())
                    .filter(start -> start + work.profile().size() <= FIRST_YEAR + given.years));
    options.forEach(
        start -> {
          starts[index] = start;
          walk(starts, index + 1);
        });
  }

  private boolean keepsBudgets(Plan plan, BigDecimal firstFactor) {
    int[] starts =
        IntStream.range(0, given.works.size())
            .map(work -> plan.starts.getOrDefault(ProgrammeScenario.id(work), UNFUNDED))
            .toArray();
    BigDecimal cost =
        IntStream.range(0, given.years)
            .mapToObj(
                year -> spending(0, starts[0], year).multiply(firstFactor.subtract(BigDecimal.ONE)))
            .reduce(plan.cost, BigDecimal::add);
    return given.funds.stream().allMatch(fund -> keeps(fund, starts, firstFactor))
        && (given.overallCeiling == null || cost.compareTo(given.overallCeiling) <= 0);
  }

  private boolean keeps(ProgrammeScenario.Rule rule, int[] starts) {
    int first = starts[rule.works().get(0)];
    int second = starts[rule.works().get(1)];
    long funded = rule.works().stream().filter(work -> starts[work] != UNFUNDED).count();
    return switch (rule.kind()) {
      case MUST_FUND -> first != UNFUNDED;
      case NEVER_FUND -> first == UNFUNDED;
      case REQUIRES -> first == UNFUNDED || second != UNFUNDED;
      case AFTER ->
          first == UNFUNDED
              || (second != UNFUNDED
                  && first >= second + given.works.get(rule.works().get(1)).profile().size());
      case AT_MOST_ONE -> funded <= 1;
      case EXACTLY_ONE -> funded == 1;
    };
  }

  private boolean keeps(ProgrammeScenario.Fund fund, int[] starts, BigDecimal firstFactor) {
    BigDecimal purse = BigDecimal.ZERO;
    for (int year = 0; year < given.years; year++) {
      BigDecimal spent = BigDecimal.ZERO;
      for (int work : fund.members()) {
        spent =
            spent.add(
                spending(work, starts[work], year)
                    .multiply(work == 0 ? firstFactor : BigDecimal.ONE));
      }
      purse =
          (given.carriesForward ? purse : BigDecimal.ZERO)
              .add(fund.ceilings().get(year))
              .subtract(spent);
      if (purse.signum() < 0 || (year == 0 && spent.compareTo(fund.floor()) < 0)) {
        return false;
      }
    }
    return true;
  }

  private BigDecimal spending(int work, int start, int year) {
    List<BigDecimal> profile = given.works.get(work).profile();
    int age = FIRST_YEAR + year - start;
    return start == UNFUNDED || age < 0 || age >= profile.size()
        ? BigDecimal.ZERO
        : profile.get(age).multiply(growth(given.escalation, year), TWELVE);
  }

  private Plan price(int[] starts) {
    Map<String, Integer> named = new HashMap<>();
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal cost = BigDecimal.ZERO;
    BigDecimal jobs = BigDecimal.ZERO;
    for (int work = 0; work < starts.length; work++) {
      if (starts[work] != UNFUNDED) {
        BigDecimal discount = growth(given.discountRate, Math.max(0, starts[work] - FIRST_YEAR));
        named.put(ProgrammeScenario.id(work), starts[work]);
        total = total.add(given.works.get(work).value().divide(discount, TWELVE));
        jobs = jobs.add(BigDecimal.valueOf(given.works.get(work).jobs()).divide(discount, TWELVE));
        for (int year = 0; year < given.years; year++) {
          cost = cost.add(spending(work, starts[work], year));
        }
      }
    }
    return new Plan(named, total, cost, jobs);
  }

  private static BigDecimal growth(double rate, int years) {
    return BigDecimal.valueOf(rate).add(BigDecimal.ONE).pow(years);
  }
}

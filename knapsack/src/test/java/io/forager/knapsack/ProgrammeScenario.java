package io.forager.knapsack;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random programme in plain lists, with every option mixed and numbers of every size. */
final class ProgrammeScenario {
  static final int FIRST_YEAR = 2027;

  enum Kind {
    MUST_FUND,
    NEVER_FUND,
    REQUIRES,
    AFTER,
    AT_MOST_ONE,
    EXACTLY_ONE
  }

  /** A fixed start of 0 is none. */
  record Work(
      BigDecimal value,
      List<BigDecimal> profile,
      int earliest,
      int latest,
      int fixedStart,
      int jobs) {}

  record Rule(Kind kind, List<Integer> works) {}

  /** A ceiling for each year, on its members; the floor, in its first year, may be 0. */
  record Fund(String name, List<Integer> members, List<BigDecimal> ceilings, BigDecimal floor) {}

  final int years;
  final List<Work> works = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  final List<Fund> funds = new ArrayList<>();
  final double escalation;
  final double discountRate;
  final boolean carriesForward;

  /** Whether its numbers are of all sizes at once. */
  final boolean isWild;

  /** Null if there is none. */
  final BigDecimal overallCeiling;

  private final Random random;
  private final int magnitude;

  ProgrammeScenario(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    magnitude = between(-3, 9);
    isWild = random.nextInt(5) == 0;
    years = between(1, 4);
    escalation = random.nextBoolean() ? 0 : between(-20, 90) / 1000.0;
    discountRate = random.nextBoolean() ? 0 : between(1, 120) / 1000.0;
    carriesForward = random.nextBoolean();
    for (int count = between(2, 6); count > 0; count--) {
      works.add(drawWork());
    }
    funds.add(drawFund("capital", all()));
    if (random.nextInt(3) == 0) {
      funds.add(drawFund("North", some(between(1, works.size()))));
    }
    overallCeiling = random.nextInt(3) == 0 ? share(all(), 0.3, 0.9) : null;
    for (int count = between(-1, 4); count > 0; count--) {
      Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
      List<Integer> named =
          some(kind.compareTo(Kind.AT_MOST_ONE) >= 0 ? between(2, Math.min(3, works.size())) : 2);
      // Sorting keeps the after rules free of cycles.
      rules.add(new Rule(kind, kind == Kind.AFTER ? named.stream().sorted().toList() : named));
    }
  }

  static String id(int work) {
    return "w" + work;
  }

  /** The problem, perhaps with its projects in another order. */
  KnapsackProblem.Builder builder(boolean reordered) {
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder()
            .costEscalation(escalation)
            .discountRate(discountRate)
            .carryForward(carriesForward);
    for (int index : reordered ? some(works.size()) : all()) {
      Work work = works.get(index);
      builder
          .item(id(index), work.value, work.profile.get(0))
          .measure(id(index), "jobs", work.jobs);
      if (work.profile.size() > 1) {
        builder.spendingProfile(
            id(index), work.profile.stream().mapToDouble(BigDecimal::doubleValue).toArray());
      }
      if (work.fixedStart > 0) {
        builder.fixedStart(id(index), work.fixedStart);
      } else {
        builder.window(id(index), work.earliest, work.latest);
      }
    }
    for (Fund fund : funds) {
      builder
          .members(fund.name, ids(fund.members))
          .yearFloor(fund.name, FIRST_YEAR, fund.floor.doubleValue());
      for (int year = 0; year < years; year++) {
        builder.yearBudget(fund.name, FIRST_YEAR + year, fund.ceilings.get(year).doubleValue());
      }
    }
    rules.forEach(rule -> add(builder, rule));
    return overallCeiling == null ? builder : builder.budget(overallCeiling);
  }

  private void add(KnapsackProblem.Builder builder, Rule rule) {
    List<String> ids = ids(rule.works);
    switch (rule.kind) {
      case MUST_FUND -> builder.mustFund(ids.get(0));
      case NEVER_FUND -> builder.neverFund(ids.get(0));
      case REQUIRES -> builder.requires(ids.get(0), ids.get(1));
      case AFTER -> builder.after(ids.get(0), ids.get(1));
      case AT_MOST_ONE -> builder.atMostOne("group " + rules.indexOf(rule), ids);
      default -> builder.exactlyOne("group " + rules.indexOf(rule), ids);
    }
  }

  private Work drawWork() {
    List<BigDecimal> profile =
        Stream.generate(this::amount).limit(between(1, Math.min(3, years))).toList();
    int lastStart = FIRST_YEAR + years - profile.size();
    int earliest = between(FIRST_YEAR - 1, lastStart);
    BigDecimal value = random.nextInt(10) == 0 ? amount().negate() : amount();
    return new Work(
        value,
        profile,
        earliest,
        between(Math.max(FIRST_YEAR, earliest), lastStart + 2),
        random.nextInt(12) == 0 ? between(FIRST_YEAR - 2, lastStart) : 0,
        between(-2, 9));
  }

  private Fund drawFund(String name, List<Integer> members) {
    return new Fund(
        name,
        members,
        Stream.generate(() -> share(members, 0.3 / years, 1.5 / years)).limit(years).toList(),
        random.nextInt(5) == 0 ? share(members, 0.01, 0.2) : BigDecimal.ZERO);
  }

  /** A share of what some works cost, or exactly what one of them does in a year. */
  private BigDecimal share(List<Integer> members, double least, double most) {
    if (random.nextInt(5) == 0) {
      return works.get(members.get(0)).profile.get(0);
    }
    return members.stream()
        .flatMap(work -> works.get(work).profile.stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .multiply(
            BigDecimal.valueOf(random.nextDouble(least, most)), new MathContext(between(1, 12)));
  }

  /** Small numbers that tie or many digits, of one size or of all sizes at once. */
  private BigDecimal amount() {
    BigDecimal digits =
        random.nextBoolean()
            ? BigDecimal.valueOf(between(0, 9))
            : BigDecimal.valueOf(between(100_000, 999_999), 5);
    return digits.scaleByPowerOfTen(isWild ? between(-3, 11) : magnitude);
  }

  private static List<String> ids(List<Integer> works) {
    return works.stream().map(ProgrammeScenario::id).toList();
  }

  private List<Integer> all() {
    return IntStream.range(0, works.size()).boxed().toList();
  }

  private List<Integer> some(int count) {
    List<Integer> shuffled = new ArrayList<>(all());
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}

package io.forager.knapsack;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random problem in plain lists, with all rules mixed and numbers of every size. */
final class Scenario {
  private static final double INTEREST = 0.035;

  /** Between them these lie on both sides of each size at which a solver changes its method. */
  enum Shape {
    ONE_BUDGET,
    RULES,
    /** Beside the rules, about 150 streets that each get one of two treatments for free. */
    STREETS,
    /** Two kinds of item in about 600 copies, under several budgets. */
    COPIES,
    /** Pairs of alternatives whose costs differ by a billionth or less. */
    PAIRS,
    /** Projects that are scored and discounted first. */
    SELECTION
  }

  enum Kind {
    MUST_FUND,
    NEVER_FUND,
    REQUIRES,
    AT_MOST_ONE,
    EXACTLY_ONE
  }

  /** The ceiling or the floor may be null. Without members, the costs are the budget's own. */
  record Budget(
      List<BigDecimal> costs, List<Integer> members, BigDecimal ceiling, BigDecimal floor) {}

  record Rule(Kind kind, List<Integer> items) {}

  final Shape shape;
  final int items;
  final int copies;
  final int streets;
  final List<BigDecimal> values;
  final List<Budget> budgets = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();

  private final Random random;
  private final List<BigDecimal> outlays;
  private final List<BigDecimal> upkeeps;
  private final List<BigDecimal> mainCosts;

  Scenario(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    shape =
        seed % 50 == 25
            ? Shape.COPIES
            : List.of(
                    Shape.ONE_BUDGET,
                    Shape.RULES,
                    Shape.RULES,
                    Shape.STREETS,
                    Shape.SELECTION,
                    Shape.PAIRS)
                .get(random.nextInt(6));
    items = shape == Shape.COPIES ? 2 : between(2, shape == Shape.ONE_BUDGET ? 14 : 11);
    copies = shape == Shape.COPIES ? between(290, 310) : 1;
    streets = shape == Shape.STREETS ? between(144, 154) : 0;
    outlays =
        draw(
            shape == Shape.SELECTION
                ? this::cents
                : shape == Shape.PAIRS ? nearlyEqual() : amounts());
    upkeeps = draw(() -> cents().movePointLeft(2));
    mainCosts =
        shape == Shape.SELECTION
            ? IntStream.range(0, items).mapToObj(this::presentCost).toList()
            : outlays;
    values = drawValues();
    budgets.add(
        new Budget(mainCosts, all(), shape == Shape.PAIRS ? pairUp() : amount(mainCosts), null));
    for (int more = shape == Shape.ONE_BUDGET ? 0 : between(0, 3); more > 0; more--) {
      budgets.add(drawBudget());
    }
    for (int more = shape == Shape.COPIES || shape == Shape.PAIRS ? 0 : between(-2, 4);
        more > 0;
        more--) {
      Kind kind = Kind.values()[random.nextInt(shape == Shape.ONE_BUDGET ? 2 : 5)];
      int size = kind.compareTo(Kind.AT_MOST_ONE) >= 0 ? between(2, Math.min(4, items)) : 2;
      rules.add(new Rule(kind, shuffled(all()).subList(0, size)));
    }
  }

  KnapsackProblem problem() {
    if (shape != Shape.SELECTION) {
      return builder("", BigDecimal.ONE, false).build();
    }
    SelectionProblem.Builder builder =
        SelectionProblem.builder().interestRate(INTEREST).benefitCriterion("use", 0, 1);
    for (int item : all()) {
      builder
          .project(
              id("", item, 0), outlays.get(item).doubleValue(), Map.of("use", values.get(item)))
          .maintenance(id("", item, 0), upkeeps.get(item).doubleValue(), life(item));
    }
    addLimits(builder, "", BigDecimal.ONE, false);
    return builder.build().knapsack();
  }

  /** The problem under other ids, with money in another unit and perhaps rows in another order. */
  KnapsackProblem.Builder builder(String prefix, BigDecimal unit, boolean reordered) {
    KnapsackProblem.Builder builder = KnapsackProblem.builder();
    for (int item : reordered ? shuffled(all()) : all()) {
      ids(prefix, item)
          .forEach(id -> builder.item(id, values.get(item), mainCosts.get(item).multiply(unit)));
    }
    for (int street = 0; street < streets; street++) {
      List<String> treatments = List.of("patch " + street, "overlay " + street);
      builder
          .item(treatments.get(0), 1, 0)
          .item(treatments.get(1), 2, 0)
          .atMostOne("street " + street, treatments);
    }
    addLimits(builder, prefix, unit, reordered);
    return builder;
  }

  Stream<String> ids(String prefix, int item) {
    return IntStream.range(0, copies).mapToObj(copy -> id(prefix, item, copy));
  }

  private static String id(String prefix, int item, int copy) {
    return prefix + item + "." + copy;
  }

  private void addLimits(
      PortfolioRules<?> builder, String prefix, BigDecimal unit, boolean reordered) {
    for (Budget budget : reordered ? shuffled(budgets) : budgets) {
      String name =
          "budget "
              + IntStream.range(0, budgets.size()).filter(at -> budgets.get(at) == budget).sum();
      if (budget.members() != null) {
        builder.members(
            name, budget.members().stream().flatMap(item -> ids(prefix, item)).toList());
      } else {
        all()
            .forEach(
                item ->
                    ids(prefix, item)
                        .forEach(
                            id -> builder.cost(id, name, budget.costs().get(item).multiply(unit))));
      }
      if (budget.ceiling() != null) {
        builder.budget(name, budget.ceiling().multiply(unit));
      }
      if (budget.floor() != null) {
        builder.floor(name, budget.floor().multiply(unit).doubleValue());
      }
    }
    for (Rule rule : reordered ? shuffled(rules) : rules) {
      List<String> ids = rule.items().stream().map(item -> id(prefix, item, 0)).toList();
      switch (rule.kind()) {
        case MUST_FUND -> builder.mustFund(ids.get(0));
        case NEVER_FUND -> builder.neverFund(ids.get(0));
        case REQUIRES -> builder.requires(ids.get(0), ids.get(1));
        case EXACTLY_ONE -> builder.exactlyOne("group " + rules.indexOf(rule), ids);
        default -> builder.atMostOne("group " + rules.indexOf(rule), ids);
      }
    }
  }

  /** Scores, values that follow the costs closely, or any amounts with a few of them negative. */
  private List<BigDecimal> drawValues() {
    if (shape == Shape.SELECTION) {
      return draw(() -> BigDecimal.valueOf(between(0, 1_000_000), 6));
    }
    if (random.nextInt(5) == 0) {
      return mainCosts.stream()
          .map(cost -> cost.add(BigDecimal.valueOf(between(0, 3), 2)))
          .toList();
    }
    Supplier<BigDecimal> amounts =
        random.nextInt(3) == 0 ? () -> BigDecimal.valueOf(between(1, 99)) : amounts();
    return draw(() -> random.nextInt(10) == 0 ? amounts.get().negate() : amounts.get());
  }

  /** Makes each two items alternatives, and returns what one of each pair costs. */
  private BigDecimal pairUp() {
    BigDecimal total = BigDecimal.ZERO;
    for (int item = 0; item + 1 < items; item += 2) {
      rules.add(new Rule(Kind.EXACTLY_ONE, List.of(item, item + 1)));
      total = total.add(mainCosts.get(item + random.nextInt(2)));
    }
    return total;
  }

  private Supplier<BigDecimal> nearlyEqual() {
    long base = 2 * (long) Math.pow(10, between(6, 14));
    return () -> BigDecimal.valueOf(base + between(0, 9), 2);
  }

  private Budget drawBudget() {
    List<Integer> members =
        random.nextInt(3) == 0 ? shuffled(all()).subList(0, between(1, items)) : null;
    List<BigDecimal> costs =
        members == null
            ? draw(random.nextBoolean() ? this::cents : amounts())
            : all().stream()
                .map(item -> members.contains(item) ? mainCosts.get(item) : BigDecimal.ZERO)
                .toList();
    BigDecimal amount = amount(costs);
    // A floor is given as a double, so it has no more digits than one holds.
    BigDecimal floor = amount.multiply(BigDecimal.valueOf(between(3, 10), 1), new MathContext(15));
    return switch (random.nextInt(5)) {
      case 0 -> new Budget(costs, members, null, floor);
      case 1 -> new Budget(costs, members, amount, floor);
      default -> new Budget(costs, members, amount, null);
    };
  }

  /** What some set costs exactly, a cent less, or a share of all. */
  private BigDecimal amount(List<BigDecimal> costs) {
    BigDecimal some = BigDecimal.ZERO;
    BigDecimal total = BigDecimal.ZERO;
    for (BigDecimal cost : costs) {
      some = some.add(cost.multiply(BigDecimal.valueOf(between(0, copies))));
      total = total.add(cost.multiply(BigDecimal.valueOf(copies)));
    }
    return switch (shape == Shape.SELECTION ? 2 : random.nextInt(4)) {
      case 0 -> some;
      case 1 -> some.subtract(new BigDecimal("0.01")).max(BigDecimal.ZERO);
      default ->
          total.multiply(BigDecimal.valueOf(random.nextDouble(0.3, 0.9)), new MathContext(12));
    };
  }

  /** Small whole numbers that tie, cents, 16-digit decimals, or all of those from 1e-3 to 1e12. */
  private Supplier<BigDecimal> amounts() {
    double size = Math.pow(10, between(-3, 12));
    long base = (long) Math.pow(10, between(3, 14));
    List<Supplier<BigDecimal>> kinds =
        List.of(
            () -> BigDecimal.valueOf(between(0, 9)),
            this::cents,
            () -> BigDecimal.valueOf(base + between(0, 9), 2),
            () -> BigDecimal.valueOf(size * random.nextDouble(0.1, 1)),
            () -> BigDecimal.valueOf(Math.pow(10, random.nextDouble(-3, 12))),
            () -> BigDecimal.valueOf((long) Math.pow(10, random.nextDouble(0, 15)), 3));
    int kind = random.nextInt(kinds.size() + 1);
    return kind < kinds.size()
        ? kinds.get(kind)
        : () -> kinds.get(random.nextInt(kinds.size())).get();
  }

  private BigDecimal cents() {
    return BigDecimal.valueOf(random.nextLong(500_000_000L, 100_000_000_000L), 2);
  }

  /** Each year's upkeep is paid at its end, and the sum is kept to twelve digits. */
  private BigDecimal presentCost(int item) {
    BigDecimal cost = outlays.get(item);
    for (int year = 1; year <= life(item); year++) {
      cost =
          cost.add(
              upkeeps
                  .get(item)
                  .divide(BigDecimal.valueOf(1 + INTEREST).pow(year), MathContext.DECIMAL128));
    }
    return cost.round(new MathContext(12));
  }

  private static int life(int item) {
    return 10 + 3 * item;
  }

  private List<Integer> all() {
    return IntStream.range(0, items).boxed().toList();
  }

  private <T> List<T> shuffled(List<T> things) {
    List<T> copy = new ArrayList<>(things);
    Collections.shuffle(copy, random);
    return copy;
  }

  private List<BigDecimal> draw(Supplier<BigDecimal> amounts) {
    return Stream.generate(amounts).limit(items).toList();
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}

package io.forager.knapsack.internal.model;

import io.forager.core.internal.check.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ceiling or a floor on what the chosen items draw.
 *
 * @param costs one for each of the items
 * @param earlier the ceiling of the year before, if what is left of it is carried into this one
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Budget(
    Heading heading,
    boolean isCeiling,
    int[] items,
    BigDecimal[] costs,
    BigDecimal amount,
    @Nullable Budget earlier)
    implements Limit {

  /** What a budget counts, and so how much of that is at risk. */
  public enum Counts {
    MAIN_COST,
    /** A year's spending, or a column of its own: there is no upkeep in it. */
    OUTLAY,
    /** A figure that one of our own questions limits, and that is taken as certain. */
    MEASURE
  }

  /** What a budget is, whatever its amount. */
  public record Heading(String name, @Nullable Integer year, Counts counts) {}

  /** A limit on the sum of some figure that every item has, of either sign. */
  public static Budget onMeasure(
      String name, boolean isCeiling, List<BigDecimal> byItem, BigDecimal amount) {
    return of(new Heading(name, null, Counts.MEASURE), isCeiling, byItem, amount);
  }

  static Budget of(Heading heading, boolean isCeiling, List<BigDecimal> byItem, BigDecimal amount) {
    int[] items =
        IntStream.range(0, byItem.size()).filter(item -> byItem.get(item).signum() != 0).toArray();
    BigDecimal[] costs = Arrays.stream(items).mapToObj(byItem::get).toArray(BigDecimal[]::new);
    return new Budget(heading, isCeiling, items, costs, amount, null);
  }

  /** Its name, with its year if it has one. */
  public String name() {
    return heading.name();
  }

  /** The same budget at another amount. */
  public Budget at(BigDecimal other) {
    return new Budget(heading, isCeiling, items, costs, other, earlier);
  }

  Budget carryingFrom(@Nullable Budget other) {
    return new Budget(heading, isCeiling, items, costs, amount, other);
  }

  /** What each of so many items draws on it. */
  public List<BigDecimal> byItem(int count) {
    BigDecimal[] all = new BigDecimal[count];
    Arrays.fill(all, BigDecimal.ZERO);
    for (int at = 0; at < items.length; at++) {
      all[items[at]] = costs[at];
    }
    return Arrays.asList(all);
  }

  /** The same limit with nothing carried: on this year and all before it together. */
  public Budget cumulative() {
    if (earlier == null) {
      return this;
    }
    List<Budget> years = Stream.iterate(this, Objects::nonNull, Budget::earlier).toList();
    int count = years.stream().flatMapToInt(year -> Arrays.stream(year.items)).max().orElse(-1) + 1;
    List<BigDecimal> sums = new ArrayList<>(Collections.nCopies(count, BigDecimal.ZERO));
    for (Budget year : years) {
      for (int at = 0; at < year.items.length; at++) {
        sums.set(year.items[at], sums.get(year.items[at]).add(year.costs[at]));
      }
    }
    return of(heading, isCeiling, sums, Amounts.sum(years.stream().map(Budget::amount).toList()));
  }

  /** What a set draws on this budget. */
  public BigDecimal spent(boolean[] chosen) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int at = 0; at < items.length; at++) {
      if (chosen[items[at]]) {
        sum = sum.add(costs[at]);
      }
    }
    return sum;
  }

  /** What earlier years leave to this one. */
  public BigDecimal carried(boolean[] chosen) {
    return earlier == null ? BigDecimal.ZERO : earlier.slack(chosen);
  }

  /** How far a set stays below the ceiling or above the floor. */
  public BigDecimal slack(boolean[] chosen) {
    BigDecimal left = amount.add(carried(chosen)).subtract(spent(chosen));
    return isCeiling ? left : left.negate();
  }

  @Override
  public boolean isKeptBy(boolean[] chosen) {
    return slack(chosen).signum() >= 0;
  }

  @Override
  public String describe() {
    String bound = (isCeiling ? "at most " : "at least ") + Amounts.plain(amount);
    if (heading.counts() == Counts.MEASURE) {
      return "the " + name() + " is " + bound;
    }
    return "spend "
        + bound
        + (earlier == null ? "" : " and what is carried forward")
        + " on "
        + Words.quote(name());
  }
}

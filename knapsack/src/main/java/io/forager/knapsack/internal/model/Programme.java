package io.forager.knapsack.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/** The years of a programme, and what each project would spend and be worth by its start. */
public final class Programme {
  private final Years years;
  private final List<Years> windows;
  private final List<List<BigDecimal>> profiles;

  /** The price level, and what a benefit is divided by, in each year from the first. */
  private final List<BigDecimal> prices;

  private final List<BigDecimal> discounts;

  /** A span of years, both ends included. */
  public record Years(int first, int last) {
    /** The number of years. */
    public int count() {
      return last - first + 1;
    }

    @Override
    public String toString() {
      return first == last ? Integer.toString(first) : first + " to " + last;
    }
  }

  Programme(
      Years years,
      List<Years> windows,
      List<List<BigDecimal>> profiles,
      double escalation,
      double discountRate) {
    this.years = years;
    this.windows = windows;
    this.profiles = profiles;
    prices = compounded(escalation);
    discounts = compounded(discountRate);
  }

  /** The years that have budgets. */
  public Years years() {
    return years;
  }

  /** The years in which a project can start, and still end within the programme. */
  Years window(int project) {
    return windows.get(project);
  }

  int duration(int project) {
    return profiles.get(project).size();
  }

  /** What a project spends in a year of the programme, at that year's prices. */
  BigDecimal spending(int project, int start, int year) {
    BigDecimal cost = unescalated(project, start, year);
    BigDecimal price = prices.get(year - years.first);
    return cost.signum() == 0 || price.compareTo(BigDecimal.ONE) == 0
        ? cost
        : cost.multiply(price, Amounts.DIGITS);
  }

  /** The part of an amount that falls in some years, if it is spread like a project's profile. */
  BigDecimal part(BigDecimal amount, int project, int start, Years span) {
    BigDecimal whole = Amounts.sum(profiles.get(project));
    if (whole.signum() == 0) {
      return start >= span.first && start <= span.last ? amount : BigDecimal.ZERO;
    }
    BigDecimal within = BigDecimal.ZERO;
    for (int year = span.first; year <= span.last; year++) {
      within = within.add(unescalated(project, start, year));
    }
    return within.compareTo(whole) == 0
        ? amount
        : amount.multiply(within).divide(whole, Amounts.DIGITS);
  }

  /** What a benefit is worth in the first year, if its project starts in this one. */
  BigDecimal discounted(BigDecimal benefit, int start) {
    BigDecimal discount = discounts.get(Math.max(0, start - years.first));
    return discount.compareTo(BigDecimal.ONE) == 0
        ? benefit
        : benefit.divide(discount, Amounts.DIGITS);
  }

  private BigDecimal unescalated(int project, int start, int year) {
    return year < start || year - start >= duration(project)
        ? BigDecimal.ZERO
        : profiles.get(project).get(year - start);
  }

  private List<BigDecimal> compounded(double rate) {
    BigDecimal growth = BigDecimal.ONE.add(BigDecimal.valueOf(rate));
    return IntStream.range(0, years.count())
        .mapToObj(year -> growth.pow(year, MathContext.DECIMAL128))
        .toList();
  }
}

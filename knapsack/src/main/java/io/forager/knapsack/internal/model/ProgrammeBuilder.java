package io.forager.knapsack.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.knapsack.internal.model.Programme.Years;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Spending profiles, windows and yearly rates, as a builder or reader gathers them. */
public final class ProgrammeBuilder {
  /** The most years that a programme or a profile may span. */
  public static final int MOST_YEARS = 100;

  /** The highest number that a year may have. */
  public static final int LAST_YEAR = 9999;

  private static final double STEEPEST_DEFLATION = -0.5;

  private final Map<Integer, List<BigDecimal>> profiles = new HashMap<>();
  private final Map<Integer, Integer> earliest = new HashMap<>();
  private final Map<Integer, Integer> latest = new HashMap<>();
  private final Map<Integer, Integer> fixedStarts = new TreeMap<>();
  private double escalation;
  private double discountRate;
  private boolean carriesForward;

  ProgrammeBuilder() {}

  ProgrammeBuilder(ProgrammeBuilder other) {
    profiles.putAll(other.profiles);
    earliest.putAll(other.earliest);
    latest.putAll(other.latest);
    fixedStarts.putAll(other.fixedStarts);
    escalation = other.escalation;
    discountRate = other.discountRate;
    carriesForward = other.carriesForward;
  }

  /** Sets the first year in which a project may start. */
  public void setEarliest(int project, int year) {
    earliest.put(project, checked(year));
  }

  /** Sets the last year in which a project may start. */
  public void setLatest(int project, int year) {
    latest.put(project, checked(year));
  }

  /** Commits a project to a start, which may lie before the programme. */
  public void fixStart(int project, int year) {
    fixedStarts.put(project, checked(year));
  }

  /** Sets the yearly rise in prices. */
  public void setEscalation(double rate) {
    escalation = Amounts.rate("the cost escalation", rate, STEEPEST_DEFLATION);
  }

  /** Sets the yearly rate at which a later start lessens a project's value. */
  public void setDiscountRate(double rate) {
    discountRate = Amounts.rate("the discount rate", rate, 0);
  }

  /** Sets whether a year's unspent money is added to the next year's ceiling. */
  public void setCarriesForward(boolean carriesForward) {
    this.carriesForward = carriesForward;
  }

  static int checked(int year) {
    if (year < 0 || year > LAST_YEAR) {
      throw new InputException("the year is " + year + "; give one from 0 to " + LAST_YEAR);
    }
    return year;
  }

  void setProfile(int project, List<BigDecimal> profile) {
    profiles.put(project, profile);
  }

  Optional<BigDecimal> outlay(int project) {
    return Optional.ofNullable(profiles.get(project)).map(Amounts::sum);
  }

  boolean carriesForward() {
    return carriesForward;
  }

  Set<Integer> committed() {
    return fixedStarts.keySet();
  }

  /** Whether any project is tied to years, which then need budgets. */
  boolean needsYears() {
    return Stream.of(profiles, earliest, latest, fixedStarts).anyMatch(given -> !given.isEmpty());
  }

  Programme build(Projects projects, Years years) {
    List<List<BigDecimal>> allProfiles = new ArrayList<>();
    List<Years> windows = new ArrayList<>();
    for (int project = 0; project < projects.size(); project++) {
      List<BigDecimal> profile = profiles.getOrDefault(project, List.of(projects.outlay(project)));
      allProfiles.add(profile);
      windows.add(window(projects.quoted(project), project, profile.size(), years));
    }
    return new Programme(years, windows, allProfiles, escalation, discountRate);
  }

  private Years window(String name, int project, int duration, Years years) {
    Integer fixed = fixedStarts.get(project);
    int from = earliest.getOrDefault(project, 0);
    int to = latest.getOrDefault(project, LAST_YEAR);
    if (from > to) {
      throw new InputException(
          "the earliest start of %s is %s, after its latest, %s; correct one of them"
              .formatted(name, from, to));
    }
    if (fixed != null && (fixed < from || fixed > to)) {
      throw new InputException(
          "the start of %s is fixed at %s, outside its earliest and latest; correct it, or leave those out"
              .formatted(name, fixed));
    }
    if (fixed == null && to < years.first()) {
      throw new InputException(
          ("the latest start of %s is %s, which has no budget: the budgets cover %s; move its"
                  + " window, or give it a fixed start if it is under way")
              .formatted(name, to, years));
    }
    int first = fixed == null ? Math.max(from, years.first()) : fixed;
    int end = first + duration - 1;
    if (end > years.last()) {
      throw new InputException(
          ("the profile of %s does not fit: it takes %s and cannot start before %s, so it spends in"
                  + " %s, which has no budget; add budgets up to %s, or let it start sooner")
              .formatted(name, Words.count(duration, "year"), first, end, end));
    }
    return new Years(first, fixed == null ? Math.min(to, years.last() - duration + 1) : fixed);
  }
}

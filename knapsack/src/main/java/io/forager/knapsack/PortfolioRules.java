package io.forager.knapsack;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.BudgetsBuilder;
import io.forager.knapsack.internal.model.InstanceBuilder;
import io.forager.knapsack.internal.model.Risk;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;

/**
 * The budgets and rules that both problems' builders take. Add a project before naming it here.
 *
 * <p>A budget counts every project's main cost, unless it is given {@linkplain #cost costs of its
 * own}, as for a year, or {@linkplain #members members}, as for a region.
 *
 * <p>With {@linkplain #yearBudget budgets for years} the problem is a programme, and a plan also
 * says when each project starts.
 *
 * @param <B> the builder
 */
public abstract sealed class PortfolioRules<B>
    permits KnapsackProblem.Builder, SelectionProblem.Builder {
  final InstanceBuilder data;

  PortfolioRules(InstanceBuilder data) {
    this.data = data;
  }

  abstract B self();

  /** Whether there is a project or an item with this id. */
  public final boolean has(String id) {
    return data.ids().find(id) >= 0;
  }

  /** The most to spend in all. It replaces the overall ceiling that a file gave. */
  public final B budget(double ceiling) {
    return budget(Amounts.decimal("the budget", ceiling));
  }

  /** The same, for more digits than a double holds. */
  public final B budget(BigDecimal ceiling) {
    data.setMainCeiling(ceiling);
    return self();
  }

  /** The most to spend on a named budget. */
  public final B budget(String budget, double ceiling) {
    return budget(budget, Amounts.decimal("the ceiling of " + budget, ceiling));
  }

  /** The same, for more digits than a double holds. */
  public final B budget(String budget, BigDecimal ceiling) {
    data.budgets().setCeiling(budget, ceiling);
    return self();
  }

  /** The least to spend on a named budget. */
  public final B floor(String budget, double floor) {
    data.budgets().setFloor(budget, Amounts.decimal("the floor of " + budget, floor));
    return self();
  }

  /** What a project draws on a named budget; projects without such a cost then draw nothing. */
  public final B cost(String id, String budget, double cost) {
    return cost(id, budget, Amounts.decimal("the cost of " + id, cost));
  }

  /** The same, for more digits than a double holds. */
  public final B cost(String id, String budget, BigDecimal cost) {
    data.budgets().setCost(index(id), budget, cost);
    return self();
  }

  /** Makes a named budget count these projects only. */
  public final B members(String budget, Collection<String> ids) {
    data.budgets().setMembers(budget, ids.stream().map(this::index).toList());
    return self();
  }

  /** Forces a project in. */
  public final B mustFund(String id) {
    data.rules().force(index(id), true);
    return self();
  }

  /** Forces a project out. */
  public final B neverFund(String id) {
    data.rules().force(index(id), false);
    return self();
  }

  /** Lets a project in only if the one it needs is in too. */
  public final B requires(String id, String needed) {
    data.rules().addRequirement(index(id), index(needed));
    return self();
  }

  /** Lets in at most one of a named group, such as the variants of one scheme. */
  public final B atMostOne(String group, Collection<String> ids) {
    return group(group, ids, false);
  }

  /** Lets in exactly one of a named group, such as the treatments of a road that must have one. */
  public final B exactlyOne(String group, Collection<String> ids) {
    return group(group, ids, true);
  }

  /**
   * Lets a project in only if another is in too and, in a programme, has ended in an earlier year.
   */
  public final B after(String id, String before) {
    data.rules().addSequence(index(id), index(before));
    return self();
  }

  /** The most to spend in a year. Every year from the first to the last needs one. */
  public final B yearBudget(int year, double ceiling) {
    return yearBudget(BudgetsBuilder.MAIN, year, ceiling);
  }

  /** The same for a named budget, whose members and own costs hold in each of its years. */
  public final B yearBudget(String budget, int year, double ceiling) {
    return budget(data.budgets().add(budget, year), ceiling);
  }

  /** The least to spend on a named budget in a year. */
  public final B yearFloor(String budget, int year, double floor) {
    return floor(data.budgets().add(budget, year), floor);
  }

  /**
   * What a project costs in its first, second and later years, at the prices of the programme's
   * first year. Their sum replaces its main cost. Without a profile, a project takes one year.
   */
  public final B spendingProfile(String id, double... costs) {
    data.setProfile(
        index(id),
        Arrays.stream(costs).mapToObj(cost -> Amounts.decimal("a cost of " + id, cost)).toList());
    return self();
  }

  /** The first and the last year in which a project may start. */
  public final B window(String id, int earliest, int latest) {
    data.programme().setEarliest(index(id), earliest);
    data.programme().setLatest(index(id), latest);
    return self();
  }

  /**
   * Commits a project to a start. If that lies before the programme, only what is left to spend
   * counts.
   */
  public final B fixedStart(String id, int year) {
    data.programme().fixStart(index(id), year);
    return self();
  }

  /** The yearly rise in prices from a programme's first year, such as 0.03; 0 by default. */
  public final B costEscalation(double rate) {
    data.programme().setEscalation(rate);
    return self();
  }

  /** The rate at which a value shrinks for each year that a start is put off; 0 by default. */
  public final B discountRate(double rate) {
    data.programme().setDiscountRate(rate);
    return self();
  }

  /** Whether a year's unspent money is added to the next year's ceiling; not by default. */
  public final B carryForward(boolean carries) {
    data.programme().setCarriesForward(carries);
    return self();
  }

  /** The least and the most that a project may turn out to cost; its cost is the likeliest. */
  public final B costRange(String id, double low, double high) {
    data.setCostRange(
        index(id),
        new Risk.Range(
            BigDecimal.valueOf(Require.nonNegative("the low cost of " + id, low)),
            Amounts.decimal("the high cost of " + id, high)));
    return self();
  }

  /**
   * How often a plan must keep all its ceilings at once, such as 0.8, when costs are drawn from
   * their ranges. The checker and every solver then hold plans to it. 0, the default, asks nothing.
   */
  public final B confidence(double share) {
    data.setConfidence(share);
    return self();
  }

  /**
   * A further figure of a project, for a {@linkplain WhatIf#frontier frontier}; others then have 0.
   */
  public final B measure(String id, String measure, double figure) {
    data.setMeasure(index(id), measure, Amounts.decimal("the " + measure + " of " + id, figure));
    return self();
  }

  private B group(String group, Collection<String> ids, boolean needsOne) {
    if (needsOne && ids.isEmpty()) {
      throw new InputException("group " + Words.quote(group) + " has no member; name at least one");
    }
    ids.stream()
        .map(this::index)
        .toList()
        .forEach(project -> data.rules().addToGroup(group, project, needsOne));
    return self();
  }

  private int index(String id) {
    return data.ids().indexOf(id);
  }
}

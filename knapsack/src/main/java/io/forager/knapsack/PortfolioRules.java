package io.forager.knapsack;

import io.forager.knapsack.internal.model.Draft;
import java.math.BigDecimal;
import java.util.Collection;

/**
 * The budgets and rules that both problems' builders take. Add a project before naming it here.
 *
 * <p>A budget counts every project's main cost, unless it is given {@linkplain #cost costs of its
 * own}, as for a year, or {@linkplain #members members}, as for a region.
 *
 * @param <B> the builder
 */
public abstract sealed class PortfolioRules<B>
    permits KnapsackProblem.Builder, SelectionProblem.Builder {
  final Draft draft;

  PortfolioRules(Draft draft) {
    this.draft = draft;
  }

  abstract B self();

  /** Whether there is a project or an item with this id. */
  public final boolean has(String id) {
    return draft.ids().find(id) >= 0;
  }

  /** The most to spend in all. It replaces the overall ceiling that a file gave. */
  public final B budget(double ceiling) {
    return budget(Draft.decimal("the budget", ceiling));
  }

  /** The same, for more digits than a double holds. */
  public final B budget(BigDecimal ceiling) {
    draft.setMainCeiling(ceiling);
    return self();
  }

  /** The most to spend on a named budget. */
  public final B budget(String budget, double ceiling) {
    return budget(budget, Draft.decimal("the ceiling of " + budget, ceiling));
  }

  /** The same, for more digits than a double holds. */
  public final B budget(String budget, BigDecimal ceiling) {
    draft.setCeiling(budget, ceiling);
    return self();
  }

  /** The least to spend on a named budget. */
  public final B floor(String budget, double floor) {
    draft.setFloor(budget, Draft.decimal("the floor of " + budget, floor));
    return self();
  }

  /** What a project draws on a named budget; projects without such a cost then draw nothing. */
  public final B cost(String id, String budget, double cost) {
    return cost(id, budget, Draft.decimal("the cost of " + id, cost));
  }

  /** The same, for more digits than a double holds. */
  public final B cost(String id, String budget, BigDecimal cost) {
    draft.setCost(draft.ids().indexOf(id), budget, cost);
    return self();
  }

  /** Makes a named budget count these projects only. */
  public final B members(String budget, Collection<String> ids) {
    draft.setMembers(budget, ids.stream().map(draft.ids()::indexOf).toList());
    return self();
  }

  /** Forces a project in. */
  public final B mustFund(String id) {
    draft.force(draft.ids().indexOf(id), true);
    return self();
  }

  /** Forces a project out. */
  public final B neverFund(String id) {
    draft.force(draft.ids().indexOf(id), false);
    return self();
  }

  /** Lets a project in only if the one it needs is in too. */
  public final B requires(String id, String needed) {
    draft.addRequirement(draft.ids().indexOf(id), draft.ids().indexOf(needed));
    return self();
  }

  /** Lets in at most one of a named group, such as the variants of one scheme. */
  public final B atMostOne(String group, Collection<String> ids) {
    ids.stream().map(draft.ids()::indexOf).toList().forEach(item -> draft.addToGroup(group, item));
    return self();
  }
}

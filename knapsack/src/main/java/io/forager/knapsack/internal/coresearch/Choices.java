package io.forager.knapsack.internal.coresearch;

import io.forager.knapsack.internal.coresearch.Groups.Group;
import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Presolve;
import io.forager.knapsack.internal.model.Uses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The open part of a problem as a multiple-choice knapsack: a plan picks exactly one choice from
 * each group, and the weights of its picks must fit every row. An item that no rule binds is a
 * group of two, to take it or not. Choices are numbered group by group, and dominated ones are left
 * out.
 */
public final class Choices {
  /**
   * A choice is compared with so many of the most profitable in its group, which bounds the work.
   */
  private static final int MOST_RIVALS = 64;

  /** Where each group's choices begin, and where the last ends. */
  final int[] firsts;

  final int[] groupOf;
  final long[] profits;
  final Uses uses;
  final long[] capacities;

  /** So many of the first rows are budgets, and the rest are rules. */
  final int budgets;

  /** The profit of the items that the rows force. */
  final long baseProfit;

  private final boolean[] base;
  private final boolean hasOnlyCeilings;
  private final List<Group> groups;
  private final List<Choice> choices = new ArrayList<>();

  /** For each set of each group, the choice that it is, or one that dominates it. */
  private final int[][] choiceOfSet;

  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Choice(int[] items, long profit, int[] rows, long[] weights) {
    /** Whether it weighs no more than the other in any row. */
    boolean isLighterThan(Choice other) {
      int mine = 0;
      int theirs = 0;
      while (mine < rows.length || theirs < other.rows.length) {
        int myRow = mine < rows.length ? rows[mine] : Integer.MAX_VALUE;
        int theirRow = theirs < other.rows.length ? other.rows[theirs] : Integer.MAX_VALUE;
        long myWeight = myRow <= theirRow ? weights[mine++] : 0;
        long theirWeight = theirRow <= myRow ? other.weights[theirs++] : 0;
        if (myWeight > theirWeight) {
          return false;
        }
      }
      return true;
    }
  }

  /** The open part of a problem that is not known to be infeasible. */
  public Choices(long[] itemProfits, Presolve presolve, BooleanSupplier timeIsUp) {
    Groups grouped = new Groups(itemProfits.length, presolve, timeIsUp);
    List<Inequality> rows = grouped.rows();
    Uses itemUses = Uses.of(itemProfits.length, rows);
    groups = grouped.all();
    firsts = new int[groups.size() + 1];
    choiceOfSet = new int[groups.size()][];
    for (int group = 0; group < groups.size(); group++) {
      choiceOfSet[group] =
          addUndominated(
              groups.get(group).sets.stream()
                  .map(set -> choice(set, itemProfits, itemUses))
                  .toList());
      firsts[group + 1] = choices.size();
    }
    groupOf = new int[choices.size()];
    for (int group = 0; group < groups.size(); group++) {
      Arrays.fill(groupOf, firsts[group], firsts[group + 1], group);
    }
    profits = choices.stream().mapToLong(Choice::profit).toArray();
    uses =
        new Uses(
            choices.stream().map(Choice::rows).toArray(int[][]::new),
            choices.stream().map(Choice::weights).toArray(long[][]::new));
    capacities = rows.stream().mapToLong(Inequality::capacity).toArray();
    budgets = (int) rows.stream().filter(row -> !row.isRule()).count();
    base = presolve.forced();
    baseProfit =
        IntStream.range(0, base.length)
            .filter(item -> base[item])
            .mapToLong(item -> itemProfits[item])
            .sum();
    hasOnlyCeilings = rows.stream().allMatch(Inequality::isCeiling);
  }

  /** Whether the rules within some group contradict each other. */
  public boolean isInfeasible() {
    return groups.stream().anyMatch(group -> group.sets.isEmpty());
  }

  /** Whether no row has a negative weight. */
  boolean hasOnlyCeilings() {
    return hasOnlyCeilings;
  }

  int size() {
    return profits.length;
  }

  int groups() {
    return groups.size();
  }

  /** The profit of the whole problem's set that has these picks. */
  long profit(int[] picks) {
    return baseProfit + Arrays.stream(picks).mapToLong(pick -> profits[pick]).sum();
  }

  /** The set of the whole problem that has these picks, one for each group. */
  boolean[] expand(int[] picks) {
    boolean[] chosen = base.clone();
    for (int pick : picks) {
      for (int item : choices.get(pick).items) {
        chosen[item] = true;
      }
    }
    return chosen;
  }

  /** The picks of a feasible set, or picks that are as good in every way. */
  int[] picksOf(boolean[] chosen) {
    int[] picks = new int[groups.size()];
    for (int group = 0; group < picks.length; group++) {
      List<int[]> sets = groups.get(group).sets;
      int size = count(groups.get(group).items, chosen);
      int at = 0;
      // A set that is feasible only by digits which the rows have lost may match none.
      while (at < sets.size() - 1
          && (sets.get(at).length != size || count(sets.get(at), chosen) != size)) {
        at++;
      }
      picks[group] = choiceOfSet[group][at];
    }
    return picks;
  }

  private static int count(int[] items, boolean[] chosen) {
    int count = 0;
    for (int item : items) {
      count += chosen[item] ? 1 : 0;
    }
    return count;
  }

  /** Adds one group's choices by falling profit, and says which choice stands for each. */
  private int[] addUndominated(List<Choice> candidates) {
    int first = choices.size();
    int[] standIns = new int[candidates.size()];
    List<Integer> byProfit =
        IntStream.range(0, standIns.length)
            .boxed()
            .sorted(Comparator.comparingLong(at -> -candidates.get(at).profit))
            .toList();
    for (int at : byProfit) {
      Choice candidate = candidates.get(at);
      int end = Math.min(choices.size(), first + MOST_RIVALS);
      int rival = first;
      while (rival < end && !choices.get(rival).isLighterThan(candidate)) {
        rival++;
      }
      standIns[at] = rival < end ? rival : choices.size();
      if (rival == end) {
        choices.add(candidate);
      }
    }
    return standIns;
  }

  private static Choice choice(int[] set, long[] itemProfits, Uses itemUses) {
    if (set.length == 1) {
      return new Choice(
          set, itemProfits[set[0]], itemUses.rows()[set[0]], itemUses.weights()[set[0]]);
    }
    int[] rows =
        Arrays.stream(set)
            .flatMap(item -> Arrays.stream(itemUses.rows()[item]))
            .sorted()
            .distinct()
            .toArray();
    long[] weights = new long[rows.length];
    long profit = 0;
    for (int item : set) {
      profit += itemProfits[item];
      for (int at = 0; at < itemUses.rows()[item].length; at++) {
        weights[Arrays.binarySearch(rows, itemUses.rows()[item][at])] +=
            itemUses.weights()[item][at];
      }
    }
    return new Choice(set, profit, rows, weights);
  }
}

package io.forager.knapsack.internal.method;

import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Items;
import io.forager.knapsack.internal.model.Projects;
import io.forager.knapsack.internal.model.Rule;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a committee does with a ranked list. It funds what it must, and then goes down the list and
 * funds each project that still fits, at its earliest start and with all that it needs.
 *
 * <p>An exactly-one group holds its cheapest member until the list reaches one that fits. Floors
 * get no attention, so the set may break one.
 */
public final class RankedList {
  private static final int NOBODY = -1;

  /** What the list is ordered by. Equal projects come cheapest first, and then as given. */
  public enum Order {
    VALUE,
    VALUE_PER_COST,
    /** Value per share of all the ceilings, which gives a solver its first set. */
    VALUE_PER_SHARE
  }

  private final Instance instance;
  private final Items items;
  private final Ledger ledger;
  private final Map<Integer, List<Integer>> needs = new HashMap<>();
  private final Map<Integer, List<Integer>> exactlyOneGroups = new HashMap<>();

  /** By exactly-one group, the member that only holds its place. */
  private final List<Integer> standIns = new ArrayList<>();

  private RankedList(Instance instance, List<Inequality> rows) {
    this.instance = instance;
    items = instance.items();
    ledger = new Ledger(instance.size(), rows);
    for (Rule rule : instance.rules()) {
      if (rule.kind() == Rule.Kind.REQUIRES || rule.kind() == Rule.Kind.AFTER) {
        needs
            .computeIfAbsent(rule.projects()[0], project -> new ArrayList<>())
            .add(rule.projects()[1]);
      }
    }
  }

  /** The set that a list in this order funds, within these rows of the problem. */
  public static boolean[] fill(Instance instance, List<Inequality> rows, Order order) {
    RankedList list = new RankedList(instance, rows);
    list.fundCommitments();
    list.ranked(order).forEach(list::consider);
    return list.ledger.chosen();
  }

  private void fundCommitments() {
    List<Rule> rules = instance.rules();
    rules.stream()
        .filter(rule -> rule.kind() == Rule.Kind.MUST_FUND)
        .sorted(Comparator.comparingInt(rule -> rule.allowing().length))
        .forEach(rule -> fund(rule.projects()[0]));
    rules.stream().filter(rule -> rule.kind() == Rule.Kind.AT_LEAST_ONE).forEach(this::holdPlace);
  }

  private void holdPlace(Rule group) {
    List<Integer> members =
        Arrays.stream(group.projects())
            .boxed()
            .sorted(Comparator.comparing(items.projects().costs()::get))
            .toList();
    members.forEach(
        member ->
            exactlyOneGroups
                .computeIfAbsent(member, key -> new ArrayList<>())
                .add(standIns.size()));
    standIns.add(members.stream().anyMatch(this::isFunded) ? NOBODY : firstFunded(members));
  }

  private int firstFunded(List<Integer> projects) {
    for (int project : projects) {
      if (fund(project)) {
        return project;
      }
    }
    return NOBODY;
  }

  private void consider(int project) {
    List<Integer> groups = exactlyOneGroups.getOrDefault(project, List.of());
    if (groups.isEmpty() && worth(project) <= 0) {
      return;
    }
    for (int group : groups) {
      int standIn = standIns.get(group);
      if (standIn != NOBODY && standIn != project && isFunded(standIn)) {
        ledger.turn(items.chosenOf(ledger.chosen(), standIn));
      }
    }
    if (fund(project)) {
      groups.forEach(group -> standIns.set(group, NOBODY));
    }
  }

  /** Funds a project with all that it needs, or takes back every change since the last. */
  private boolean fund(int project) {
    for (int next : unfundedNeeds(project)) {
      OptionalInt start =
          Arrays.stream(items.of(next))
              .filter(item -> ledger.fits(item, this::holdsAtEveryStep))
              .findFirst();
      if (start.isEmpty()) {
        ledger.undo();
        return false;
      }
      ledger.turn(start.getAsInt());
    }
    return ledger.commitUnlessWorse();
  }

  /** Projects may require each other, so that a requirement holds only once all are in. */
  private boolean holdsAtEveryStep(int row) {
    return !(instance.limits().get(row) instanceof Rule rule && rule.kind() == Rule.Kind.REQUIRES);
  }

  /** A project and all that it needs, as far as they are not funded, the needed ones first. */
  private List<Integer> unfundedNeeds(int project) {
    List<Integer> order = new ArrayList<>();
    Set<Integer> seen = new HashSet<>(List.of(project));
    Deque<Integer> path = new ArrayDeque<>(isFunded(project) ? List.of() : List.of(project));
    while (!path.isEmpty()) {
      needs.getOrDefault(path.element(), List.of()).stream()
          .filter(needed -> !seen.contains(needed) && !isFunded(needed))
          .findFirst()
          .ifPresentOrElse(
              needed -> {
                seen.add(needed);
                path.push(needed);
              },
              () -> order.add(path.pop()));
    }
    return order;
  }

  private boolean isFunded(int project) {
    return items.chosenOf(ledger.chosen(), project) >= 0;
  }

  private double worth(int project) {
    return instance.values().get(items.of(project)[0]).doubleValue();
  }

  private List<Integer> ranked(Order order) {
    Projects projects = items.projects();
    double[] costs =
        order == Order.VALUE_PER_SHARE
            ? shares()
            : projects.costs().stream().mapToDouble(BigDecimal::doubleValue).toArray();
    double[] keys = new double[projects.size()];
    Arrays.setAll(
        keys,
        project ->
            switch (order) {
              case VALUE -> projects.values().get(project).doubleValue();
              case VALUE_PER_COST ->
                  ratio(projects.values().get(project).doubleValue(), costs[project]);
              case VALUE_PER_SHARE -> ratio(worth(project), costs[project]);
            });
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble((Integer project) -> -keys[project])
                .thenComparingDouble(project -> costs[project]))
        .toList();
  }

  private static double ratio(double value, double cost) {
    return value == 0 ? 0 : value / cost;
  }

  /** By project, the sum of the shares of the ceilings that its earliest start takes. */
  private double[] shares() {
    double[] byItem = new double[instance.size()];
    for (Inequality row : instance.rows()) {
      for (int at = 0; !row.isRule() && row.capacity() >= 0 && at < row.items().length; at++) {
        byItem[row.items()[at]] += Math.max(0, row.weights()[at]) / (row.capacity() + 1.0);
      }
    }
    return IntStream.range(0, items.projects().size())
        .mapToDouble(project -> byItem[items.of(project)[0]])
        .toArray();
  }
}

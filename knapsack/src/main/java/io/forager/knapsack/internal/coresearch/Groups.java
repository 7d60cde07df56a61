package io.forager.knapsack.internal.coresearch;

import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Presolve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns rules into groups. Items that rules tie together form a group, with a list of the sets of
 * them that those rules allow. A rule whose group would grow too long a list stays a row.
 */
final class Groups {
  /** Enough for one rule between two projects that have three alternatives in ten years each. */
  private static final int MOST_SETS = 1000;

  /** Beyond this many further sets in all, groups are merged only if their lists do not grow. */
  private static final int MOST_GROWTH = 200_000;

  /** Merging takes the square of this in steps, and a rule that is longer makes one row of few. */
  private static final int MOST_PARTS = 2000;

  private static final int[] NOTHING = {};

  private final @Nullable Group[] groupOfItem;
  private final long[] weightOfItem;
  private final List<Inequality> rows;
  private final BooleanSupplier timeIsUp;
  private int growth;

  /** Items, and the sets of them of which a plan holds exactly one. Compared by identity. */
  static final class Group {
    final int[] items;
    final List<int[]> sets;

    Group(int[] items, List<int[]> sets) {
      this.items = items;
      this.sets = sets;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Weighed(int[] set, long weight) {}

  Groups(int items, Presolve presolve, BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
    groupOfItem = new Group[items];
    weightOfItem = new long[items];
    for (int item = 0; item < items; item++) {
      int[] alone = {item};
      groupOfItem[item] = presolve.isOpen(item) ? new Group(alone, List.of(NOTHING, alone)) : null;
    }
    // At-most-one rules go first, since they shorten the lists that the others multiply.
    Map<Boolean, List<Inequality>> byKind =
        presolve.bindingRows().stream().collect(Collectors.partitioningBy(Inequality::isRule));
    List<Inequality> rules =
        byKind.getOrDefault(true, List.of()).stream()
            .sorted(Comparator.comparing(rule -> !rule.isCeiling()))
            .toList();
    // A rule that was too much at first may lie within one group by the end.
    for (int pass = 0; pass < 2; pass++) {
      rules = rules.stream().filter(rule -> timeIsUp.getAsBoolean() || !absorb(rule)).toList();
    }
    rows = Stream.concat(byKind.getOrDefault(false, List.of()).stream(), rules.stream()).toList();
  }

  /** The groups, in the order of their first items. One without any set makes all infeasible. */
  List<Group> all() {
    return Arrays.stream(groupOfItem).filter(Objects::nonNull).distinct().toList();
  }

  /** The budgets, and then the rules that no group holds. */
  List<Inequality> rows() {
    return rows;
  }

  /** Merges the groups that a rule touches, and keeps the sets that it allows. */
  private boolean absorb(Inequality rule) {
    List<Group> parts =
        Arrays.stream(rule.items())
            .mapToObj(item -> Objects.requireNonNull(groupOfItem[item]))
            .distinct()
            .toList();
    if (parts.size() > MOST_PARTS) {
      return false;
    }
    for (int at = 0; at < rule.items().length; at++) {
      weightOfItem[rule.items()[at]] = rule.weights()[at];
    }
    int before = parts.stream().mapToInt(part -> part.sets.size()).sum();
    Optional<List<int[]>> sets =
        combine(
            parts, rule.capacity(), growth < MOST_GROWTH ? Math.max(before, MOST_SETS) : before);
    Arrays.stream(rule.items()).forEach(item -> weightOfItem[item] = 0);
    if (sets.isEmpty()) {
      return false;
    }
    growth += Math.max(0, sets.get().size() - before);
    Group merged =
        new Group(
            parts.stream().flatMapToInt(part -> Arrays.stream(part.items)).toArray(), sets.get());
    Arrays.stream(merged.items).forEach(item -> groupOfItem[item] = merged);
    return true;
  }

  /** Every union of one set from each part that fits the capacity, unless they are too many. */
  private Optional<List<int[]>> combine(List<Group> parts, long capacity, int most) {
    long room = capacity - parts.stream().mapToLong(this::leastWeight).sum();
    List<Weighed> unions = List.of(new Weighed(NOTHING, 0));
    for (Group part : parts) {
      room += leastWeight(part);
      List<Weighed> longer = new ArrayList<>();
      for (int[] set : part.sets) {
        long weight = weight(set);
        for (Weighed union : unions) {
          if (union.weight + weight <= room) {
            longer.add(new Weighed(join(union.set, set), union.weight + weight));
          }
        }
        if (longer.size() > most || timeIsUp.getAsBoolean()) {
          return Optional.empty();
        }
      }
      unions = longer;
    }
    return Optional.of(unions.stream().map(Weighed::set).toList());
  }

  private long leastWeight(Group group) {
    return group.sets.stream().mapToLong(this::weight).min().orElse(0);
  }

  private long weight(int[] set) {
    long weight = 0;
    for (int item : set) {
      weight += weightOfItem[item];
    }
    return weight;
  }

  private static int[] join(int[] first, int[] second) {
    if (first.length == 0 || second.length == 0) {
      return first.length == 0 ? second : first;
    }
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}

package io.forager.knapsack;

import io.forager.knapsack.internal.model.Items;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The funded projects or packed items, each with its start if they are a programme's. Two are equal
 * if they hold the same ids with the same starts.
 */
public final class Portfolio {
  private final List<String> ids;
  private final Map<String, Integer> starts;

  Portfolio(List<String> distinctIds, Map<String, Integer> starts) {
    ids = distinctIds;
    this.starts = starts;
  }

  /** A portfolio of your own, to check or to start from. An id given twice counts once. */
  public static Portfolio of(Collection<String> ids) {
    return new Portfolio(List.copyOf(new LinkedHashSet<>(ids)), Map.of());
  }

  /** The same, from single ids. */
  public static Portfolio of(String... ids) {
    return of(List.of(ids));
  }

  /** A programme of your own, from the year in which each of its projects starts. */
  public static Portfolio starting(Map<String, Integer> starts) {
    return new Portfolio(List.copyOf(starts.keySet()), Map.copyOf(starts));
  }

  static Portfolio of(Items items, boolean[] chosen) {
    List<String> ids = new ArrayList<>();
    Map<String, Integer> starts = new HashMap<>();
    for (int item = 0; item < chosen.length; item++) {
      if (chosen[item]) {
        ids.add(items.id(item));
        if (items.hasYears()) {
          starts.put(items.id(item), items.start(item));
        }
      }
    }
    return new Portfolio(Collections.unmodifiableList(ids), starts);
  }

  /** The ids; a solver gives them in the problem's order. */
  public List<String> ids() {
    return ids;
  }

  /** The year in which a project starts; empty if it is not funded, or the problem has no years. */
  public OptionalInt start(String id) {
    Integer start = starts.get(id);
    return start == null ? OptionalInt.empty() : OptionalInt.of(start);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Portfolio that
        && Set.copyOf(ids).equals(Set.copyOf(that.ids))
        && starts.equals(that.starts);
  }

  @Override
  public int hashCode() {
    return ids.stream().mapToInt(String::hashCode).sum() + starts.hashCode();
  }

  @Override
  public String toString() {
    return ids.stream()
        .map(id -> starts.containsKey(id) ? id + " (" + starts.get(id) + ")" : id)
        .toList()
        .toString();
  }
}

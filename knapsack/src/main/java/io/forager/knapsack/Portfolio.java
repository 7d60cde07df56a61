package io.forager.knapsack;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The funded projects or packed items. Two are equal if they hold the same ids. */
public final class Portfolio {
  private final List<String> ids;

  Portfolio(List<String> distinctIds) {
    ids = distinctIds;
  }

  /** A portfolio of your own, to check or to start from. An id given twice counts once. */
  public static Portfolio of(Collection<String> ids) {
    return new Portfolio(List.copyOf(new LinkedHashSet<>(ids)));
  }

  /** The same, from single ids. */
  public static Portfolio of(String... ids) {
    return of(List.of(ids));
  }

  /** The ids; a solver gives them in the problem's order. */
  public List<String> ids() {
    return ids;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Portfolio that && Set.copyOf(ids).equals(Set.copyOf(that.ids));
  }

  @Override
  public int hashCode() {
    return ids.stream().mapToInt(String::hashCode).sum();
  }

  @Override
  public String toString() {
    return ids.toString();
  }
}

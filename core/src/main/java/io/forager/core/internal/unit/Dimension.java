package io.forager.core.internal.unit;

import java.util.List;
import java.util.stream.Collectors;

/** What a column measures, such as money per amount per period. A header may leave parts unsaid. */
public record Dimension(Quantity quantity, List<Quantity> per) {
  @Override
  public String toString() {
    return quantity.name()
        + per.stream().map(other -> " per " + other.name()).collect(Collectors.joining());
  }
}

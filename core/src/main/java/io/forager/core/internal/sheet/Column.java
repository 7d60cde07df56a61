package io.forager.core.internal.sheet;

import java.util.List;

/**
 * A column that a reader wants. Headers match in any case and spacing, and with a unit in brackets.
 *
 * @param names the name that docs and messages use, then synonyms, the most telling first
 */
public record Column(List<String> names, boolean isRequired) {
  /** A column without which the table cannot be read. */
  public static Column required(String... names) {
    return new Column(List.of(names), true);
  }

  /** A column that may be left out. */
  public static Column optional(String... names) {
    return new Column(List.of(names), false);
  }

  /** The name that docs and messages use. */
  public String name() {
    return names.get(0);
  }
}

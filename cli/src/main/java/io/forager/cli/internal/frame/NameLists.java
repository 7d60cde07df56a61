package io.forager.cli.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Splits a flag's value at its commas, except within a name such as "Portland, OR". */
public final class NameLists {
  private NameLists() {}

  /**
   * The names in all values. What is not among the known ones is left for the problem to refuse.
   */
  public static List<String> split(List<String> values, Predicate<String> known) {
    return values.stream()
        .flatMap(value -> names(List.of(value.split(",")), known).stream())
        .toList();
  }

  private static List<String> names(List<String> parts, Predicate<String> known) {
    if (parts.stream().allMatch(known)) {
      return parts;
    }
    List<String> names = new ArrayList<>();
    int from = 0;
    while (from < parts.size()) {
      int to = parts.size();
      while (to > from + 1 && !known.test(joined(parts, from, to))) {
        to--;
      }
      names.add(joined(parts, from, to));
      from = to;
    }
    return names;
  }

  private static String joined(List<String> parts, int from, int to) {
    return String.join(",", parts.subList(from, to)).strip();
  }
}

package io.forager.lotsizing.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Moments;
import io.forager.lotsizing.internal.model.Periods;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Puts the periods that the demand names in the order of time, and says where that is a guess. */
final class PeriodOrder {
  private static final int MONTHS = 12;
  private static final Set<Integer> YEAR_ENDS = Set.of(MONTHS, 52, 53);

  private PeriodOrder() {}

  /** Periods that head columns, which the planner has laid out from the first to the last. */
  static Periods ofColumns(List<String> labels, Consumer<String> warnings) {
    if (areNumbers(labels)) {
      return ofNumbers(labels, !labels.contains("1"), warnings);
    }
    List<String> odd =
        labels.stream().filter(label -> month(label) == 0 && !label.matches(".*\\d.*")).toList();
    if (!odd.isEmpty() && 2 * odd.size() < labels.size()) {
      warnings.accept(
          "column "
              + Words.quote(odd.get(0))
              + " is read as a period's demand; delete it if it is something else");
    }
    return labelled(areDates(labels) ? labels.stream().sorted().toList() : labels);
  }

  /** Periods as rows first name them, which says little where a product skips some. */
  static Periods ofRows(List<String> labels, Consumer<String> warnings) {
    if (areNumbers(labels)) {
      return ofNumbers(labels, false, warnings);
    }
    if (areDates(labels)) {
      return labelled(labels.stream().sorted().toList());
    }
    List<String> ordered =
        labels.stream().allMatch(label -> month(label) > 0) ? byMonth(labels) : labels;
    if (labels.size() > 1) {
      warnings.accept(
          "the periods are taken in the order "
              + Words.list(ordered)
              + "; dates, numbers or a column for each would leave no doubt");
    }
    return labelled(ordered);
  }

  private static Periods ofNumbers(
      List<String> labels, boolean beginsWithLowest, Consumer<String> warnings) {
    List<Integer> numbers = labels.stream().map(Integer::valueOf).toList();
    if (crossesNewYear(numbers)) {
      warnings.accept("the periods are taken to run over a new year: " + Words.list(labels));
      return labelled(labels);
    }
    List<Integer> sorted = numbers.stream().sorted().toList();
    int last = sorted.get(sorted.size() - 1);
    if (beginsWithLowest || sorted.get(0) == 0 || last > Periods.MOST) {
      return labelled(sorted.stream().map(String::valueOf).toList());
    }
    List<String> unnamed =
        IntStream.rangeClosed(1, last)
            .filter(period -> !numbers.contains(period))
            .mapToObj(String::valueOf)
            .toList();
    if (!unnamed.isEmpty()) {
      warnings.accept(
          "periods count from 1, so the plan may also produce in "
              + Words.list(unnamed)
              + "; to leave those out, give dates or labels such as W"
              + last);
    }
    return Periods.numbered(last);
  }

  /** As weeks 51, 52, 1, 2 do. */
  private static boolean crossesNewYear(List<Integer> numbers) {
    int restart = numbers.indexOf(1);
    return restart > 0
        && YEAR_ENDS.contains(numbers.get(restart - 1))
        && IntStream.range(1, numbers.size())
            .allMatch(at -> at == restart || numbers.get(at) == numbers.get(at - 1) + 1);
  }

  /** From the month that makes the horizon shortest; among equals, from the first named. */
  private static List<String> byMonth(List<String> labels) {
    String first =
        labels.stream()
            .min(
                Comparator.comparingInt(
                    start ->
                        labels.stream()
                            .mapToInt(label -> monthsFrom(start, label))
                            .max()
                            .orElse(0)))
            .orElseThrow();
    return labels.stream()
        .sorted(Comparator.comparingInt(label -> monthsFrom(first, label)))
        .toList();
  }

  private static int monthsFrom(String start, String label) {
    return Math.floorMod(month(label) - month(start), MONTHS);
  }

  /** The number of the month that a label names, or 0. */
  private static int month(String label) {
    return label.matches("\\p{L}+")
        ? Moments.date("1 " + label + " 2001", true).map(date -> date.getMonthValue()).orElse(0)
        : 0;
  }

  private static boolean areNumbers(List<String> labels) {
    return labels.stream().allMatch(label -> label.matches("\\d{1,9}"));
  }

  private static boolean areDates(List<String> labels) {
    return labels.stream().allMatch(label -> label.matches("\\d{4}-(\\d\\d.*|W\\d\\d|Q\\d)"));
  }

  private static Periods labelled(List<String> labels) {
    return new Periods(Periods.numbered(labels.size()).count(), labels);
  }
}

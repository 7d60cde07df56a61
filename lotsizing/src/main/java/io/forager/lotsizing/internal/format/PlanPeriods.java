package io.forager.lotsizing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.lotsizing.internal.model.Instance;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The periods by which a saved plan counts.
 *
 * @param passed how many of them lie before its problem's first
 */
record PlanPeriods(List<String> labels, int passed) {
  private static final Column PERIOD = Calendar.PERIOD.required();
  private static final TableSchema LOAD = TableSchema.ofPlan("load", PERIOD);
  private static final TableSchema GRID =
      TableSchema.ofPlan("grid", Schemas.PRODUCT, Column.text("site"), Column.text("row"));

  /** Those of the problem itself. */
  static PlanPeriods of(Instance instance) {
    return new PlanPeriods(
        IntStream.range(0, instance.periods())
            .mapToObj(period -> instance.names().periods().cell(period).toString())
            .toList(),
        0);
  }

  /** Those of an earlier plan. Unless the caller says how many have passed, their labels tell. */
  static PlanPeriods ofEarlier(Instance instance, Book book, OptionalInt periodsPassed) {
    PlanPeriods own = of(instance);
    List<String> saved = savedLabels(book);
    int told = Math.max(0, saved.indexOf(own.labels.get(0)));
    int passed = periodsPassed.orElse(told);
    if (told > 0 && passed != told) {
      throw new InputException(
          "%s begins %s before %s, and not %d; leave the number of periods (--moved-on) out"
              .formatted(book.name(), Words.count(told, "period"), own.labels.get(0), passed));
    }
    return passed == 0 ? own : new PlanPeriods(saved.isEmpty() ? own.labels : saved, passed);
  }

  /** Two tables name every period. Where all is bought there is no load, and the grid tells. */
  private static List<String> savedLabels(Book book) {
    List<String> ofLoad =
        book.has(LOAD) ? List.copyOf(book.table(LOAD).peek(LOAD).distinct(PERIOD)) : List.of();
    return ofLoad.isEmpty() && book.has(GRID) ? book.table(GRID).peek(GRID).spareTitles() : ofLoad;
  }
}

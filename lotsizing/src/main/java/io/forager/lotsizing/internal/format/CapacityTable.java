package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.CAPACITY;
import static io.forager.lotsizing.internal.format.Schemas.PERIOD;
import static io.forager.lotsizing.internal.format.Schemas.PLANT;

import io.forager.core.InputException;
import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import io.forager.lotsizing.internal.model.Draft;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plants' capacities, where a row that names the plant or the period wins. */
final class CapacityTable {
  private static final int ALL = -1;

  private final Sheet sheet;
  private final Map<List<Integer>, Double> given = new HashMap<>();

  private CapacityTable(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Where no unit time is given a unit takes 1, so a capacity that is no time is an amount. */
  static void read(
      Sheet sheet, boolean hasUnitTimes, Calendar calendar, int[] plants, Draft draft) {
    boolean isAmount =
        !hasUnitTimes
            && sheet
                .statedUnit(CAPACITY)
                .filter(unit -> Quantity.AMOUNT.accepts(unit.kind()) || unit.kind() == Kind.COUNT)
                .isPresent();
    Column capacity =
        isAmount ? CAPACITY.measuring(Quantity.AMOUNT.per(Quantity.PERIOD)) : CAPACITY;
    CapacityTable table = new CapacityTable(sheet);
    Calendar.leaveOutSubtotals(sheet);
    sheet.forEach(
        row -> {
          int plant = row.has(PLANT) ? row.indexIn(PLANT, draft.sites()) : ALL;
          for (int period :
              row.has(PERIOD) || row.has(Calendar.YEAR) ? calendar.covered(row) : new int[] {ALL}) {
            if (table.given.put(List.of(plant, period), row.nonNegative(capacity)) != null
                && row.isSound()) {
              row.fault(CAPACITY, "is a second capacity for the same plant and period; keep one");
            }
          }
        });
    for (int plant : plants) {
      draft.setCapacity(
          plant,
          IntStream.range(0, draft.periods().count())
              .mapToDouble(period -> table.of(plant, period, draft))
              .toArray());
    }
  }

  private double of(int plant, int period, Draft draft) {
    return Stream.of(
            List.of(plant, period), List.of(plant, ALL), List.of(ALL, period), List.of(ALL, ALL))
        .map(given::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s gives no capacity for %s in period %s; add a row for it, or check the plant's spelling"
                        .formatted(
                            sheet.name(),
                            Words.quote(draft.sites().get(plant)),
                            draft.periods().cell(period))));
  }
}

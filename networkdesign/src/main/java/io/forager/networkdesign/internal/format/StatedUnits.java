package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.LENGTH_UNIT;
import static io.forager.networkdesign.internal.format.Schemas.SPEED_UNIT;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Phrase;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.internal.unit.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The units of figures whose headers state none, from GMNS's config table or from the caller.
 *
 * @param speed the length in the unit of speeds, which are per hour
 */
public record StatedUnits(Optional<Unit> length, Optional<Unit> speed, Optional<Unit> time) {
  /** Nothing is stated. */
  public static final StatedUnits NONE =
      new StatedUnits(Optional.empty(), Optional.empty(), Optional.empty());

  private static final String LENGTHS = "use mile, km, meter or foot, and mph or kph";

  /** The unit of length in a word such as "ft" or "mph". */
  public static Optional<Unit> lengthIn(String what, String word) {
    return Optional.of(length(word).orElseThrow(() -> unknown(what, word, LENGTHS)));
  }

  /** The unit of time in a word such as "min". */
  public static Optional<Unit> timeIn(String what, String word) {
    return Optional.of(
        Phrase.known(word, Quantity.TIME)
            .filter(phrase -> phrase.per().isEmpty())
            .map(Phrase::unit)
            .filter(unit -> unit.kind() == Kind.TIME)
            .orElseThrow(() -> unknown(what, word, "use s, min or h")));
  }

  /** The unit of the links' times, which is the minute from now on if none has been stated. */
  static Unit settleTime(Receipt receipt) {
    Unit unit = receipt.units().of(Quantity.TIME).map(Units.Choice::unit).orElse(Unit.MINUTE);
    receipt.units().fix(Quantity.TIME, unit);
    return unit;
  }

  /** Says that the links' times are taken as minutes, if a further table's must be converted. */
  static void admitMinutes(Receipt receipt) {
    if (receipt.units().of(Quantity.TIME).isEmpty()) {
      receipt.assumed("", "", "the links' times are in minutes; --time-unit names another unit");
    }
  }

  static StatedUnits read(Sheet config) {
    List<StatedUnits> rows = new ArrayList<>();
    config
        .requireRows()
        .forEach(
            row ->
                rows.add(
                    new StatedUnits(
                        unit(row, LENGTH_UNIT), unit(row, SPEED_UNIT), Optional.empty())));
    return rows.get(rows.size() - 1);
  }

  /** These units, and where one is missing that of the others. */
  StatedUnits over(StatedUnits others) {
    return new StatedUnits(
        length.or(others::length), speed.or(others::speed), time.or(others::time));
  }

  private static Optional<Unit> unit(Row row, Column column) {
    String word = new Cells(row, true).text(column);
    if (!word.isEmpty() && length(word).isEmpty()) {
      row.fault(column, "is no known unit; " + LENGTHS);
    }
    return length(word);
  }

  private static Optional<Unit> length(String word) {
    return Phrase.known(word, Quantity.LENGTH)
        .filter(phrase -> phrase.per().stream().allMatch(Unit.HOUR::equals))
        .map(Phrase::unit)
        .filter(known -> known.kind() == Kind.LENGTH);
  }

  private static InputException unknown(String what, String word, String cure) {
    return new InputException(what + " is " + Words.quote(word) + ", which is not known; " + cure);
  }
}

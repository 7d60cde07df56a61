package io.forager.pmedian.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Kind;
import io.forager.core.table.ReadOptions;
import java.util.List;
import java.util.Optional;

/** A table of pairs or roads, and the one of its columns that says how far apart places are. */
record Measured(Sheet sheet, Column value) {
  /** Where a table has a time beside its usual column, the caller's measure picks one. */
  static Measured read(RawTable table, TableSchema schema, Column usual, Receipt receipt) {
    Optional<ReadOptions.Measure> asked = receipt.options().measure();
    boolean byTime = asked.equals(Optional.of(ReadOptions.Measure.TIME));
    TableSchema both = schema.longOnly().and(List.of(Schemas.TIME));
    if (table.fits(both) && table.peek(both).has(Schemas.TIME) && !isRenamed(usual, receipt)) {
      Column idle = byTime ? usual : Schemas.TIME;
      Sheet sheet =
          table.read(both.changing(column -> column.equals(idle) ? column.asDerived() : column));
      if (asked.isEmpty()) {
        receipt.assumed(
            sheet.name(), "", sheet.title(usual) + " counts, unless --by time is given");
      }
      return new Measured(sheet, byTime ? Schemas.TIME : usual);
    }
    Sheet sheet = table.read(schema);
    Kind other = byTime ? Kind.LENGTH : Kind.TIME;
    if (asked.isPresent()
        && sheet.statedUnit(usual).filter(unit -> unit.kind() == other).isPresent()) {
      throw new InputException(
          "%s has only figures in %s; give the %s too, or leave --by out"
              .formatted(
                  sheet.name(),
                  sheet.statedUnit(usual).orElseThrow(),
                  byTime ? "times" : "distances"));
    }
    return new Measured(sheet, usual);
  }

  private static boolean isRenamed(Column usual, Receipt receipt) {
    return receipt.options().columns().keySet().stream()
        .anyMatch(name -> Names.same(name.substring(name.indexOf('.') + 1), usual.name()));
  }
}

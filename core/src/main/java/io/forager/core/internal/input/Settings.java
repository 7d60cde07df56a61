package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Phrase;
import io.forager.core.internal.unit.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a table of names and values on its side, so that each setting reads as a column. */
final class Settings {
  private static final Column NAME =
      Column.text("setting").or("name", "parameter", "key").required();
  private static final Column VALUE = Column.text("value").required();
  private static final Column UNIT = Column.text("unit").or("units", "uom");

  private Settings() {}

  static TableSchema rowsOf(TableSchema schema) {
    return TableSchema.of(schema.name(), NAME, VALUE, UNIT).totals(TableSchema.Totals.KEPT);
  }

  static Sheet transpose(Sheet rows, TableSchema schema) {
    int besideValue = rows.header.position(VALUE) + 1;
    if (!rows.has(UNIT)
        && besideValue < rows.header.titles.size()
        && rows.header.titles.get(besideValue).text().isEmpty()) {
      rows.header.place(UNIT, besideValue);
    }
    List<String> titles = new ArrayList<>();
    List<String> values = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    rows.forEach(
        row -> {
          // Without a title, the cell beside a value may as well hold a remark.
          boolean hasUnit =
              row.has(UNIT)
                  && (!rows.writtenTitle(UNIT).isEmpty()
                      || Phrase.known(row.cell(UNIT), Quantity.AMOUNT).isPresent());
          titles.add(row.text(NAME) + (hasUnit ? " (" + row.text(UNIT) + ")" : ""));
          values.add(row.text(VALUE, ""));
          lines.add(row.lineNumber());
        });
    Grid.Builder cells = new Grid.Builder(0);
    for (List<String> line : List.of(titles, values)) {
      line.forEach(cells::add);
      // A row of empty cells would be dropped.
      cells.add("-");
      cells.endRow(0);
    }
    Header header =
        new Header(
            cells.build(rows.name(), rows.header.grid.origin()),
            0,
            titles.stream().map(Title::of).toList(),
            schema,
            schema.columns(),
            Requests.of(rows.receipt));
    requireKnown(header, lines);
    return Sheet.ofSettings(header, schema, rows.receipt, lines);
  }

  private static void requireKnown(Header header, List<Integer> lines) {
    String file = header.grid.name();
    List<String> faults = new ArrayList<>();
    IntStream.range(0, lines.size())
        .filter(header::isSpare)
        .limit(Sheet.MOST_FAULTS)
        .forEach(
            at ->
                faults.add(
                    file
                        + ", row "
                        + lines.get(at)
                        + ": "
                        + objection(header, header.titles.get(at))));
    header.wanted().stream()
        .filter(setting -> setting.isRequired() && !header.has(setting))
        .forEach(
            setting ->
                faults.add(file + " has no setting " + setting.name() + "; add a row for it"));
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
  }

  private static String objection(Header header, Title title) {
    boolean repeated =
        header.wanted().stream()
            .anyMatch(
                setting ->
                    title.namesWithUnit(setting)
                        || setting.names().stream().anyMatch(title::isCalled));
    List<String> known = header.wanted().stream().filter(Column::isRead).map(Column::name).toList();
    return Words.quote(title.text())
        + (repeated
            ? " has a second row; keep one"
            : " is not a setting here; " + Words.suggest(title.stem(), known));
  }
}

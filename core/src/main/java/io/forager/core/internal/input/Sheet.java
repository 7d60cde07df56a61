package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Phrase;
import io.forager.core.internal.unit.Unit;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table under its header, seen as rows of the long layout whatever its own is. Reading its rows
 * gathers their faults, and reports them together. A column counts as used once a cell of it is.
 */
public final class Sheet {
  static final int MOST_FAULTS = 20;

  final Header header;
  final TableSchema schema;
  final Receipt receipt;
  final Conventions conventions;

  /** The grid's rows that hold data. */
  final int[] rows;

  private final List<Field> fields;
  private final Set<String> faults = new LinkedHashSet<>();

  /** Where each setting stood before its table was turned; empty for other tables. */
  private final List<Integer> settingLines;

  private @Nullable Crosstab crosstab;
  private boolean shapeChecked;
  private @Nullable Column lastAsked;
  private @Nullable Field lastFound;

  private Sheet(Header header, TableSchema schema, Receipt receipt, List<Integer> settingLines) {
    this.header = header;
    this.schema = schema;
    this.receipt = receipt;
    this.settingLines = settingLines;
    rows = TotalsRows.dataRows(header, schema.totals(), receipt);
    conventions = new Conventions(header.grid, header.row, rows, receipt);
    fields =
        IntStream.range(0, header.titles.size())
            .mapToObj(at -> new Field(at, header.titles.get(at)))
            .toList();
  }

  static Sheet under(HeaderSearch.Found found, TableSchema schema, Receipt receipt) {
    Sheet sheet = new Sheet(found.header(), schema, receipt, List.of());
    sheet.crosstab = found.isCrosstab() ? new Crosstab(sheet) : null;
    SheetAudit.open(sheet);
    return sheet;
  }

  static Sheet ofSettings(Header header, TableSchema schema, Receipt receipt, List<Integer> lines) {
    Sheet sheet = new Sheet(header, schema, receipt, lines);
    sheet.shapeChecked = true;
    SheetAudit.open(sheet);
    return sheet;
  }

  /** What messages call this table. */
  public String name() {
    return header.grid.name();
  }

  /** The account of its reading. */
  public Receipt receipt() {
    return receipt;
  }

  /** The number of data rows in the file. */
  public int size() {
    return rows.length;
  }

  /** Whether it numbers its places from 1, in the order of other tables, since it knows no ids. */
  public boolean numbersItsPlaces() {
    return header.grid.origin() == Grid.Origin.ROUTER;
  }

  /** Whether the table has this column. */
  public boolean has(Column column) {
    return header.has(column) || isAcross(column) || isValue(column);
  }

  /** The header of a column as the user wrote it; the declared name if there is none. */
  public String title(Column column) {
    Field field = field(column);
    return field == null || field.title.text().isEmpty() ? column.name() : field.title.text();
  }

  /** The corner of a matrix, or the title of any column, exactly: empty if the cell is. */
  public String writtenTitle(Column column) {
    Field field = field(column);
    return field == null ? "" : field.title.text();
  }

  /** The titles that no declared column has taken: for a reader that asks for what it finds. */
  public List<String> spareTitles() {
    return fields.stream()
        .filter(field -> header.isSpare(field.position) && !field.title.text().isEmpty())
        .map(field -> field.title.text())
        .toList();
  }

  /** The first column that no declared one has taken and that holds this text in some row. */
  public Optional<String> spareTitleHolding(String text) {
    return fields.stream()
        .filter(field -> header.isSpare(field.position))
        .filter(
            field ->
                Arrays.stream(rows)
                    .anyMatch(row -> header.grid.cell(row, field.position).equalsIgnoreCase(text)))
        .map(Field::label)
        .findFirst();
  }

  /** The unit that a column's header states, or a matrix's corner. */
  public Optional<Unit> statedUnit(Column column) {
    boolean inCorner = isValue(column) && schema.layout() != TableSchema.Layout.WIDE;
    Field field = field(inCorner ? schema.down() : column);
    if (field == null) {
      return Optional.empty();
    }
    return column
        .dimension()
        .map(inCorner ? field.title::cornerUnit : field.title::unit)
        .map(Phrase::unit);
  }

  /** The different texts in a column, for a look at a table; faults are left to the reading. */
  public Set<String> distinct(Column column) {
    int position = header.position(column);
    return Arrays.stream(rows)
        .mapToObj(row -> CsvText.restore(header.grid.cell(row, position)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The columns across the top, if the table is wide or a matrix. */
  public Optional<Crosstab> crosstab() {
    return Optional.ofNullable(crosstab);
  }

  /** Refuses a table that has a header and nothing under it. */
  public Sheet requireRows() {
    if (rows.length == 0) {
      throw new InputException(
          name() + " has a header but no rows; add the data, and check that the file is complete");
    }
    return this;
  }

  /** Says what follows from not reading a column, if it is there: "the tolls change nothing". */
  public void leaveOut(Column column, String consequence) {
    Field field = field(column);
    if (field != null) {
      field.used = false;
      Optional.ofNullable(field.meter).ifPresent(Meter::overrule);
      field.consequence = consequence;
    }
  }

  /** Warns that a column's bare figures were read in another unit than the problem's. */
  public void reinterpret(Column column, String assumption, String cure) {
    Field field = field(column);
    if (field != null && field.meter != null) {
      field.meter.overrule();
      receipt.doubt(name(), subject(field), assumption, cure);
    }
  }

  /** Lists an assumption about this table that may well be wrong, and warns of it. */
  public void doubt(String assumption, String cure) {
    receipt.doubt(name(), "", assumption, cure);
  }

  /**
   * Hands over each row, then throws one error for up to twenty faults. An {@link InputException}
   * from the reader, such as a builder's, becomes a fault of its row.
   */
  public void forEach(Consumer<Row> reader) {
    forEach(reader, schema.layout() == TableSchema.Layout.WIDE);
  }

  /** The same, but with a row for an empty cell of a wide table too. */
  public void forEachCell(Consumer<Row> reader) {
    forEach(reader, false);
  }

  private void forEach(Consumer<Row> reader, boolean skipsEmpty) {
    RowShapes shapes = shapeChecked ? null : new RowShapes(this);
    for (int index = 0; index < rows.length && faults.size() <= MOST_FAULTS; index++) {
      if (shapes != null && !shapes.isSound(index)) {
        continue;
      }
      if (crosstab == null) {
        read(new Row(this, index, null), reader);
        continue;
      }
      for (Field cell : crosstab.fields()) {
        cell.used = true;
        if (!skipsEmpty || !header.grid.isEmpty(rows[index], cell.position)) {
          read(new Row(this, index, cell), reader);
        }
      }
    }
    if (!faults.isEmpty()) {
      String more =
          faults.size() > MOST_FAULTS
              ? "\n" + name() + ": there are more faults; correct these and run again"
              : "";
      throw new InputException(
          faults.stream().limit(MOST_FAULTS).collect(Collectors.joining("\n")) + more);
    }
    shapeChecked = true;
  }

  List<Field> fields() {
    return fields;
  }

  Field field(int position) {
    return fields.get(position);
  }

  @Nullable Field field(Column column) {
    // Reading one cell asks for its column several times in a row.
    if (!column.equals(lastAsked)) {
      int position = header.position(column);
      lastAsked = column;
      lastFound = position == Header.ABSENT ? null : fields.get(position);
    }
    return lastFound;
  }

  /** Makes it as if the table lacked a column. */
  void release(Column column) {
    header.release(column);
    lastAsked = null;
  }

  boolean isAcross(Column column) {
    return crosstab != null && column.name().equals(schema.across().name());
  }

  boolean isValue(Column column) {
    return crosstab != null && column.name().equals(schema.value().name());
  }

  /** What the receipt calls a field, such as "column cost" or "setting speed". */
  String subject(Field field) {
    return (isSettings() ? "setting " : "column ") + field.label();
  }

  boolean isSettings() {
    return schema.layout() == TableSchema.Layout.SETTINGS;
  }

  /** The line of a cell, as an editor shows it. */
  int lineNumber(int row, @Nullable Field field) {
    return isSettings() && field != null
        ? settingLines.get(field.position)
        : header.grid.lineNumber(row);
  }

  /** The meter of a field; the cells of a crosstab share the unit of its corner or their title. */
  Meter meter(Field field, Column column, Dimension dimension) {
    Meter meter = field.meter;
    if (meter == null || !meter.dimension.equals(dimension)) {
      boolean cell = isValue(column);
      Phrase unit = cell ? cellUnit(field, dimension) : field.title.unit(dimension);
      meter = new Meter(dimension, unit, receipt, name(), cell ? "the cells" : subject(field));
      field.meter = meter;
    }
    return meter;
  }

  void addFault(String fault) {
    faults.add(fault);
  }

  private Phrase cellUnit(Field field, Dimension dimension) {
    return schema.layout() == TableSchema.Layout.WIDE
        ? field.title.knownUnit(dimension).orElse(Phrase.NONE)
        : field(header.position(schema.down())).title.cornerUnit(dimension);
  }

  private static void read(Row row, Consumer<Row> reader) {
    try {
      reader.accept(row);
    } catch (InputException e) {
      // After a fault the row yields stand-ins, and errors that those cause say nothing new.
      if (row.isSound()) {
        row.fault(String.valueOf(e.getMessage()));
      }
    }
  }
}

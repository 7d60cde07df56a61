package io.forager.core.internal.input;

import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.unit.Phrase;
import io.forager.core.internal.unit.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns of a wide table or a matrix whose titles are values: periods, or sites. Columns of
 * totals and of text are not among them, and a reader may leave out more.
 */
public final class Crosstab {
  private static final Pattern TOTAL_WORD =
      Pattern.compile("(?i).*\\b(?:(?:sub)?totals?|sum|summe|gesamt|ytd|average|avg)\\b.*");

  private static final String TOTALS = "its totals count for nothing";

  /** A title such as "Level 2", whose number counts no periods. */
  private static final Pattern NUMBERED_ATTRIBUTE =
      Pattern.compile(
          "(?i)(?:level|category|group|class|family|description|name|text|note|comment|address|attribute)["
              + " _-]?\\d");

  private final Sheet sheet;
  private final List<Field> fields = new ArrayList<>();

  Crosstab(Sheet sheet) {
    this.sheet = sheet;
    Header header = sheet.header;
    boolean wide = sheet.schema.layout() == TableSchema.Layout.WIDE;
    Set<String> titles = new HashSet<>();
    for (int at = wide ? 0 : header.position(sheet.schema.down()); at < header.width(); at++) {
      Field field = sheet.field(at);
      String title = field.title.text();
      if (!header.isSpare(at) || title.isEmpty()) {
        continue;
      }
      if (!titles.add(title)) {
        throw header.twice(field.title);
      }
      // A site may be called Total Garage, and no period is.
      if ((wide ? TOTAL_WORD : TableSchema.TOTALS_LABEL).matcher(title).matches()) {
        field.consequence = TOTALS;
      } else if (!holdsText(field)) {
        fields.add(field);
      }
    }
  }

  /** The titles, from left to right. */
  public List<String> titles() {
    return fields.stream().map(field -> field.title.text()).toList();
  }

  /** Whether a column is, in every row, the sum of these others. */
  public boolean addsUp(String title, List<String> parts) {
    Field total = named(List.of(title)).get(0);
    List<Field> addends = named(parts);
    return addsUp(total, addends, false) || addsUp(total, addends, true);
  }

  /** Takes a declared column's place away if it holds the rows' totals, as a last "Year" may. */
  public void leaveOutIfTotal(Column column) {
    Field field = sheet.field(column);
    if (field != null
        && fields.size() > 1
        && (addsUp(field, fields, false) || addsUp(field, fields, true))) {
      field.consequence = TOTALS;
      sheet.release(column);
    }
  }

  /** Takes a column out, saying what follows, such as "the quarter is not counted twice". */
  public void leaveOut(String title, String consequence) {
    named(List.of(title)).forEach(field -> field.consequence = consequence);
    fields.removeIf(field -> field.title.text().equals(title));
  }

  List<Field> fields() {
    return fields;
  }

  private List<Field> named(List<String> titles) {
    return fields.stream().filter(field -> titles.contains(field.title.text())).toList();
  }

  private boolean addsUp(Field total, List<Field> addends, boolean decimalComma) {
    Grid grid = sheet.header.grid;
    return Arrays.stream(sheet.rows)
        .allMatch(
            row ->
                TotalsRows.agree(
                    addends.stream()
                        .mapToDouble(
                            field -> TotalsRows.value(grid.cell(row, field.position), decimalComma))
                        .sum(),
                    TotalsRows.value(grid.cell(row, total.position), decimalComma)));
  }

  /** A title with a digit may be a period's, whose bad cells must be refused and not skipped. */
  private boolean holdsText(Field field) {
    Supplier<Stream<String>> cells =
        () ->
            Arrays.stream(sheet.rows).mapToObj(row -> sheet.header.grid.cell(row, field.position));
    String title = field.title.text();
    return (title.chars().noneMatch(Character::isDigit)
            || NUMBERED_ATTRIBUTE.matcher(title).matches())
        && cells.get().noneMatch(cell -> isFigure(cell) || Row.saysNoRoute(cell))
        && cells
            .get()
            .anyMatch(cell -> cell.chars().anyMatch(Character::isLetter) && !cell.startsWith("#"));
  }

  private static boolean isFigure(String cell) {
    Numerals.Measured parts = Numerals.split(cell);
    return !Double.isNaN(Moments.clockHours(cell))
        || (parts.numeral().chars().anyMatch(Character::isDigit)
            && (parts.unit().isEmpty() || Phrase.known(parts.unit(), Quantity.AMOUNT).isPresent()));
  }
}

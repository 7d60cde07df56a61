package io.forager.core.internal.input;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.receipt.Flags;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.table.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Accounts for every column of a sheet: used, left out on request, empty, or not read. */
final class SheetAudit {
  private static final int LONGEST_CHANCE_WORD = 4;
  private static final Pattern OF_UNITS =
      Pattern.compile("units?|uom|unitofmeasure(?:ment)?|einheit|currency|ccy");

  private final Sheet sheet;
  private final Header header;
  private final Receipt receipt;
  private final Requests requests;

  private SheetAudit(Sheet sheet) {
    this.sheet = sheet;
    header = sheet.header;
    receipt = sheet.receipt;
    requests = Requests.of(receipt);
  }

  /** Notes the requests that a new sheet has honoured, and books its audit for the end. */
  static void open(Sheet sheet) {
    SheetAudit audit = new SheetAudit(sheet);
    audit.noteRequests();
    sheet.receipt.atFinish(audit::close);
    for (Column column : sheet.header.wanted()) {
      if (column.type() == Column.Type.ID && sheet.header.has(column)) {
        LookAlikes.of(sheet.receipt)
            .watch(column.subject(), sheet.header.grid, sheet.rows, sheet.header.position(column));
      }
    }
  }

  private void noteRequests() {
    requests.saw(header.wanted(), header.titles.stream().map(Title::text).toList());
    for (Column column : header.wanted()) {
      requests
          .header(sheet.schema, column)
          .filter(
              named ->
                  header.has(column)
                      && header.titles.get(header.position(column)).isCalled(named.getValue()))
          .ifPresent(named -> requests.honouredColumn(named.getKey()));
    }
    for (Field field : sheet.fields()) {
      ignoring(field).ifPresent(requests::honouredIgnore);
    }
  }

  /** A column without a title is known by its number. */
  private Optional<String> ignoring(Field field) {
    return requests.ignoring(
        sheet.schema, field.title.text().isEmpty() ? Title.of(field.label()) : field.title);
  }

  private void close() {
    if (!sheet.isSettings()) {
      receipt.used(
          sheet.name(),
          "",
          "table " + sheet.schema.name() + ", " + Words.count(sheet.size(), "row"));
    }
    if (header.row > 0) {
      receipt.ignored(sheet.name(), Words.count(header.row, "row") + " above the header", "");
    }
    Map<Integer, Column> declared = new HashMap<>();
    sheet.schema.columns().forEach(column -> declared.putIfAbsent(header.position(column), column));
    sheet.crosstab().ifPresent(this::listCrosstab);
    List<Field> unknown = new ArrayList<>();
    for (Field field : allFields()) {
      Optional<Column> column = Optional.ofNullable(declared.get(field.position));
      if (field.used) {
        column.ifPresent(known -> listUsed(field, known));
      } else if (!isExcused(field, column) && !isExplained(field, column)) {
        unknown.add(field);
      }
    }
    warnOf(unknown);
  }

  /** The rows of a workbook may run on past its header. */
  private List<Field> allFields() {
    int widest =
        sheet.isSettings() ? 0 : Arrays.stream(sheet.rows).map(header.grid::width).max().orElse(0);
    List<Field> all = new ArrayList<>(sheet.fields());
    IntStream.range(all.size(), widest).forEach(at -> all.add(new Field(at, Title.of(""))));
    return all;
  }

  private void listCrosstab(Crosstab crosstab) {
    receipt.used(
        sheet.name(),
        "columns " + Words.list(crosstab.titles()),
        sheet.schema.value().name() + " by " + sheet.schema.across().name());
  }

  private void listUsed(Field field, Column column) {
    receipt.used(sheet.name(), sheet.subject(field), column.name());
    if (!field.gaps.isEmpty() && !isEmpty(field)) {
      List<String> lines =
          field.gaps.stream()
              .mapToObj(row -> Integer.toString(sheet.lineNumber(row, field)))
              .toList();
      receipt.doubt(
          sheet.name(),
          sheet.subject(field),
          "the empty cell in %s %s is taken as %s"
              .formatted(
                  lines.size() == 1 ? "row" : "rows",
                  Words.list(lines),
                  Words.number(field.gapFiller)),
          "fill it in");
    }
  }

  /** Lists a column that needs no warning, and says whether it is one. */
  private boolean isExcused(Field field, Optional<Column> column) {
    String subject = sheet.subject(field);
    if (ignoring(field).isPresent()) {
      receipt.ignored(sheet.name(), subject, "");
    } else if (column.filter(known -> known.type() == Column.Type.DERIVED).isPresent()) {
      receipt.used(sheet.name(), subject, "known, and not needed");
    } else if (!isEmpty(field)) {
      return false;
    } else if (!field.title.text().isEmpty()) {
      receipt.used(sheet.name(), subject, "empty");
    }
    return true;
  }

  /** Warns of a column of which there is something to say, and says whether it is one. */
  private boolean isExplained(Field field, Optional<Column> column) {
    String subject = sheet.subject(field);
    String consequence =
        field.consequence.isEmpty() ? consequence(field, column) : field.consequence;
    if (!consequence.isEmpty() || column.isPresent()) {
      receipt.notRead(
          sheet.name(),
          subject,
          consequence,
          "--ignore " + Flags.quote(field.label()) + " leaves it out");
      return true;
    }
    Optional<Column> meant =
        absent().stream().filter(lacking -> Header.isSlipOf(field.title, lacking)).findFirst();
    if (meant.isPresent()) {
      String quoted = "column " + Words.quote(field.label());
      String cure = "did you mean " + Words.quote(meant.get().name()) + "?";
      // "gate" is one slip from "date", and yet a word of its own.
      if (field.title.stemKey().length() > LONGEST_CHANCE_WORD) {
        receipt.requireListener(sheet.name() + ": " + quoted + " is not read; " + cure);
      }
      receipt.add(Reading.Kind.NOT_READ, sheet.name(), subject, "");
      receipt.warn(
          "%s: %s is not read; %s %s"
              .formatted(
                  sheet.name(),
                  quoted,
                  cure,
                  Flags.reading("--column", List.of(meant.get().name()), field.label())));
    }
    return meant.isPresent();
  }

  /** That of an unread column whose name the title has or begins with, as "Lead time days" does. */
  private String consequence(Field field, Optional<Column> column) {
    if (column.isEmpty() && OF_UNITS.matcher(field.title.key()).matches()) {
      return "no figure is converted by it";
    }
    return column
        .or(
            () ->
                header.wanted().stream()
                    .filter(field.title::beginsWithANameOf)
                    .filter(known -> !known.isRead())
                    .findFirst())
        .filter(known -> known.type() == Column.Type.UNREAD)
        .map(Column::subject)
        .orElse("");
  }

  private void warnOf(List<Field> unknown) {
    if (unknown.isEmpty()) {
      return;
    }
    unknown.forEach(
        field -> receipt.add(Reading.Kind.NOT_READ, sheet.name(), sheet.subject(field), ""));
    List<String> labels = unknown.stream().map(Field::label).toList();
    boolean single = labels.size() == 1;
    receipt.warn(
        "%s: %s %s %s not read; %s--ignore %s out"
            .formatted(
                sheet.name(),
                single ? "column" : "columns",
                Words.list(labels),
                single ? "is" : "are",
                offer(unknown),
                single ? Flags.quote(labels.get(0)) + " leaves it" : "HEADER leaves one"));
  }

  /** The flag that would read one of these columns, spelt out where a title says what it is. */
  private String offer(List<Field> unknown) {
    Set<String> possible = new LinkedHashSet<>();
    for (Field field : unknown) {
      for (Column column : absent().stream().filter(lacking -> couldBe(field, lacking)).toList()) {
        if (field.title.mentions(column)) {
          return Flags.reading("--column", List.of(column.name()), field.label()) + ", and ";
        }
        possible.add(column.name());
      }
    }
    if (possible.isEmpty()) {
      return "";
    }
    return unknown.size() == 1
        ? Flags.reading("--column", possible, unknown.get(0).label()) + ", and "
        : "--column NAME=HEADER reads one, and ";
  }

  private List<Column> absent() {
    return header.wanted().stream()
        .filter(column -> column.isRead() && !header.has(column))
        .filter(column -> !isSecondPosition(column))
        .toList();
  }

  /** Beside lat and lon, nobody is looking for x. */
  private boolean isSecondPosition(Column column) {
    return Coordinates.includes(column) && Coordinates.ALL.stream().filter(header::has).count() > 1;
  }

  /** Figures are offered to columns of numbers, and words to the others. */
  private boolean couldBe(Field field, Column column) {
    Grid grid = header.grid;
    boolean figures =
        Arrays.stream(sheet.rows)
            .filter(row -> !grid.isEmpty(row, field.position))
            .limit(1)
            .anyMatch(row -> Figures.isNumeral(grid.cell(row, field.position)));
    return !field.title.text().isEmpty() && figures == (column.type() == Column.Type.NUMBER);
  }

  private boolean isEmpty(Field field) {
    return Arrays.stream(sheet.rows).allMatch(row -> header.grid.isEmpty(row, field.position));
  }
}

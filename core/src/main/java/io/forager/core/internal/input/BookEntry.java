package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.grid.TextGrids;
import io.forager.core.internal.grid.Workbooks;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.InputFile;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of a folder or a sheet of a workbook, and whether anybody has read it. */
final class BookEntry {
  private static final Pattern TABLE_FILE =
      Pattern.compile("(?i)(.+)\\.(?:csv|tsv|txt|xlsx|geojson|json)(?:\\.gz)?");

  /** What lies beside data and is meant for people. */
  private static final Pattern PROSE =
      Pattern.compile("(?i)(?:read ?me|licen[cs]e)(?:\\..*)?|.*\\.(?:md|html|pdf|png|jpe?g|svg)");

  private static final Pattern JSON_TABLE =
      Pattern.compile(
          "\"(?:FeatureCollection\"|(?:features|sources|destinations)\"\\s*:\\s*\\[|(?:durations|distances)\"\\s*:\\s*\\[\\s*\\[)");

  private final Form form;
  private final String name;
  private final String label;
  private final Function<BookEntry, RawTable> opener;
  private BooleanSupplier wasOpenedElsewhere = () -> false;
  private @Nullable RawTable table;
  private boolean lookedAt;
  private boolean read;
  private String consequence = "";

  private enum Form {
    TABLE("table"),
    SHEET("sheet"),
    HIDDEN_SHEET("hidden sheet"),
    FILE("file"),
    FOLDER("folder");

    final String noun;

    Form(String noun) {
      this.noun = noun;
    }
  }

  private BookEntry(Form form, String name, String label, Function<BookEntry, RawTable> opener) {
    this.form = form;
    this.name = name;
    this.label = label;
    this.opener = opener;
  }

  static BookEntry of(Path file, Receipt receipt) {
    String label = String.valueOf(file.getFileName());
    Matcher table = TABLE_FILE.matcher(label);
    Form form =
        Files.isDirectory(file)
            ? Form.FOLDER
            : table.matches() && !isOtherJson(file) ? Form.TABLE : Form.FILE;
    BookEntry entry =
        new BookEntry(
            form,
            form == Form.TABLE ? table.group(1) : label,
            label,
            self -> self.open(file, receipt));
    entry.wasOpenedElsewhere = () -> receipt.wasOpened(file);
    return entry;
  }

  static BookEntry of(TextFile file, Receipt receipt) {
    String label = Receipt.shortName(file.name());
    return new BookEntry(
        Form.TABLE, label.replaceFirst("\\.csv$", ""), label, self -> self.open(file, receipt));
  }

  static BookEntry of(Workbooks.Worksheet sheet, Receipt receipt) {
    return new BookEntry(
        sheet.isHidden() ? Form.HIDDEN_SHEET : Form.SHEET,
        sheet.name(),
        sheet.name(),
        self ->
            new RawTable(
                sheet.grid().name(), List.of(sheet.grid()), receipt, grid -> self.markRead()));
  }

  /** The name without an extension. */
  String name() {
    return name;
  }

  /** The name as the folder or the workbook shows it. */
  String label() {
    return label;
  }

  String subject() {
    return form.noun + " " + label;
  }

  boolean isCalled(String wanted) {
    return Names.same(name, wanted) || Names.same(label, Receipt.shortName(wanted));
  }

  /** Whether it is found by its name alone. */
  boolean isTable() {
    return form == Form.TABLE || form == Form.SHEET;
  }

  boolean isJson() {
    return form == Form.TABLE && label.toLowerCase(Locale.ROOT).matches(".*json(?:\\.gz)?");
  }

  /**
   * GeoJSON may be a mere backdrop for a map, whatever its name. So a file that cannot be read is
   * refused only as a table of places, and is otherwise left out with the reason.
   */
  boolean couldHold(TableSchema schema) {
    try {
      return !isJson() || table().fits(schema);
    } catch (InputException refusal) {
      boolean isGeoJson = label.toLowerCase(Locale.ROOT).contains(".geojson");
      if (!isGeoJson || schema.columns().stream().anyMatch(Coordinates::includes)) {
        throw refusal;
      }
      leaveOut(String.valueOf(refusal.getMessage()));
      return false;
    }
  }

  boolean canBeNamed() {
    return isTable() || form == Form.HIDDEN_SHEET;
  }

  boolean holdsNoData() {
    return form == Form.FOLDER || PROSE.matcher(label).matches();
  }

  RawTable table() {
    if (table == null) {
      lookedAt = true;
      table = opener.apply(this);
    }
    return table;
  }

  void markRead() {
    read = true;
  }

  /** A table that was only looked at does not count. */
  boolean wasRead() {
    return read || (!lookedAt && wasOpenedElsewhere.getAsBoolean());
  }

  void leaveOut(String whatFollows) {
    consequence = whatFollows;
  }

  String consequence() {
    return consequence;
  }

  /** Such as a result, or the settings of another program. */
  private static boolean isOtherJson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
        && !JSON_TABLE.matcher(InputFile.opening(file)).find();
  }

  private RawTable open(Path file, Receipt receipt) {
    if (InputFile.isWorkbook(file)) {
      // Its own sheets are accounted for one by one.
      markRead();
      return Input.open(file, receipt).table();
    }
    return open(TextFile.read(file, receipt), receipt);
  }

  private RawTable open(TextFile file, Receipt receipt) {
    return new RawTable(file.name(), List.of(TextGrids.read(file)), receipt, grid -> markRead());
  }
}

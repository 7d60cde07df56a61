package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.grid.Workbooks;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.InputFile;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a user gave to be read: a folder, a workbook or a text. Each view of it is made once. */
public final class Input {
  private final String name;
  private final Receipt receipt;
  private final Book book;
  private final boolean folder;
  private final @Nullable TextFile text;
  private final Map<Grid, BookEntry> sheets = new LinkedHashMap<>();
  private @Nullable RawTable table;

  private Input(
      String name,
      Receipt receipt,
      @Nullable TextFile text,
      boolean folder,
      List<BookEntry> entries) {
    this.name = name;
    this.receipt = receipt;
    this.text = text;
    this.folder = folder;
    book = new Book(name, entries, receipt);
  }

  /** Opens a path, whatever it holds. */
  public static Input open(Path path, Receipt receipt) {
    if (Files.isDirectory(path)) {
      List<BookEntry> files = list(path).stream().map(file -> BookEntry.of(file, receipt)).toList();
      return new Input(path.toString(), receipt, null, true, files);
    }
    return InputFile.isWorkbook(path)
        ? workbook(path, receipt)
        : of(TextFile.read(path, receipt), receipt);
  }

  /** A text in memory. */
  public static Input of(TextFile text, Receipt receipt) {
    return new Input(text.name(), receipt, text, false, List.of());
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** The account of its reading. */
  public Receipt receipt() {
    return receipt;
  }

  /** Whether it is a folder. */
  public boolean isFolder() {
    return folder;
  }

  /** Whether it is a folder or a workbook, and not a text. */
  public boolean isBook() {
    return text == null;
  }

  /** Its tables. A text has only those that the caller named. */
  public Book book() {
    return book;
  }

  /** Its tables, where a single file will not do. */
  public Book requireBook() {
    if (!isBook()) {
      throw new InputException(
          name + " is a single file; give a folder of CSV files or an .xlsx workbook");
    }
    return book;
  }

  /** Its text. */
  public TextFile text() {
    if (text == null) {
      throw new InputException(
          name + " is a " + (folder ? "folder" : "workbook") + "; a text file is needed here");
    }
    return text;
  }

  /** The one table that it is; of a workbook, the first sheet with the columns that are sought. */
  public RawTable table() {
    if (folder) {
      throw new InputException(name + " is a folder; give a file");
    }
    if (table == null) {
      table =
          text != null
              ? RawTable.of(text, receipt)
              : new RawTable(
                  name,
                  List.copyOf(sheets.keySet()),
                  receipt,
                  grid -> Optional.ofNullable(sheets.get(grid)).ifPresent(BookEntry::markRead));
    }
    return table;
  }

  /**
   * Reads it in the format that the caller named, or else in the first that fits, and says so.
   *
   * @param what it should be, such as "a fuzzy system"
   */
  public <T> T read(String what, List<Format<T>> formats) {
    Format<T> format = format(what, formats);
    receipt.used(name, "", "format " + format.name());
    return format.reader().apply(this);
  }

  /** The format that {@link #read} takes. */
  public <T> Format<T> format(String what, List<Format<T>> formats) {
    List<String> names = formats.stream().map(Format::name).toList();
    Optional<String> asked = receipt.options().format();
    if (asked.isPresent()) {
      return formats.stream()
          .filter(format -> Names.same(format.name(), asked.get()))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "--format is "
                          + Words.quote(asked.get())
                          + "; "
                          + Words.suggest(asked.get(), names)));
    }
    return formats.stream()
        .filter(format -> format.fits().test(this))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " is not "
                        + what
                        + "; give one of these formats: "
                        + formats.stream()
                            .map(format -> format.name() + " (" + format.shape() + ")")
                            .collect(Collectors.joining(", "))
                        + "; --format names one, and --column reads other headers"));
  }

  private static Input workbook(Path path, Receipt receipt) {
    List<Workbooks.Worksheet> all = Workbooks.read(path);
    receipt.opened(path);
    List<BookEntry> entries = all.stream().map(sheet -> BookEntry.of(sheet, receipt)).toList();
    Input input = new Input(path.toString(), receipt, null, false, entries);
    for (int place = 0; place < all.size(); place++) {
      BookEntry entry = entries.get(place);
      if (entry.isTable() && Requests.of(receipt).ignoring(entry::isCalled).isEmpty()) {
        input.sheets.put(all.get(place).grid(), entry);
      }
    }
    return input;
  }

  /** Hidden files and editors' lock files are nobody's data. */
  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !String.valueOf(file.getFileName()).matches("(?s)[.~].*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    }
  }
}

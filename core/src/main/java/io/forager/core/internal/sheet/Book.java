package io.forager.core.internal.sheet;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.InputFile;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A set of named tables: a folder of files, or one workbook with a sheet each. */
public final class Book {
  private static final Pattern TABLE_FILE =
      Pattern.compile("([^.~].*)\\.(csv|tsv|txt|xlsx)", Pattern.CASE_INSENSITIVE);

  private final String name;
  private final ReadOptions options;
  private final List<Entry> entries;

  private record Entry(String name, Supplier<RawTable> reader) {}

  private Book(String name, ReadOptions options, List<Entry> entries) {
    this.name = name;
    this.options = options;
    this.entries = entries;
  }

  /** Whether a path is a folder or a workbook, and not a single text file. */
  public static boolean isBook(Path path) {
    return Files.isDirectory(path) || InputFile.isWorkbook(path);
  }

  /** Opens a folder or a workbook. */
  public static Book open(Path path, ReadOptions options) {
    List<Entry> entries = new ArrayList<>();
    if (Files.isDirectory(path)) {
      for (Path file : list(path)) {
        Matcher table = TABLE_FILE.matcher(String.valueOf(file.getFileName()));
        if (table.matches()) {
          entries.add(new Entry(table.group(1), () -> RawTable.read(file, options)));
        }
      }
    } else if (InputFile.size(path) > 0 && InputFile.isWorkbook(path)) {
      Workbooks.read(path)
          .forEach(
              (sheet, grid) ->
                  entries.add(new Entry(sheet, () -> new RawTable(List.of(grid), options))));
    } else {
      throw new InputException(
          path + " is a single file; give a folder of CSV files or an .xlsx workbook");
    }
    return new Book(path.toString(), options, entries);
  }

  /** CSV texts in memory, such as a built-in example; each is known by its file name. */
  public static Book of(String name, List<TextFile> files, ReadOptions options) {
    return new Book(
        name,
        options,
        files.stream()
            .map(
                file ->
                    new Entry(
                        file.name().replaceAll(".*/|\\.csv$", ""),
                        () -> RawTable.of(file, options)))
            .toList());
  }

  /** What messages call this book. */
  public String name() {
    return name;
  }

  /** Whether there is a table with one of these names. */
  public boolean has(String... names) {
    return Arrays.stream(names).anyMatch(wanted -> !matching(wanted).isEmpty());
  }

  /** The table with the first of these names that there is. A misspelt one draws a warning. */
  public Optional<RawTable> find(String... names) {
    for (String wanted : names) {
      List<Entry> found = matching(wanted);
      if (found.size() > 1) {
        throw new InputException(
            name + " has " + found.size() + " tables called " + wanted + "; keep one");
      }
      if (!found.isEmpty()) {
        return Optional.of(found.get(0).reader().get());
      }
    }
    for (Entry entry : entries) {
      if (Words.slips(Names.key(entry.name()), Names.key(names[0])) == 1) {
        Names.warnOrRefuse(
            options,
            name
                + ": table "
                + Words.quote(entry.name())
                + " is not read; did you mean "
                + Words.quote(names[0])
                + "?");
      }
    }
    return Optional.empty();
  }

  /** A table that must be there, under one of these names. */
  public RawTable table(String... names) {
    if (!has(names)) {
      String present =
          entries.isEmpty() ? "none" : Words.list(entries.stream().map(Entry::name).toList());
      throw new InputException(
          name
              + " has no table "
              + Words.quote(names[0])
              + " (it has "
              + present
              + "); add "
              + names[0]
              + ".csv, or a sheet of that name");
    }
    return find(names).orElseThrow();
  }

  private List<Entry> matching(String wanted) {
    return entries.stream()
        .filter(entry -> Names.key(entry.name()).equals(Names.key(wanted)))
        .toList();
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    }
  }
}

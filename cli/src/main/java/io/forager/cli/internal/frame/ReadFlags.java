package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a file leaves ambiguous. */
final class ReadFlags {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 200,
      description = "Encoding of text files, if not UTF-8, UTF-16 or Windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 201,
      description = "Decimal mark, for values like 1,234.")
  private @Nullable String decimal;

  @Option(
      names = "--dates",
      paramLabel = "day-first|month-first",
      order = 202,
      description = "How to read dates like 01/02/2027.")
  private @Nullable String dates;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADER",
      order = 203,
      description = "Read one of Forager's columns from this header.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--table",
      paramLabel = "NAME=FILE",
      order = 204,
      description = "Read one of Forager's tables from this file or sheet.")
  private Map<String, String> tables = new LinkedHashMap<>();

  @Option(
      names = "--ignore",
      paramLabel = "NAME",
      order = 205,
      description = "Leave out this column, table or setting, without a warning.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 206,
      description = "The input's format, in place of the guess.")
  private @Nullable String format;

  @Option(
      names = "--strict",
      order = 207,
      description = "Stop at whatever is not read or is in doubt, in place of a warning.")
  private boolean strict;

  /** The files that {@code --table} may name, which no output must replace. */
  List<Path> files() {
    return tables.values().stream().map(File::new).filter(File::isFile).map(File::toPath).toList();
  }

  ReadOptions.Builder options() {
    ReadOptions.Builder options = ReadOptions.builder().strict(strict);
    if (format != null) {
      options.format(format);
    }
    if (encoding != null) {
      options.encoding(charset(encoding));
    }
    if (decimal != null) {
      options.decimalMark(Choices.parse("--decimal", decimal, ReadOptions.DecimalMark.class));
    }
    if (dates != null) {
      options.dateOrder(Choices.parse("--dates", dates, ReadOptions.DateOrder.class));
    }
    columns.forEach(options::column);
    tables.forEach(options::table);
    for (String names : ignored) {
      // A header may hold a comma, so the whole counts as well as its parts.
      options.ignore(names);
      if (names.contains(",")) {
        Stream.of(names.split(",")).map(String::strip).forEach(options::ignore);
      }
    }
    return options;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding is " + Words.quote(name) + "; give a name such as UTF-8, windows-1251 or GBK",
          e);
    }
  }
}

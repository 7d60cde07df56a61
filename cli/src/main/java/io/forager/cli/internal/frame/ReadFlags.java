package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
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

  ReadOptions options(Consumer<String> warningListener) {
    ReadOptions.Builder options = ReadOptions.builder().warningListener(warningListener);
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
    return options.build();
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

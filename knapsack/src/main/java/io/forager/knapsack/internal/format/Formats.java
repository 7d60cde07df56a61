package io.forager.knapsack.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.core.table.ReadOptions;
import io.forager.knapsack.internal.model.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a knapsack's format by its content. */
public final class Formats {
  private static final Pattern NUMBERS = Pattern.compile("[\\s\\h\\d.eE+-]+");

  private Formats() {}

  /** Reads a file, folder or workbook; the instance counts from 1. */
  public static Draft read(Path path, int instance, ReadOptions options) {
    Require.atLeast("the instance", instance, 1);
    if (Book.isBook(path)) {
      requireFirst(path, instance);
      Book book = Book.open(path, options);
      boolean lone = !Files.isDirectory(path) && !book.has("items", "projects");
      return ItemTables.read(
          lone ? RawTable.read(path, options) : book.table("items", "projects"), book);
    }
    TextFile file = TextFile.read(path, options);
    String first =
        file.text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .findFirst()
            .orElse("");
    if (NUMBERS.matcher(first).matches() && !isPair(file)) {
      return NumberFiles.orLibrary(file, instance);
    }
    requireFirst(path, instance);
    if (NUMBERS.matcher(first).matches()) {
      return NumberFiles.plain(file);
    }
    return Pabulib.recognises(first)
        ? Pabulib.read(file, options)
        : ItemTables.read(RawTable.of(file, options), Book.of(file.name(), List.of(), options));
  }

  /** Whether the first line holds just two numbers, a count and a capacity. */
  private static boolean isPair(TextFile file) {
    Tokens tokens = file.tokens();
    int count = 0;
    do {
      tokens.next("a number");
      count++;
    } while (count < 3 && tokens.hasNextOnLine());
    return count == 2;
  }

  private static void requireFirst(Path path, int instance) {
    if (instance != 1) {
      throw new InputException(
          "the instance is " + instance + ", but " + path + " holds just one; leave it out");
    }
  }
}

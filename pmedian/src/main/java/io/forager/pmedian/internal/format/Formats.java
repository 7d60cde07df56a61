package io.forager.pmedian.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.pmedian.internal.model.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells the formats apart. */
public final class Formats {
  private static final Pattern TSPLIB =
      Pattern.compile("^\\s*NODE_COORD_SECTION|^\\s*EDGE_WEIGHT_TYPE\\s*:", Pattern.MULTILINE);
  private static final Pattern GRAPH =
      Pattern.compile(
          "\\s*+\\d++ ++\\d++ ++\\d++[ \\t]*+(\\n|$)|\\s*+\\d++\\t\\d++\\t\\d++[ \\t]*+\\n");
  private static final Pattern CAPACITATED =
      Pattern.compile("\\s*+\\d++[ \\t]*+\\n\\s*+\\d++[ \\t]++[\\d.]++[ \\t]*+\\n");

  private Formats() {}

  /**
   * Reads the problem with this number, counted from 1; only capacitated OR-Library files hold
   * several.
   */
  public static Draft read(Path path, int instance, ReadOptions options) {
    if (Book.isBook(path)) {
      requireFirst(path, instance);
      Book book = Book.open(path, options);
      return Files.isDirectory(path) || Tables.fits(book)
          ? Tables.read(book)
          : Tables.read(RawTable.read(path, options));
    }
    TextFile file = TextFile.read(path, options);
    if (CAPACITATED.matcher(file.text()).lookingAt()) {
      return OrLibrary.readCapacitated(file, instance);
    }
    requireFirst(path, instance);
    if (GRAPH.matcher(file.text()).lookingAt()) {
      return OrLibrary.readGraph(file);
    }
    return TSPLIB.matcher(file.text()).find()
        ? Tsplib.read(file)
        : Tables.read(RawTable.of(file, options));
  }

  private static void requireFirst(Path path, int instance) {
    if (instance != 1) {
      throw new InputException(
          path
              + " holds one problem, so there is no instance "
              + instance
              + "; leave the number out");
    }
  }
}

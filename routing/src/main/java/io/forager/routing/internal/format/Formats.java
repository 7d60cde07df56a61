package io.forager.routing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.routing.internal.model.DailyDraft;
import io.forager.routing.internal.model.TimedDraft;
import java.nio.file.Path;

/** Tells the formats apart. */
public final class Formats {
  private Formats() {}

  /** Whether a path holds a problem by day. */
  public static boolean isDaily(Path path, ReadOptions options) {
    return Book.isBook(path)
        ? new SettingsTable(Book.open(path, options)).isDaily()
        : Dimacs.fits(TextFile.read(path, options));
  }

  /** Reads a problem in continuous time. */
  public static TimedDraft readTimed(Path path, ReadOptions options) {
    if (isDaily(path, options)) {
      throw new InputException(path + " is planned by day; read it with DailyRoutingFiles");
    }
    if (Book.isBook(path)) {
      return TimedTables.read(Book.open(path, options));
    }
    TextFile file = TextFile.read(path, options);
    if (!Cirp.fits(file)) {
      throw unknown(file);
    }
    return Cirp.read(file);
  }

  /** Reads a problem by day. */
  public static DailyDraft readDaily(Path path, ReadOptions options) {
    if (isDaily(path, options)) {
      return Book.isBook(path)
          ? DailyTables.read(Book.open(path, options))
          : Dimacs.read(TextFile.read(path, options));
    }
    if (Book.isBook(path) || Cirp.fits(TextFile.read(path, options))) {
      throw new InputException(
          path
              + " gives no number of days, so it is in continuous time; read it with RoutingFiles");
    }
    throw unknown(TextFile.read(path, options));
  }

  private static InputException unknown(TextFile file) {
    return file.error(
        "this is neither a DIMACS nor a CIRP file; give one of those, or the folder or workbook"
            + " that holds the tables settings, depot, customers and trucks");
  }
}

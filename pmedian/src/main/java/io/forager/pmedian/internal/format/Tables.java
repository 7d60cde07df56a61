package io.forager.pmedian.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Sheet;
import io.forager.pmedian.internal.model.Draft;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a problem together from one table, or from a folder or workbook of several. */
public final class Tables {
  private static final Set<String> CORNERS =
      Set.of("", "client", "customer", "from", "origin", "fromto");

  private Tables() {}

  /** Whether a workbook spreads a problem over its sheets, in place of holding one table. */
  public static boolean fits(Book book) {
    return book.has("clients")
        || (book.has("points", "customers")
            && book.has("sites", "candidates", "facilities", "roads", "distances", "matrix"));
  }

  /**
   * Reads {@code clients}, and perhaps {@code sites} and one of {@code distances} and {@code
   * roads}.
   */
  public static Draft read(Book book) {
    Draft draft = new Draft();
    PlaceTables places = new PlaceTables(draft);
    Optional<RawTable> sites = book.find("sites", "candidates", "facilities");
    places.read(book.table("clients", "points", "customers"), true, sites.isEmpty());
    sites.ifPresent(table -> places.read(table, false, true));
    DistanceTables distances = new DistanceTables(draft, false);
    book.find("roads").ifPresent(distances::readRoads);
    book.find("distances", "matrix")
        .ifPresent(
            table -> {
              if (table.fits(DistanceTables.DISTANCE)) {
                distances.readPairs(table);
              } else {
                distances.readMatrix(table);
              }
            });
    return draft;
  }

  static Draft read(RawTable table) {
    Draft draft = new Draft();
    DistanceTables distances = new DistanceTables(draft, true);
    if (table.fits(DistanceTables.FROM, DistanceTables.TO) && isRoads(table)) {
      distances.readRoads(table);
    } else if (table.fits(DistanceTables.CLIENT, DistanceTables.SITE, DistanceTables.DISTANCE)) {
      distances.readPairs(table);
    } else if (PlaceTables.fits(table)) {
      new PlaceTables(draft).read(table, true, true);
    } else if (table.fits(DistanceTables.DISTANCE)) {
      distances.readPairs(table);
    } else if (isMatrix(table.sheet())) {
      distances.readMatrix(table);
    } else {
      throw new InputException(
          table.name()
              + " is in no p-median format; give the columns id,x,y or id,lat,lon or"
              + " client,site,distance or from,to,length, a matrix whose corner cell is empty or"
              + " 'client', or an OR-Library or TSPLIB file");
    }
    return draft;
  }

  /**
   * Unless its column says "length", a from-to table that lists every pair, or two separate sets,
   * holds pairs.
   */
  private static boolean isRoads(RawTable table) {
    if (table.fits(Column.required("length"))
        || !table.fits(DistanceTables.CLIENT, DistanceTables.SITE)) {
      return true;
    }
    Sheet sheet = table.sheet(DistanceTables.FROM, DistanceTables.TO);
    Set<String> starts = new HashSet<>();
    Set<String> ends = new HashSet<>();
    sheet.forEach(
        row -> {
          starts.add(row.text(DistanceTables.FROM));
          ends.add(row.text(DistanceTables.TO));
        });
    boolean pairs =
        Collections.disjoint(starts, ends)
            || (starts.equals(ends) && sheet.size() >= (long) starts.size() * (ends.size() - 1));
    sheet.warn(
        pairs
            ? "read as distances from clients to sites; for roads, head the columns from,to,length"
            : "read as roads; for distances from clients to sites, head the columns"
                + " client,site,distance");
    return !pairs;
  }

  /**
   * Any table of numbers could pass for a matrix, so its corner or its labels must say that it is
   * one.
   */
  private static boolean isMatrix(Sheet sheet) {
    Column label = sheet.firstColumn();
    Set<String> across =
        sheet.otherColumns().stream()
            .filter(column -> !column.equals(label))
            .map(Column::name)
            .collect(Collectors.toSet());
    if (across.isEmpty() || CORNERS.contains(Names.key(label.name()))) {
      return !across.isEmpty();
    }
    Set<String> down = new HashSet<>();
    try {
      sheet.forEach(row -> down.add(row.text(label, "")));
    } catch (InputException e) {
      return false;
    }
    across.removeIf(name -> PlaceTables.WEIGHT.names().contains(Names.key(name)));
    return !across.isEmpty() && down.containsAll(across);
  }
}

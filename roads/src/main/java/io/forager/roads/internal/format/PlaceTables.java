package io.forager.roads.internal.format;

import io.forager.core.geo.Place;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads places from one table, or from all tables of places in a folder or workbook. */
public final class PlaceTables {
  private static final Column ID =
      Column.id("id", "place")
          .or(
              "name",
              "place",
              "client",
              "site",
              "customer",
              "depot",
              "source",
              "town",
              "city",
              "location",
              "point",
              "node")
          .help("Its own name or number. Without this column, rows are numbered from 1.");
  private static final Column LATITUDE =
      Coordinates.LATITUDE.required().help("The latitude in degrees.");
  private static final Column LONGITUDE =
      Coordinates.LONGITUDE.required().help("The longitude in degrees.");

  /** The tables in which the problems keep their places, each with its synonyms. */
  private static final List<TableSchema> TABLES =
      List.of(
          table("places")
              .help(
                  "A row for each place. In a folder or workbook, the tables depots, sources,"
                      + " clients or customers, and sites count too."),
          table("depots").or("depot"),
          table("sources"),
          table("clients").or("points", "customers", "tanks"),
          table("sites").or("candidates", "facilities"));

  private final Map<String, Place> places = new LinkedHashMap<>();

  private PlaceTables() {}

  /** For {@code forager columns}. */
  public static Table columns() {
    return Catalogue.of(TABLES.subList(0, 1));
  }

  /** The places, of which there is at least one. */
  public static List<Place> read(Input input) {
    PlaceTables reader = new PlaceTables();
    List<TableSchema> present = TABLES.stream().filter(input.book()::has).toList();
    present.forEach(schema -> reader.add(input.book().table(schema), schema));
    if (present.isEmpty() || !input.isBook()) {
      reader.add(
          input.isFolder() ? input.book().table(TABLES.get(0)) : input.table(), TABLES.get(0));
    }
    input.book().needsNoOthers();
    input.receipt().read(Words.count(reader.places.size(), "place"));
    return List.copyOf(reader.places.values());
  }

  private static TableSchema table(String name) {
    return TableSchema.of(name, ID, LATITUDE, LONGITUDE).oneRowPer(ID);
  }

  /**
   * Weights and the like are a problem's business, and no distance depends on them. But without
   * ids, any other column may have been meant for those, and draws its warning.
   */
  private void add(RawTable table, TableSchema schema) {
    Sheet glance = table.peek(schema);
    String[] others = glance.has(ID) ? glance.spareTitles().toArray(String[]::new) : new String[0];
    Sheet sheet = table.read(schema.deriving(others)).requireRows();
    sheet.forEach(
        row -> {
          String id = sheet.has(ID) ? row.text(ID) : Integer.toString(row.index() + 1);
          Place place = Place.of(id, row.number(LONGITUDE), row.number(LATITUDE));
          Place earlier = places.putIfAbsent(id, place);
          if (earlier != null && !earlier.equals(place)) {
            row.fault(place + " has the id of " + earlier + "; give each place its own");
          }
        });
  }
}

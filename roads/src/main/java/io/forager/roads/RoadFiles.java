package io.forager.roads;

import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.roads.internal.format.PlaceTables;
import java.nio.file.Path;
import java.util.List;

/** Reads places, and turns the legs between them into a table. */
public final class RoadFiles {
  /** A row of a table takes about this much heap. */
  private static final int BYTES_PER_ROW = 150;

  private RoadFiles() {}

  /**
   * Reads a table with {@code id}, {@code lat} and {@code lon}, or GeoJSON; or all the places of a
   * problem that is a folder or workbook.
   */
  public static List<Place> readPlaces(Path path, ReadOptions options) {
    Receipt receipt = Receipt.of(options);
    List<Place> places = PlaceTables.read(Input.open(path, receipt));
    receipt.finish();
    return places;
  }

  /** The columns of a table of places, a row each. */
  public static Table columns() {
    return PlaceTables.columns();
  }

  /**
   * The table {@code distances}, with a row from each place to each, itself included. Its {@code
   * distance} is in km and its {@code time} in minutes, and both are null where no road leads.
   *
   * @param legs from these places to the same
   */
  public static Table distances(List<Place> places, Legs legs) {
    Require.heapFor(
        "a table of the legs between " + places.size() + " places",
        (double) BYTES_PER_ROW * places.size() * places.size());
    Table.Builder table = Table.builder("distances", "from", "to", "distance", "time");
    for (int from = 0; from < places.size(); from++) {
      for (int to = 0; to < places.size(); to++) {
        boolean isOpen = Double.isFinite(legs.minutes(from, to));
        table.row(
            places.get(from).id(),
            places.get(to).id(),
            isOpen ? legs.kilometres(from, to) : null,
            isOpen ? legs.minutes(from, to) : null);
      }
    }
    return table.build();
  }
}

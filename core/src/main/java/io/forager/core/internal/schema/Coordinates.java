package io.forager.core.internal.schema;

import io.forager.core.internal.unit.Quantity;
import java.util.List;

/** The columns that say where a place is, the same in every module. */
public final class Coordinates {
  public static final Column EAST =
      Column.number("x", Quantity.LENGTH)
          .or("easting", "x coord", "x coordinate")
          .help("The position on a plane, with y.");
  public static final Column NORTH =
      Column.number("y", Quantity.LENGTH)
          .or("northing", "y coord", "y coordinate")
          .help("The position on a plane, with x.");
  public static final Column LATITUDE =
      Column.number("lat").or("latitude").help("The latitude in degrees, in place of y.");
  public static final Column LONGITUDE =
      Column.number("lon")
          .or("longitude", "lng", "long")
          .help("The longitude in degrees, in place of x.");
  public static final List<Column> ALL = List.of(EAST, NORTH, LATITUDE, LONGITUDE);

  private Coordinates() {}

  /** Whether a column is one of these, perhaps with other help. */
  public static boolean includes(Column column) {
    return column.isRead() && ALL.stream().anyMatch(known -> known.name().equals(column.name()));
  }
}

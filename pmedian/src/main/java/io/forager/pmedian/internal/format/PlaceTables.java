package io.forager.pmedian.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.pmedian.internal.model.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables with a row per place: of clients, of sites, or of points that are both. */
final class PlaceTables {
  static final Column WEIGHT = Column.optional("weight", "demand", "population", "pop");
  private static final Column EAST = Column.optional("x", "easting", "x coord", "x coordinate");
  private static final Column NORTH = Column.optional("y", "northing", "y coord", "y coordinate");
  private static final Column LATITUDE = Column.optional("lat", "latitude");
  private static final Column LONGITUDE = Column.optional("lon", "longitude", "lng", "long");
  private static final Column LOAD = Column.optional("load");
  private static final Column CAPACITY = Column.optional("capacity");
  private static final Column STATUS = Column.optional("status");
  private static final Column REQUIRED = Column.optional("required", "must open", "existing");
  private static final Column FORBIDDEN = Column.optional("forbidden");
  private static final Map<String, Draft.Rule> RULES =
      Map.of(
          "candidate",
          Draft.Rule.CANDIDATE,
          "required",
          Draft.Rule.REQUIRED,
          "forbidden",
          Draft.Rule.FORBIDDEN);

  private final Draft draft;
  private @Nullable Boolean geographic;

  PlaceTables(Draft draft) {
    this.draft = draft;
  }

  /** Whether a table has any column of coordinates. */
  static boolean fits(RawTable table) {
    return Stream.of(EAST, NORTH, LATITUDE, LONGITUDE).anyMatch(table::fits);
  }

  void read(RawTable table, boolean asClients, boolean asSites) {
    Column id =
        Column.optional(
            "id",
            asClients ? "client" : "site",
            "name",
            "town",
            "city",
            "place",
            "location",
            "customer",
            "point",
            "node",
            "site");
    List<Column> columns = new ArrayList<>(List.of(id, EAST, NORTH, LATITUDE, LONGITUDE));
    columns.addAll(asClients ? List.of(WEIGHT, LOAD) : List.of());
    columns.addAll(asSites ? List.of(CAPACITY, STATUS, REQUIRED, FORBIDDEN) : List.of());
    Sheet sheet = table.sheet(columns.toArray(Column[]::new)).requireRows();
    boolean located = noteCoordinates(sheet);
    sheet.forEach(
        row -> {
          String name = sheet.has(id) ? row.text(id) : Integer.toString(row.index() + 1);
          Draft.Spot spot = located ? spot(row, name) : null;
          if (asClients) {
            draft.addClient(name, spot, sheet.has(WEIGHT) ? row.nonNegative(WEIGHT) : 1);
            draft.setLoad(name, sheet.has(LOAD) ? row.nonNegative(LOAD) : draft.weight(name));
          }
          if (asSites) {
            draft.addSite(name, spot);
            readRules(row, name);
          }
        });
  }

  private void readRules(Row row, String site) {
    if (row.has(CAPACITY)) {
      draft.setCapacity(site, row.nonNegative(CAPACITY));
    }
    String status = Names.key(row.text(STATUS, "candidate"));
    if (!RULES.containsKey(status)) {
      row.fault(STATUS, "is unknown; give required, forbidden or candidate, or leave it empty");
    }
    draft.setRule(site, RULES.getOrDefault(status, Draft.Rule.CANDIDATE));
    if (row.flag(REQUIRED, false)) {
      draft.setRule(site, Draft.Rule.REQUIRED);
    }
    if (row.flag(FORBIDDEN, false)) {
      draft.setRule(site, Draft.Rule.FORBIDDEN);
    }
  }

  /**
   * Says whether the sheet has coordinates, which must be a whole pair and of one kind in all
   * sheets.
   */
  private boolean noteCoordinates(Sheet sheet) {
    boolean globe = sheet.has(LATITUDE) && sheet.has(LONGITUDE);
    if (!globe && !(sheet.has(EAST) && sheet.has(NORTH))) {
      if (Stream.of(EAST, NORTH, LATITUDE, LONGITUDE).anyMatch(sheet::has)) {
        throw new InputException(
            sheet.name()
                + " has only one column of coordinates; give x and y, or lat and lon (--column"
                + " NAME=HEADER reads other headers)");
      }
      return false;
    }
    if (geographic != null && geographic != globe) {
      throw new InputException(
          sheet.name()
              + " and the clients differ in their coordinates; give both x and y, or both lat and"
              + " lon");
    }
    geographic = globe;
    draft.setMeasure(globe ? Points.Measure.GREAT_CIRCLE : Points.Measure.EUCLIDEAN);
    return true;
  }

  private Draft.Spot spot(Row row, String name) {
    boolean globe = draft.isGeographic();
    Draft.Spot spot =
        new Draft.Spot(row.number(globe ? LONGITUDE : EAST), row.number(globe ? LATITUDE : NORTH));
    if (globe && row.isSound()) {
      Points.requireValid(
          Words.quote(name), Points.Measure.GREAT_CIRCLE, spot.east(), spot.north());
    }
    return spot;
  }
}

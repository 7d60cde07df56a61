package io.forager.pmedian.internal.format;

import static io.forager.core.internal.schema.Coordinates.EAST;
import static io.forager.core.internal.schema.Coordinates.LATITUDE;
import static io.forager.core.internal.schema.Coordinates.LONGITUDE;
import static io.forager.core.internal.schema.Coordinates.NORTH;
import static io.forager.pmedian.internal.format.Schemas.CAPACITY;
import static io.forager.pmedian.internal.format.Schemas.FORBIDDEN;
import static io.forager.pmedian.internal.format.Schemas.LOAD;
import static io.forager.pmedian.internal.format.Schemas.REQUIRED;
import static io.forager.pmedian.internal.format.Schemas.STATUS;
import static io.forager.pmedian.internal.format.Schemas.WEIGHT;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.text.Names;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Spot;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables with a row per place: of clients, of sites, or of points that are both. */
final class PlaceTables {
  private final InstanceBuilder builder;

  /** Whether no other table names the places, so that two towns may share a name. */
  private final boolean standAlone;

  private final Map<String, Integer> namesakes = new HashMap<>();
  private Column capacity = CAPACITY;
  private @Nullable Boolean geographic;

  PlaceTables(InstanceBuilder builder, boolean standAlone) {
    this.builder = builder;
    this.standAlone = standAlone;
  }

  void readClients(Sheet sheet, boolean areSites) {
    boolean located = noteCoordinates(sheet.requireRows());
    boolean hasLoads = sheet.has(LOAD);
    capacity = hasLoads ? CAPACITY.measuring(Schemas.THROUGHPUT) : CAPACITY;
    boolean mayRepeat = mayRepeat(sheet);
    sheet.forEach(
        row -> {
          String name = name(sheet, row, Schemas.CLIENT_ID);
          String id = mayRepeat && builder.hasClient(name) ? numbered(sheet, name) : name;
          Spot spot = located ? spot(row, id) : null;
          builder.addClient(id, spot, row.nonNegative(WEIGHT));
          if (hasLoads) {
            builder.setLoad(id, row.nonNegative(LOAD));
          }
        });
    if (areSites) {
      builder.makeClientsSites();
    }
    if (areSites && hasRules(sheet)) {
      sheet.forEach(row -> readRules(sheet, row, builder.site(row.index())));
    }
  }

  void readSites(Sheet sheet) {
    boolean located = noteCoordinates(sheet.requireRows());
    boolean mayRepeat = mayRepeat(sheet);
    namesakes.clear();
    sheet.forEach(
        row -> {
          String name = name(sheet, row, Schemas.SITE_ID);
          String id = mayRepeat && builder.hasSite(name) ? numbered(sheet, name) : name;
          builder.addSite(id, located ? spot(row, id) : null);
          readRules(sheet, row, id);
        });
  }

  private static String name(Sheet sheet, Row row, Column id) {
    return sheet.has(id) ? row.text(id) : Integer.toString(row.index() + 1);
  }

  private boolean mayRepeat(Sheet sheet) {
    return standAlone && Names.key(sheet.title(Schemas.SITE_ID)).matches("name|town|city|place");
  }

  private String numbered(Sheet sheet, String name) {
    String id = name + " (" + namesakes.merge(name, 2, (last, second) -> last + 1) + ")";
    sheet.doubt(
        "a further " + Words.quote(name) + " is another place, called " + Words.quote(id),
        "give each an id, or delete the row if it is a copy");
    return id;
  }

  private static boolean hasRules(Sheet sheet) {
    return Stream.of(CAPACITY, Schemas.FIXED_COST, STATUS, REQUIRED, FORBIDDEN)
        .anyMatch(sheet::has);
  }

  private void readRules(Sheet sheet, Row row, String site) {
    if (row.has(capacity)) {
      builder.setCapacity(site, row.nonNegative(capacity));
    }
    if (row.has(Schemas.FIXED_COST)) {
      readFixedCost(row, site);
    }
    if (Names.same(row.text(STATUS, ""), "active")) {
      sheet.doubt(
          "an active site is a candidate, and may be left closed",
          "write required to keep it open");
    } else if (row.has(STATUS)) {
      builder.setRule(
          site, InstanceBuilder.Rule.valueOf(row.word(STATUS).toUpperCase(Locale.ROOT)));
    }
    if (row.flag(REQUIRED, false)) {
      builder.setRule(site, InstanceBuilder.Rule.REQUIRED);
    }
    if (row.flag(FORBIDDEN, false)) {
      builder.setRule(site, InstanceBuilder.Rule.FORBIDDEN);
    }
  }

  /** A cell such as "unknown" stands in the way only of a goal that counts the costs. */
  private void readFixedCost(Row row, String site) {
    Column column = Schemas.FIXED_COST;
    if (row.isNumber(column) && row.number(column) >= 0) {
      builder.setFixedCost(site, row.number(column));
    } else {
      builder.noteFaultyFixedCost(
          row.place()
              + ": the fixed cost of site "
              + Words.quote(site)
              + " is "
              + Words.quote(row.text(column))
              + "; give a number, 0 or more");
    }
  }

  /** Says whether there are coordinates, which must be a pair and of one kind in all sheets. */
  private boolean noteCoordinates(Sheet sheet) {
    boolean globe = sheet.has(LATITUDE) && sheet.has(LONGITUDE);
    if (!globe && !(sheet.has(EAST) && sheet.has(NORTH))) {
      if (Coordinates.ALL.stream().anyMatch(sheet::has)) {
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
    builder.setMeasure(globe ? Points.Measure.GREAT_CIRCLE : Points.Measure.EUCLIDEAN);
    return true;
  }

  private Spot spot(Row row, String id) {
    if (!builder.isGeographic()) {
      return new Spot(row.number(EAST), row.number(NORTH));
    }
    Spot spot = new Spot(row.number(LONGITUDE), row.number(LATITUDE));
    if (row.isSound() && !Points.isOnGlobe(spot.east(), spot.north())) {
      Points.requireValid(Words.quote(id), Points.Measure.GREAT_CIRCLE, spot.east(), spot.north());
    }
    return spot;
  }
}

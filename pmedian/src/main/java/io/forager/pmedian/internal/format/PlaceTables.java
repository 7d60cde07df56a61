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
import io.forager.pmedian.internal.model.Draft;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tables with a row per place: of clients, of sites, or of points that are both. */
final class PlaceTables {
  private final Draft draft;

  /** Whether no other table names the places, so that two towns may share a name. */
  private final boolean standAlone;

  private final Map<String, Integer> namesakes = new HashMap<>();
  private Column capacity = CAPACITY;
  private @Nullable Boolean geographic;

  PlaceTables(Draft draft, boolean standAlone) {
    this.draft = draft;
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
          String id = mayRepeat && draft.hasClient(name) ? numbered(sheet, name) : name;
          Draft.Spot spot = located ? spot(row, id) : null;
          draft.addClient(id, spot, row.nonNegative(WEIGHT));
          if (hasLoads) {
            draft.setLoad(id, row.nonNegative(LOAD));
          }
        });
    if (areSites) {
      draft.makeClientsSites();
    }
    if (areSites && hasRules(sheet)) {
      sheet.forEach(row -> readRules(sheet, row, draft.site(row.index())));
    }
  }

  void readSites(Sheet sheet) {
    boolean located = noteCoordinates(sheet.requireRows());
    boolean mayRepeat = mayRepeat(sheet);
    namesakes.clear();
    sheet.forEach(
        row -> {
          String name = name(sheet, row, Schemas.SITE_ID);
          String id = mayRepeat && draft.hasSite(name) ? numbered(sheet, name) : name;
          draft.addSite(id, located ? spot(row, id) : null);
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
    return sheet.has(CAPACITY) || sheet.has(STATUS) || sheet.has(REQUIRED) || sheet.has(FORBIDDEN);
  }

  private void readRules(Sheet sheet, Row row, String site) {
    if (row.has(capacity)) {
      draft.setCapacity(site, row.nonNegative(capacity));
    }
    if (Names.same(row.text(STATUS, ""), "active")) {
      sheet.doubt(
          "an active site is a candidate, and may be left closed",
          "write required to keep it open");
    } else if (row.has(STATUS)) {
      draft.setRule(site, Draft.Rule.valueOf(row.word(STATUS).toUpperCase(Locale.ROOT)));
    }
    if (row.flag(REQUIRED, false)) {
      draft.setRule(site, Draft.Rule.REQUIRED);
    }
    if (row.flag(FORBIDDEN, false)) {
      draft.setRule(site, Draft.Rule.FORBIDDEN);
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
    draft.setMeasure(globe ? Points.Measure.GREAT_CIRCLE : Points.Measure.EUCLIDEAN);
    return true;
  }

  private Draft.Spot spot(Row row, String id) {
    if (!draft.isGeographic()) {
      return new Draft.Spot(row.number(EAST), row.number(NORTH));
    }
    Draft.Spot spot = new Draft.Spot(row.number(LONGITUDE), row.number(LATITUDE));
    if (row.isSound() && !Points.isOnGlobe(spot.east(), spot.north())) {
      Points.requireValid(Words.quote(id), Points.Measure.GREAT_CIRCLE, spot.east(), spot.north());
    }
    return spot;
  }
}

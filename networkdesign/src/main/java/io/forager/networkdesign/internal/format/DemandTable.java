package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.DEMAND;
import static io.forager.networkdesign.internal.format.Schemas.DESTINATION;
import static io.forager.networkdesign.internal.format.Schemas.ORIGIN;
import static io.forager.networkdesign.internal.format.Schemas.TRIPS;
import static io.forager.networkdesign.internal.format.Schemas.TRIP_CLASS;

import io.forager.core.InputException;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.Zones;
import java.util.HashSet;
import java.util.Set;

/** Reads trips from a list or a matrix. */
final class DemandTable {
  private DemandTable() {}

  static void read(RawTable table, NetworkDraft draft) {
    boolean isMatrix = isMatrix(table, draft.zones);
    Sheet sheet = table.read(isMatrix ? DEMAND : DEMAND.longOnly()).requireRows();
    boolean byNode = namesNodes(sheet, ORIGIN);
    if (!isMatrix && byNode != namesNodes(sheet, DESTINATION) && !draft.zones.areNodes()) {
      throw new InputException(
          "%s has the columns %s and %s, of which one names nodes and the other zones; head both alike"
              .formatted(sheet.name(), sheet.title(ORIGIN), sheet.title(DESTINATION)));
    }
    // Path4GMNS lists pairs without trips, and leaves their volume empty.
    Column volume = Names.same(sheet.title(ORIGIN), "o_zone_id") ? TRIPS.emptyIsDoubted(0) : TRIPS;
    Set<String> faultsSoFar = new HashSet<>();
    sheet.forEach(
        row -> {
          String origin = row.text(ORIGIN);
          String destination = row.text(DESTINATION);
          double trips = isMatrix ? row.nonNegative(TRIPS, 0) : row.nonNegative(volume);
          if (!row.isSound()) {
            return;
          }
          try {
            int fleet = draft.fleet(row.text(TRIP_CLASS, Fleet.DEFAULT_NAME));
            if (byNode) {
              draft.demand.addBetweenNodes(fleet, origin, destination, trips);
            } else {
              draft.demand.addBetweenZones(
                  fleet, zone(origin, draft.zones), zone(destination, draft.zones), trips);
            }
          } catch (InputException e) {
            // One unknown zone has many rows, which would crowd out the other faults.
            if (faultsSoFar.add(String.valueOf(e.getMessage()))) {
              throw e;
            }
          }
        });
  }

  private static boolean namesNodes(Sheet sheet, Column end) {
    return Names.key(sheet.writtenTitle(end)).contains("node");
  }

  private static String zone(String text, Zones zones) {
    return text.indexOf('.') < 0 || zones.has(text) ? text : NodeTable.zoneId(text);
  }

  /** A matrix has zones for titles, except in its corner, where a list without a header has one. */
  private static boolean isMatrix(RawTable table, Zones zones) {
    if (table.fits(ORIGIN, DESTINATION)) {
      return false;
    }
    Sheet sheet = table.peek(DEMAND);
    return !zones.has(sheet.writtenTitle(ORIGIN))
        && sheet
            .crosstab()
            .filter(across -> across.titles().stream().anyMatch(zones::has))
            .isPresent();
  }
}

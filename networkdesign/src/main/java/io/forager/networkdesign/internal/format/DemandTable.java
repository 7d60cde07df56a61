package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.DEMAND;
import static io.forager.networkdesign.internal.format.Schemas.DESTINATION;
import static io.forager.networkdesign.internal.format.Schemas.ORIGIN;
import static io.forager.networkdesign.internal.format.Schemas.TRIPS;
import static io.forager.networkdesign.internal.format.Schemas.TRIP_CLASS;

import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.networkdesign.internal.model.Draft;
import io.forager.networkdesign.internal.model.Fleet;

/** Reads trips from a list or a matrix. */
final class DemandTable {
  private DemandTable() {}

  static void read(RawTable table, NodeTable nodes, Draft draft) {
    boolean isMatrix = isMatrix(table, nodes);
    table
        .read(isMatrix ? DEMAND : DEMAND.longOnly())
        .requireRows()
        .forEach(
            row -> {
              String origin = row.text(ORIGIN);
              String destination = row.text(DESTINATION);
              double trips = isMatrix ? row.nonNegative(TRIPS, 0) : row.nonNegative(TRIPS);
              if (row.isSound() && (trips > 0 || !isMatrix)) {
                int fleet = draft.fleet(row.text(TRIP_CLASS, Fleet.DEFAULT_NAME));
                draft.addTrips(fleet, nodes.nodeOf(origin), nodes.nodeOf(destination), trips);
              }
            });
  }

  /** A matrix has zones for titles, except in its corner, where a list without a header has one. */
  private static boolean isMatrix(RawTable table, NodeTable nodes) {
    if (table.fits(ORIGIN, DESTINATION)) {
      return false;
    }
    Sheet sheet = table.peek(DEMAND);
    return !nodes.isZone(sheet.writtenTitle(ORIGIN))
        && sheet
            .crosstab()
            .filter(across -> across.titles().stream().anyMatch(nodes::isZone))
            .isPresent();
  }
}

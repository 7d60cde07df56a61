package io.forager.pmedian.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.pmedian.internal.model.Draft;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Distances as a long table of pairs, as a matrix, or as roads. */
final class DistanceTables {
  static final Column CLIENT =
      Column.required("client", "customer", "origin", "demand point", "from");
  static final Column SITE = Column.required("site", "facility", "candidate", "destination", "to");
  static final Column DISTANCE =
      Column.required("distance", "cost", "time", "travel time", "minutes", "km", "length");
  static final Column FROM = Column.required("from", "source", "from node", "tail");
  static final Column TO = Column.required("to", "target", "to node", "head");
  static final Column LENGTH =
      Column.required("length", "distance", "cost", "time", "minutes", "km");
  private static final Column ONE_WAY = Column.optional("one way");

  private final Draft draft;

  /** Without tables of places, the ids in the distances define them. */
  private final boolean definesPlaces;

  DistanceTables(Draft draft, boolean definesPlaces) {
    this.draft = draft;
    this.definesPlaces = definesPlaces;
  }

  void readPairs(RawTable table) {
    Sheet sheet =
        (definesPlaces
                ? table.sheet(CLIENT, SITE, DISTANCE, PlaceTables.WEIGHT)
                : table.sheet(CLIENT, SITE, DISTANCE))
            .requireRows();
    Pairs pairs = new Pairs(draft);
    sheet.forEach(
        row -> {
          String client = row.text(CLIENT);
          String site = row.text(SITE);
          defineClient(sheet, row, client);
          defineSite(site);
          pairs.add(client, site, row.nonNegative(DISTANCE));
        });
    finish(sheet, pairs);
  }

  /** Sites across the top, clients down the side; an empty cell is a missing pair. */
  void readMatrix(RawTable table) {
    Sheet sheet = table.sheet().requireRows();
    Column label = sheet.firstColumn();
    List<Column> others =
        sheet.otherColumns().stream().filter(column -> !column.equals(label)).toList();
    Optional<Column> weight =
        others.stream()
            .filter(column -> PlaceTables.WEIGHT.names().contains(Names.key(column.name())))
            .findFirst();
    List<Column> sites =
        others.stream()
            .filter(
                column ->
                    !weight.equals(Optional.of(column))
                        && !Names.key(column.name()).equals("total"))
            .toList();
    sites.forEach(site -> defineSite(site.name()));
    Set<String> seen = new HashSet<>();
    Pairs pairs = new Pairs(draft);
    sheet.forEach(
        row -> {
          String client = row.text(label);
          if (!seen.add(client)) {
            row.fault(label, "has a second row; keep one");
          } else if (definesPlaces) {
            draft.addClient(client, null, weight.map(row::nonNegative).orElse(1.0));
          }
          sites.stream()
              .filter(row::has)
              .forEach(site -> pairs.add(client, site.name(), row.nonNegative(site)));
        });
    seen.forEach(pairs::addClient);
    finish(sheet, pairs);
  }

  /** A road is two-way unless it is marked one-way, or its reverse has a row of its own. */
  void readRoads(RawTable table) {
    Sheet sheet = table.sheet(FROM, TO, LENGTH, ONE_WAY).requireRows();
    Set<List<String>> listed = new HashSet<>();
    sheet.forEach(row -> listed.add(List.of(row.text(FROM, ""), row.text(TO, ""))));
    sheet.forEach(
        row -> {
          for (String node : List.of(row.text(FROM), row.text(TO))) {
            defineClient(sheet, row, node);
            defineSite(node);
          }
          draft.addRoad(row.text(FROM), row.text(TO), row.nonNegative(LENGTH));
          if (!row.flag(ONE_WAY, listed.contains(List.of(row.text(TO), row.text(FROM))))) {
            draft.addRoad(row.text(TO), row.text(FROM), row.nonNegative(LENGTH));
          }
        });
    Set<String> offRoad = draft.places();
    listed.forEach(ends -> ends.forEach(offRoad::remove));
    if (!offRoad.isEmpty()) {
      sheet.warn("no road touches " + Words.list(offRoad) + "; check the spelling, or add roads");
    }
  }

  private void finish(Sheet sheet, Pairs pairs) {
    pairs.fillDiagonal();
    if (pairs.isTriangle()) {
      sheet.warn(
          "each pair of places has a distance one way only, so nobody may go the other way; if they"
              + " may, fill in the other half");
    }
    if (!definesPlaces && PlaceTables.WEIGHT.names().stream().anyMatch(sheet::hasSpare)) {
      sheet.warn("its weights are not read; those of the table clients count");
    }
  }

  private void defineClient(Sheet sheet, Row row, String client) {
    if (!definesPlaces) {
      return;
    }
    double weight = sheet.has(PlaceTables.WEIGHT) ? row.nonNegative(PlaceTables.WEIGHT) : 1;
    if (!draft.hasClient(client)) {
      draft.addClient(client, null, weight);
    } else if (draft.weight(client) != weight) {
      row.fault(
          PlaceTables.WEIGHT,
          "differs from the "
              + Words.number(draft.weight(client))
              + " that client "
              + Words.quote(client)
              + " has above; give it one weight, and check which column holds the clients");
    }
  }

  private void defineSite(String site) {
    if (definesPlaces && !draft.hasSite(site)) {
      draft.addSite(site, null);
    }
  }
}

package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.CAPACITY;
import static io.forager.networkdesign.internal.format.LinkSchema.CONSTANT;
import static io.forager.networkdesign.internal.format.LinkSchema.COUNT;
import static io.forager.networkdesign.internal.format.LinkSchema.FACILITY_TYPE;
import static io.forager.networkdesign.internal.format.LinkSchema.FREE_TIME;
import static io.forager.networkdesign.internal.format.LinkSchema.FROM;
import static io.forager.networkdesign.internal.format.LinkSchema.ID;
import static io.forager.networkdesign.internal.format.LinkSchema.LENGTH;
import static io.forager.networkdesign.internal.format.LinkSchema.SPEED;
import static io.forager.networkdesign.internal.format.LinkSchema.TO;
import static io.forager.networkdesign.internal.format.LinkSchema.WHOLE_CAPACITY;

import io.forager.core.InputException;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.shape.Shape;
import io.forager.core.internal.shape.Wkt;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.List;

/** Reads the links of a network, with any counts on them and candidates for widening. */
final class LinkTable {
  private LinkTable() {}

  /** The table under a schema. Its capacities are required unless something else can give them. */
  static Sheet open(RawTable table, TableSchema schema) {
    boolean hasOthers = table.fits(FROM, TO, WHOLE_CAPACITY) || table.fits(FROM, TO, FACILITY_TYPE);
    return table
        .read(
            hasOthers
                ? schema
                : schema.changing(column -> column.equals(CAPACITY) ? column.required() : column))
        .requireRows();
  }

  /** Reads links. Where a time is not given it is length over speed. */
  static void read(Sheet sheet, boolean isGmns, NetworkDraft draft, CandidateTable candidates) {
    if (!sheet.has(CONSTANT) && !sheet.has(FREE_TIME) && !(sheet.has(LENGTH) && sheet.has(SPEED))) {
      throw new InputException(
          sheet.name()
              + " gives no travel times; add the column free_flow_time, or A and B, or length and"
              + " free_speed");
    }
    LinkRows rows = new LinkRows(sheet, draft.conventions(), isGmns, draft.uses);
    sheet.forEach(
        row -> {
          Cells cells = rows.cells(row);
          List<Integer> added = new ArrayList<>();
          for (Road road : rows.roads(cells, row.text(ID, ""))) {
            added.add(
                added.isEmpty()
                    ? draft.links.add(road)
                    : draft.links.addReverse(added.get(0), road));
            candidates.add(row, added.get(added.size() - 1));
          }
          readLine(cells, added.stream().map(draft.links::get).toList(), draft);
          if (!added.isEmpty() && cells.has(COUNT)) {
            draft.count(List.copyOf(added), row.nonNegative(COUNT));
          }
        });
    rows.finish();
    draft.conventions(rows.conventions());
  }

  /** Reads a table of counts. The id of a two-way road stands for both its directions. */
  static void readCounts(Sheet sheet, NetworkDraft draft) {
    sheet.forEach(
        row -> {
          List<Integer> links =
              row.has(ID)
                  ? draft.links.directionsOf(row.text(ID))
                  : List.of(draft.links.between(row.text(FROM), row.text(TO)));
          if (row.has(COUNT)) {
            draft.count(links, row.nonNegative(COUNT));
          }
        });
  }

  /** No answer depends on a line, so one that cannot be read is no reason to stop. */
  static void readLine(Cells cells, List<Road> directions, NetworkDraft draft) {
    if (directions.isEmpty() || !cells.has(LinkSchema.GEOMETRY)) {
      return;
    }
    Row row = cells.row();
    Wkt.parse(row.text(LinkSchema.GEOMETRY))
        .filter(shape -> shape.kind() == Shape.Kind.LINE)
        .ifPresentOrElse(
            line -> draft.trace(directions, row.text(FROM), row.text(TO), line.positions()),
            () ->
                row.doubt(
                    LinkSchema.GEOMETRY,
                    "links whose geometry is no whole line are drawn straight",
                    "give a LINESTRING, or leave it empty"));
  }
}

package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.DIRECTED;
import static io.forager.networkdesign.internal.format.LinkSchema.DIRECTION;
import static io.forager.networkdesign.internal.format.LinkSchema.DRAWN_DIRECTION;
import static io.forager.networkdesign.internal.format.LinkSchema.LINKS;
import static io.forager.networkdesign.internal.format.LinkSchema.PEAK_FACTOR;
import static io.forager.networkdesign.internal.format.Schemas.NODES;
import static io.forager.networkdesign.internal.format.TurnSchema.TURNS;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Flags;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.Numerals;
import io.forager.networkdesign.internal.model.NetworkDraft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Reads links by the General Modeling Network Specification (Zephyr Foundation, version 0.96), and
 * as osm2gmns, Path4GMNS and the GMNS Plus data set write them.
 */
final class Gmns {
  /** With the columns of the specification, osm2gmns and GMNS Plus that bear on no assignment. */
  static final TableSchema LINK_TABLE =
      LINKS
          .and(List.of(DRAWN_DIRECTION, PEAK_FACTOR))
          .deriving(
              "name",
              "geometry_id",
              "parent_link_id",
              "grade",
              "bike_facility",
              "ped_facility",
              "parking",
              "jurisdiction",
              "row_width",
              "osm_way_id",
              "from_biway",
              "is_link",
              "link_type",
              "notes",
              "vdf_length_mi",
              "vdf_free_speed_mph");

  static final TableSchema NODE_TABLE =
      NODES.deriving(
          "name",
          "z_coord",
          "ctrl_type",
          "control_type",
          "parent_node_id",
          "geometry",
          "osm_node_id",
          "osm_highway",
          "is_boundary",
          "activity_type",
          "poi_id",
          "intersection_id",
          "notes");

  static final TableSchema MOVEMENT_TABLE =
      TURNS
          .and(List.of(Column.unread("capacity", "no turn is congested")))
          .deriving(
              "mvmt_id",
              "name",
              "start_ib_lane",
              "end_ib_lane",
              "start_ob_lane",
              "end_ob_lane",
              "type",
              "ctrl_type",
              "mvmt_code",
              "geometry",
              "notes");

  /** The files that change an answer, each with the flag that reads it. */
  private static final List<Map.Entry<String, String>> COMPANIONS =
      List.of(
          Map.entry("node.csv", "--nodes "),
          Map.entry("movement.csv", "--turns "),
          Map.entry("config.csv", "--table config="),
          Map.entry("use_group.csv", "--table use_group="));

  private Gmns() {}

  static boolean recognises(RawTable links) {
    return links.fits(Column.text("from_node_id")) || links.fits(Column.text("to_node_id"));
  }

  static void readLinks(Book book, RawTable table, NetworkDraft draft, CandidateTable candidates) {
    Sheet sheet = LinkTable.open(table, LINK_TABLE);
    if (!sheet.has(DIRECTED)
        && !sheet.has(DIRECTION)
        && sheet.distinct(DRAWN_DIRECTION).contains("0")) {
      sheet.doubt("links with the dir_flag 0 are taken to be one-way", "add the column directed");
    }
    if (!sheet.distinct(PEAK_FACTOR).stream()
        .allMatch(factor -> factor.isEmpty() || Numerals.plain(factor) == 1)) {
      sheet.doubt(
          sheet.title(PEAK_FACTOR) + " is taken to be 1",
          "multiply the capacities by it, and leave it out");
    }
    LinkTable.read(sheet, true, draft, candidates);
    book.leaveOut(
        "each link is the same all day", "link_tod", "lane_tod", "segment_tod", "segment_lane_tod");
    book.leaveOut("each turn is the same all day", "movement_tod");
    book.leaveOut(
        "each link has the same lanes from end to end", "lane", "segment", "segment_lane");
    book.leaveOut(
        "signals delay nobody beyond the turns' penalties",
        "signal_timing_plan",
        "signal_timing_phase");
  }

  /** Warns of files beside a lone table of links that its folder would have brought in. */
  static void warnOfCompanions(Path links, Receipt receipt) {
    for (Map.Entry<String, String> companion : COMPANIONS) {
      Path file = links.resolveSibling(companion.getKey());
      boolean ignored =
          receipt.options().ignored().stream()
              .anyMatch(
                  name ->
                      Names.same(name + ".csv", companion.getKey())
                          || Names.same(name, companion.getKey()));
      if (Files.isRegularFile(file) && !receipt.wasOpened(file) && !ignored) {
        receipt.notRead(
            "",
            "file " + companion.getKey(),
            "the answer may not be that of the folder",
            companion.getValue() + Flags.quote(file.toString()) + " reads it");
      }
    }
  }
}

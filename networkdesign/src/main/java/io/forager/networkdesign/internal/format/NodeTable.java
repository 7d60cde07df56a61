package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.EAST;
import static io.forager.networkdesign.internal.format.Schemas.NODE;
import static io.forager.networkdesign.internal.format.Schemas.NODES;
import static io.forager.networkdesign.internal.format.Schemas.NODE_TYPE;
import static io.forager.networkdesign.internal.format.Schemas.NORTH;
import static io.forager.networkdesign.internal.format.Schemas.THROUGH;
import static io.forager.networkdesign.internal.format.Schemas.ZONE;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.networkdesign.internal.model.NetworkDraft;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the nodes' positions and zones. */
final class NodeTable {
  /** A column of whole numbers with gaps comes out of a data frame as 1.0 and 2.0. */
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(\\d+)\\.0+");

  private NodeTable() {}

  /** Reads a plain table or GMNS's. */
  static void read(RawTable table, NetworkDraft draft) {
    boolean isGmns = table.fits(Column.text("node_id"));
    Sheet sheet = table.read(isGmns ? Gmns.NODE_TABLE : NODES);
    boolean zeroIsNone = isGmns && hasPlaceholderZone(table.peek(Gmns.NODE_TABLE));
    if (zeroIsNone) {
      sheet.receipt().assumed(sheet.name(), "", "the zone 0, which many nodes have, means no zone");
    }
    if (sheet.has(NORTH) && Names.key(sheet.title(NORTH)).startsWith("lat")) {
      draft.takePositionsAsDegrees();
    }
    sheet.forEach(row -> readNode(new Cells(row, isGmns), zeroIsNone, draft));
    if (sheet.distinct(NODE).stream().noneMatch(draft.links::hasNode)) {
      throw new InputException(
          sheet.name()
              + " lists no node of the network; write the ids as the links do, such as "
              + Words.quote(draft.links.size() == 0 ? "1" : draft.links.get(0).from()));
    }
  }

  /** A zone's id without a needless decimal point. */
  static String zoneId(String text) {
    Matcher whole = WHOLE_WITH_POINT.matcher(text);
    return whole.matches() ? whole.group(1) : text;
  }

  /**
   * DTALite and its kin give the zone 0 to every node that is no centroid, and number zones from 1.
   */
  private static boolean hasPlaceholderZone(Sheet nodes) {
    if (nodes.distinct(ZONE).stream().map(NodeTable::zoneId).noneMatch("0"::equals)
        || nodes.distinct(ZONE).contains("")) {
      return false;
    }
    Map<String, Integer> sizes = new HashMap<>();
    nodes.forEach(row -> sizes.merge(zoneId(row.text(ZONE, "")), 1, Integer::sum));
    return sizes.getOrDefault("0", 0) > 1
        && sizes.values().stream().filter(size -> size > 1).count() == 1;
  }

  private static void readNode(Cells cells, boolean zeroIsNone, NetworkDraft draft) {
    Row row = cells.row();
    String node = row.text(NODE);
    if (cells.has(EAST) || cells.has(NORTH)) {
      draft.place(node, row.number(EAST), row.number(NORTH));
    }
    boolean centroid = cells.text(NODE_TYPE).equalsIgnoreCase("centroid");
    String zone = zoneId(cells.text(ZONE));
    if (!zone.isEmpty() && (centroid || !zeroIsNone || !zone.equals("0"))) {
      draft.zones.add(zone, node);
    }
    if (centroid) {
      draft.zones.markCentroid(node);
    }
    boolean through = cells.flag(THROUGH, !centroid);
    if (!through && draft.links.hasNode(node)) {
      draft.closeToThroughTraffic(node);
    } else if (through && cells.has(THROUGH)) {
      draft.zones.keepOpen(node);
    }
  }
}

package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.EAST;
import static io.forager.networkdesign.internal.format.Schemas.NODE;
import static io.forager.networkdesign.internal.format.Schemas.NODE_TYPE;
import static io.forager.networkdesign.internal.format.Schemas.NORTH;
import static io.forager.networkdesign.internal.format.Schemas.THROUGH;
import static io.forager.networkdesign.internal.format.Schemas.ZONE;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.networkdesign.internal.model.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the nodes' positions and zones, and says which node a zone's trips use. */
final class NodeTable {
  private final Draft draft;
  private final Map<String, List<String>> zoneNodes = new HashMap<>();
  private final Set<String> centroids = new HashSet<>();

  NodeTable(Draft draft) {
    this.draft = draft;
  }

  void read(Sheet sheet) {
    sheet.forEach(this::readNode);
    if (sheet.distinct(NODE).stream().noneMatch(draft::hasNode)) {
      throw new InputException(
          sheet.name()
              + " lists no node of the network; write the ids as the links do, such as "
              + Words.quote(draft.roads().isEmpty() ? "1" : draft.roads().get(0).from()));
    }
  }

  boolean isZone(String id) {
    return zoneNodes.isEmpty() ? draft.hasNode(id) : zoneNodes.containsKey(id);
  }

  /** Where the node table gives zones, demand names those; otherwise it names nodes. */
  String nodeOf(String zone) {
    if (zoneNodes.isEmpty()) {
      return zone;
    }
    List<String> nodes = zoneNodes.getOrDefault(zone, List.of());
    List<String> chosen =
        nodes.size() == 1 ? nodes : nodes.stream().filter(centroids::contains).toList();
    if (chosen.size() != 1) {
      throw new InputException(
          "zone "
              + Words.quote(zone)
              + " has "
              + Words.count(nodes.size(), "node")
              + " in the node table; give its zone_id to one node, or give one the node_type"
              + " centroid");
    }
    return chosen.get(0);
  }

  private void readNode(Row row) {
    String node = row.text(NODE);
    if (row.has(EAST) || row.has(NORTH)) {
      draft.place(node, row.number(EAST), row.number(NORTH));
    }
    if (row.has(ZONE)) {
      zoneNodes.computeIfAbsent(row.text(ZONE), zone -> new ArrayList<>()).add(node);
    }
    boolean centroid = row.text(NODE_TYPE, "").equalsIgnoreCase("centroid");
    if (centroid) {
      centroids.add(node);
    }
    if (!row.flag(THROUGH, !centroid) && draft.hasNode(node)) {
      draft.closeToThroughTraffic(node);
    }
  }
}

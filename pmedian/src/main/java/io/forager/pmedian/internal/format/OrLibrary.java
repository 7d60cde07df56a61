package io.forager.pmedian.internal.format;

import io.forager.core.internal.geo.Points;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.pmedian.internal.model.Draft;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Beasley's OR-Library formats. */
final class OrLibrary {
  private OrLibrary() {}

  /**
   * A graph whose every node is a client and a site. Files repeat edges, and the last line wins.
   */
  static Draft readGraph(TextFile file) {
    Tokens tokens = file.tokens();
    int nodes = tokens.nextCount("the number of nodes", 1);
    int edges = tokens.nextCount("the number of edges", 0);
    Draft draft = new Draft();
    draft.setFacilities(tokens.nextInt("the number of facilities", 1, nodes));
    Map<Long, Double> lengths = new LinkedHashMap<>();
    for (int edge = 0; edge < edges; edge++) {
      long from = tokens.nextInt("an edge's first node", 1, nodes);
      long to = tokens.nextInt("an edge's second node", 1, nodes);
      lengths.put(
          Math.min(from, to) << Integer.SIZE | Math.max(from, to),
          tokens.nextNonNegative("an edge's length"));
    }
    tokens.requireEnd();
    for (int node = 1; node <= nodes; node++) {
      draft.addClient(Integer.toString(node), null, 1);
      draft.addSite(Integer.toString(node), null);
    }
    draft.useRoads();
    lengths.forEach(
        (ends, length) -> {
          String low = Long.toString(ends >>> Integer.SIZE);
          String high = Integer.toString(ends.intValue());
          draft.addRoad(low, high, length);
          draft.addRoad(high, low, length);
        });
    return draft;
  }

  /** Points under floored distances, whose demand fills capacity but is no weight. */
  static Draft readCapacitated(TextFile file, int wanted, Receipt receipt) {
    Tokens tokens = file.tokens();
    int count = tokens.nextCount("the number of instances", 1);
    if (wanted < 1 || wanted > count) {
      throw file.error("there is no instance " + wanted + "; give a number from 1 to " + count);
    }
    List<Draft> drafts = new ArrayList<>();
    while (drafts.size() < count) {
      drafts.add(nextCapacitated(tokens));
    }
    tokens.requireEnd();
    receipt.read("instance " + wanted + " of " + count);
    receipt.ignored(file.name(), "the best known value", "");
    return drafts.get(wanted - 1);
  }

  private static Draft nextCapacitated(Tokens tokens) {
    tokens.nextNumber("the instance's number");
    tokens.nextNumber("the instance's best value");
    int points = tokens.nextCount("the number of points", 1);
    Draft draft = new Draft();
    draft.setMeasure(Points.Measure.FLOORED);
    draft.setFacilities(tokens.nextInt("the number of facilities", 1, points));
    draft.setCapacity(tokens.nextNonNegative("the capacity"));
    for (int point = 0; point < points; point++) {
      draft.setLoad(Tsplib.nextPoint(tokens, draft), tokens.nextNonNegative("a point's demand"));
    }
    return draft;
  }
}

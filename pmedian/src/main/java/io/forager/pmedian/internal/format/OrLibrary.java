package io.forager.pmedian.internal.format;

import io.forager.core.internal.geo.Points;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Spot;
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
  static InstanceBuilder readGraph(TextFile file) {
    Tokens tokens = file.tokens();
    int nodes = tokens.nextCount("the number of nodes", 1);
    int edges = tokens.nextCount("the number of edges", 0);
    InstanceBuilder builder = new InstanceBuilder();
    builder.question().setFacilities(tokens.nextInt("the number of facilities", 1, nodes));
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
      builder.addClient(Integer.toString(node), null, 1);
      builder.addSite(Integer.toString(node), null);
    }
    builder.useRoads();
    lengths.forEach(
        (ends, length) -> {
          String low = Long.toString(ends >>> Integer.SIZE);
          String high = Integer.toString(ends.intValue());
          builder.addRoad(low, high, length);
          builder.addRoad(high, low, length);
        });
    return builder;
  }

  /** Points under floored distances, whose demand fills capacity but is no weight. */
  static InstanceBuilder readCapacitated(TextFile file, int wanted, Receipt receipt) {
    Tokens tokens = file.tokens();
    int count = tokens.nextCount("the number of instances", 1);
    if (wanted < 1 || wanted > count) {
      throw file.error("there is no instance " + wanted + "; give a number from 1 to " + count);
    }
    List<InstanceBuilder> builders = new ArrayList<>();
    while (builders.size() < count) {
      builders.add(nextCapacitated(tokens));
    }
    tokens.requireEnd();
    receipt.read("instance " + wanted + " of " + count);
    receipt.ignored(file.name(), "the best known value", "");
    return builders.get(wanted - 1);
  }

  /** The cpmp files of Lorena and Senne and their successors: "n p", then "x y capacity demand". */
  static InstanceBuilder readCpmp(TextFile file) {
    Tokens tokens = file.tokens();
    int points = tokens.nextCount("the number of points", 1);
    InstanceBuilder builder = new InstanceBuilder();
    builder.stateMeasure(Points.Measure.EUCLIDEAN);
    builder.question().setFacilities(tokens.nextInt("the number of facilities", 1, points));
    for (int point = 1; point <= points; point++) {
      String id = Integer.toString(point);
      Spot spot = new Spot(tokens.nextNumber("a point's x"), tokens.nextNumber("a point's y"));
      builder.addClient(id, spot, 1);
      builder.addSite(id, spot);
      builder.setCapacity(id, tokens.nextNonNegative("a point's capacity"));
      builder.setLoad(id, tokens.nextNonNegative("a point's demand"));
    }
    tokens.requireEnd();
    return builder;
  }

  private static InstanceBuilder nextCapacitated(Tokens tokens) {
    tokens.nextNumber("the instance's number");
    tokens.nextNumber("the instance's best value");
    int points = tokens.nextCount("the number of points", 1);
    InstanceBuilder builder = new InstanceBuilder();
    builder.setMeasure(Points.Measure.FLOORED);
    builder.question().setFacilities(tokens.nextInt("the number of facilities", 1, points));
    builder.setCapacity(tokens.nextNonNegative("the capacity"));
    for (int point = 0; point < points; point++) {
      builder.setLoad(
          Tsplib.nextPoint(tokens, builder), tokens.nextNonNegative("a point's demand"));
    }
    return builder;
  }
}

package io.forager.pmedian.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Spot;
import java.util.Map;
import java.util.Set;

/**
 * TSPLIB files with coordinates. Every point is a client and a site. Straight lines are not
 * rounded, since published p-median values round in their own ways; ATT and GEO are as TSPLIB
 * defines them.
 */
final class Tsplib {
  private static final Map<String, Points.Measure> MEASURES =
      Map.of(
          "EUC_2D", Points.Measure.EUCLIDEAN,
          "CEIL_2D", Points.Measure.EUCLIDEAN,
          "ATT", Points.Measure.PSEUDO_EUCLIDEAN,
          "GEO", Points.Measure.TSPLIB_GLOBE);

  /** TSPLIB's definition of GEO has this value for pi, and its distances depend on it. */
  private static final double SHORT_PI = 3.141592;

  private static final Set<String> LABELS =
      Set.of(
          "NAME", "COMMENT", "TYPE", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "EDGE_WEIGHT_FORMAT");

  private Tsplib() {}

  static InstanceBuilder read(TextFile file, Receipt receipt) {
    Tokens tokens = TextFile.of(file.name(), file.text().replace(':', ' ')).tokens();
    InstanceBuilder builder = new InstanceBuilder();
    int points = 0;
    for (String key = tokens.next("a keyword");
        !key.equals("NODE_COORD_SECTION");
        key = tokens.next("NODE_COORD_SECTION")) {
      if (key.equals("DIMENSION")) {
        points = tokens.nextCount("DIMENSION", 1);
        receipt.used(file.name(), "tag " + key, "the number of points");
      } else if (key.equals("EDGE_WEIGHT_TYPE")) {
        builder.setMeasure(nextMeasure(tokens, file, receipt));
      } else if (LABELS.contains(key)) {
        receipt.used(file.name(), "tag " + key, "a label");
      } else {
        receipt.tagNotRead(file.name(), key, "");
      }
      tokens.skipLine();
    }
    if (points == 0) {
      throw tokens.error("no DIMENSION comes before the points; add one");
    }
    for (int point = 0; point < points; point++) {
      nextPoint(tokens, builder);
    }
    if (tokens.hasNext()) {
      String next = tokens.next("EOF");
      if (!Character.isLetter(next.charAt(0))) {
        throw tokens.error(
            "there are more than the " + points + " points that DIMENSION gives; correct it");
      }
      listSections(next, tokens, file, receipt);
    }
    return builder;
  }

  private static Points.Measure nextMeasure(Tokens tokens, TextFile file, Receipt receipt) {
    String type = tokens.next("the edge weight type");
    Points.Measure measure = MEASURES.get(type);
    if (measure == null) {
      throw tokens.error(
          "EDGE_WEIGHT_TYPE is "
              + Words.quote(type)
              + "; give EUC_2D, ATT or GEO, or a table of points or distances");
    }
    if (measure == Points.Measure.EUCLIDEAN) {
      receipt.assumed(file.name(), "tag EDGE_WEIGHT_TYPE", "its rounding is not applied");
    } else {
      receipt.used(file.name(), "tag EDGE_WEIGHT_TYPE", "the distance");
    }
    return measure;
  }

  /** GEO writes 38 degrees and 24 minutes as 38.24. */
  private static double degrees(double written) {
    double whole = (double) (long) written;
    return (whole + (written - whole) * 100 / 60) * SHORT_PI / Math.PI;
  }

  private static void listSections(String first, Tokens tokens, TextFile file, Receipt receipt) {
    for (String word = first;
        !word.equals("EOF");
        word = tokens.hasNext() ? tokens.next("EOF") : "EOF") {
      if (word.endsWith("_SECTION")) {
        receipt.tagNotRead(file.name(), word, "");
      }
    }
  }

  /** Reads "id x y" as a client of weight 1 and a site, and returns the id. */
  static String nextPoint(Tokens tokens, InstanceBuilder builder) {
    String id = Integer.toString(tokens.nextInt("a point's number", 0, Integer.MAX_VALUE));
    if (builder.hasClient(id)) {
      throw tokens.error("point " + id + " is given twice; give each its own number");
    }
    double first = tokens.nextNumber("a point's x");
    double second = tokens.nextNumber("a point's y");
    // GEO gives the latitude first.
    Spot spot =
        builder.isGeographic()
            ? new Spot(degrees(second), degrees(first))
            : new Spot(first, second);
    builder.addClient(id, spot, 1);
    builder.addSite(id, spot);
    return id;
  }
}

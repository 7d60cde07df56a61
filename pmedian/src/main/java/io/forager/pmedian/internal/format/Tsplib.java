package io.forager.pmedian.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.pmedian.internal.model.Draft;
import java.util.Set;

/**
 * Planar TSPLIB files. Every point is a client and a site, and the header's rounding is not
 * applied.
 */
final class Tsplib {
  private static final Set<String> PLANAR = Set.of("EUC_2D", "CEIL_2D");

  private static final Set<String> LABELS =
      Set.of("NAME", "COMMENT", "TYPE", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE");

  private Tsplib() {}

  static Draft read(TextFile file, Receipt receipt) {
    Tokens tokens = TextFile.of(file.name(), file.text().replace(':', ' ')).tokens();
    int points = 0;
    for (String key = tokens.next("a keyword");
        !key.equals("NODE_COORD_SECTION");
        key = tokens.next("NODE_COORD_SECTION")) {
      if (key.equals("DIMENSION")) {
        points = tokens.nextCount("DIMENSION", 1);
        receipt.used(file.name(), "tag " + key, "the number of points");
      } else if (key.equals("EDGE_WEIGHT_TYPE")) {
        String type = tokens.next("the edge weight type");
        if (!PLANAR.contains(type)) {
          throw tokens.error(
              "EDGE_WEIGHT_TYPE is "
                  + Words.quote(type)
                  + "; give EUC_2D, or a table of points or distances");
        }
        receipt.assumed(file.name(), "tag " + key, "its rounding is not applied");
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
    Draft draft = new Draft();
    for (int point = 0; point < points; point++) {
      nextPoint(tokens, draft);
    }
    if (tokens.hasNext()) {
      String next = tokens.next("EOF");
      if (!Character.isLetter(next.charAt(0))) {
        throw tokens.error(
            "there are more than the " + points + " points that DIMENSION gives; correct it");
      }
      listSections(next, tokens, file, receipt);
    }
    return draft;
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
  static String nextPoint(Tokens tokens, Draft draft) {
    String id = Integer.toString(tokens.nextInt("a point's number", 0, Integer.MAX_VALUE));
    if (draft.hasClient(id)) {
      throw tokens.error("point " + id + " is given twice; give each its own number");
    }
    Draft.Spot spot =
        new Draft.Spot(tokens.nextNumber("a point's x"), tokens.nextNumber("a point's y"));
    draft.addClient(id, spot, 1);
    draft.addSite(id, spot);
    return id;
  }
}

package io.forager.pmedian.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.pmedian.internal.model.InstanceBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The formats of a problem, in the order in which they are tried. */
public final class Formats {
  private static final String WHAT = "a facility-location problem";
  private static final String SEVERAL_PROBLEMS = "pmedcap";
  private static final Pattern TSPLIB =
      Pattern.compile("^[ \\t]*+(?:NODE_COORD_SECTION|EDGE_WEIGHT_TYPE\\s*:)", Pattern.MULTILINE);
  private static final Pattern GRAPH =
      Pattern.compile(
          "\\s*+\\d++ ++\\d++ ++\\d++[ \\t]*+(\\n|$)|\\s*+\\d++\\t\\d++\\t\\d++[ \\t]*+\\n");
  private static final Pattern CAPACITATED =
      Pattern.compile("\\s*+\\d++[ \\t]*+\\n\\s*+\\d++[ \\t]++[\\d.]++[ \\t]*+\\n");

  private static final String TWO_SIZES = "\\s*+\\d++[ \\t]++\\d++[ \\t]*+\\n\\s*+";
  private static final Pattern WAREHOUSES =
      Pattern.compile(TWO_SIZES + "(?:capacity|[\\d.]++)[ \\t]++[\\d.]++[ \\t]*+\\n");
  private static final Pattern CPMP =
      Pattern.compile(TWO_SIZES + "(?:[-+\\d.eE]++[ \\t]*+){4}(?:\\n|$)");
  private static final Pattern UFLLIB =
      Pattern.compile("\\s*+FILE:[^\\n]*+\\n\\s*+\\d++\\s++\\d++\\s");

  /** TSPLIB's keywords stand in its first lines. */
  private static final int HEAD = 10_000;

  private Formats() {}

  /** Reads the problem with this number, from 1; only capacitated OR-Library files hold several. */
  public static InstanceBuilder read(Path path, int instance, ReadOptions options) {
    Receipt receipt = Receipt.of(options);
    Input input = Input.open(path, receipt);
    if (instance != 1 && !input.format(WHAT, all(instance)).name().equals(SEVERAL_PROBLEMS)) {
      throw new InputException(
          path
              + " holds one problem, so there is no instance "
              + instance
              + "; leave the number out");
    }
    InstanceBuilder builder = input.read(WHAT, all(instance));
    MapDistances.apply(builder, receipt);
    builder.close(receipt);
    return builder;
  }

  private static List<Format<InstanceBuilder>> all(int instance) {
    return List.of(
        new Format<>(
            "tables", "a folder or workbook with clients", Tables::areSeveral, Tables::readSeveral),
        new Format<>(
            SEVERAL_PROBLEMS,
            "OR-Library's capacitated files",
            input -> CAPACITATED.matcher(head(input)).lookingAt(),
            input -> OrLibrary.readCapacitated(input.text(), instance, input.receipt())),
        new Format<>(
            "pmed",
            "OR-Library's graphs",
            input -> GRAPH.matcher(head(input)).lookingAt(),
            input -> OrLibrary.readGraph(input.text())),
        new Format<>(
            "cap",
            "OR-Library's warehouse files",
            input -> WAREHOUSES.matcher(head(input)).lookingAt(),
            input -> WarehouseFiles.readByClient(input.text(), input.receipt())),
        new Format<>(
            "ufllib",
            "UflLib's files that begin with FILE:",
            input -> UFLLIB.matcher(head(input)).lookingAt(),
            input -> WarehouseFiles.readBySite(input.text())),
        new Format<>(
            "cpmp",
            "n p, then x y capacity demand",
            input -> CPMP.matcher(head(input)).lookingAt(),
            input -> OrLibrary.readCpmp(input.text())),
        new Format<>(
            "tsplib",
            "NODE_COORD_SECTION",
            input -> TSPLIB.matcher(head(input)).find(),
            input -> Tsplib.read(input.text(), input.receipt())),
        new Format<>("roads", "from,to,length", Tables::areRoads, Tables::readRoads),
        new Format<>("pairs", "client,site,distance", Tables::arePairs, Tables::readPairs),
        new Format<>("points", "id,x,y or id,lat,lon", Tables::arePoints, Tables::readPoints),
        new Format<>(
            "matrix",
            "labels on both sides, and a corner that is empty or 'client'",
            Tables::isMatrix,
            Tables::readMatrix));
  }

  private static String head(Input input) {
    String text = input.isBook() ? "" : input.text().text();
    return text.substring(0, Math.min(text.length(), HEAD));
  }
}

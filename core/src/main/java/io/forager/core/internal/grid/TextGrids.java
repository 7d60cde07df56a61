package io.forager.core.internal.grid;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.text.TextFile;
import java.util.regex.Pattern;

/** The door to tables in text: delimited, GeoJSON, or the answer of OSRM's table service. */
public final class TextGrids {
  private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+\"[^\"\\n]*+\"\\s*+:");

  /** The text, a tree of its values, and the grid. */
  private static final int HEAP_PER_CHARACTER = 20;

  private TextGrids() {}

  /** The cells of a text. */
  public static Grid read(TextFile file) {
    if (!JSON.matcher(file.text()).lookingAt()) {
      return CsvGrids.read(file);
    }
    Require.heapFor("reading " + file.name(), (double) HEAP_PER_CHARACTER * file.text().length());
    JsonValue root = parse(file);
    if (root.get("features").isList() || root.get("type").text().equals("Feature")) {
      return FeatureGrids.of(file, root);
    }
    if (OsrmGrids.fits(root)) {
      return OsrmGrids.of(file, root);
    }
    throw file.error(
        "is JSON, but neither a GeoJSON FeatureCollection nor an answer of OSRM's table service;"
            + " give one of those, or a CSV file");
  }

  private static JsonValue parse(TextFile file) {
    try {
      return JsonTrees.read(file);
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          file.name()
              + " is JSON; add the dependency com.fasterxml.jackson.core:jackson-core, or save it"
              + " as CSV",
          e);
    }
  }
}

package io.forager.core.internal.shape;

import io.forager.core.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Geometries as well-known text, such as {@code POINT (1.52 42.51)}. Heights are dropped. */
public final class Wkt {
  /** Says that the positions which follow are longitudes and latitudes. */
  public static final String IN_DEGREES = "SRID=4326;";

  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:SRID=\\d+;)?\\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\\s*(?:ZM|Z|M)?\\s*(?=\\(|EMPTY)");

  /** PostGIS writes 0 for an unknown system. */
  private static final Pattern SYSTEM = Pattern.compile("(?i)SRID=[1-9]\\d*");

  private static final Pattern TOKEN = Pattern.compile("[()]|[^()]+");

  private Wkt() {}

  /** The kind of geometry that a text begins to describe, if any. */
  public static Optional<Shape.Kind> kindOf(String text) {
    Matcher opening = OPENING.matcher(text);
    return opening.lookingAt() ? Shape.kindOf(opening.group(1)) : Optional.empty();
  }

  /** The coordinate system that a text names, such as SRID=4326. */
  public static Optional<String> systemOf(String text) {
    Matcher system = SYSTEM.matcher(text);
    return system.lookingAt() ? Optional.of(system.group()) : Optional.empty();
  }

  /** The geometry of a text, unless it is empty, cut or no geometry. */
  public static Optional<Shape> parse(String text) {
    Matcher opening = OPENING.matcher(text);
    if (!opening.lookingAt()) {
      return Optional.empty();
    }
    Shape.Kind kind = Shape.kindOf(opening.group(1)).orElseThrow();
    List<Shape.Part> parts = new ArrayList<>();
    int depth = 0;
    int closedInARow = Integer.MAX_VALUE;
    for (Matcher token = TOKEN.matcher(text.substring(opening.end())); token.find(); ) {
      String word = token.group().strip();
      if (word.equals("(")) {
        depth++;
      } else if (word.equals(")")) {
        depth--;
        closedInARow++;
      } else if (!word.isEmpty() && !word.equals(",")) {
        // Only one bracket closes between a polygon's rings, and two between polygons.
        parts.add(new Shape.Part(positions(word), kind == Shape.Kind.AREA && closedInARow == 1));
        closedInARow = 0;
      }
    }
    Shape shape = new Shape(kind, parts);
    boolean isWhole =
        depth == 0
            && !parts.isEmpty()
            && shape.positions().stream().allMatch(at -> Double.isFinite(at[0] + at[1]));
    return isWhole ? Optional.of(shape) : Optional.empty();
  }

  /** One position as a point, or several as a line. */
  public static String of(List<double[]> positions) {
    return positions.stream()
        .map(position -> position[0] + " " + position[1])
        .collect(Collectors.joining(", ", positions.size() == 1 ? "POINT (" : "LINESTRING (", ")"));
  }

  private static List<double[]> positions(String text) {
    return Stream.of(text.split(",", -1))
        .map(position -> position.strip().split("\\s+", -1))
        .map(
            numbers ->
                new double[] {
                  Numerals.plain(numbers[0]),
                  numbers.length > 1 ? Numerals.plain(numbers[1]) : Double.NaN
                })
        .toList();
  }
}

package io.forager.networkdesign.internal.model;

import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.unit.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets the lengths of links against the straight lines between their nodes. */
final class ScaleCheck {
  private static final double METRES_PER_DEGREE = 111_195;

  /** Map projections put their origin far away, and sketches do not. */
  private static final double LEAST_PROJECTED = 10_000;

  /** No road is shorter than a straight line, but miles that pass for km are 0.62 of it. */
  private static final double LEAST_DETOUR = 0.75;

  /** A few links may all wind, but feet that pass for metres are 3.28 times too long. */
  private static final double MOST_DETOUR = 3;

  /** The middle one of many is nearly straight, and km that pass for miles are 1.61 too long. */
  private static final double MOST_DETOUR_OF_MANY = 1.5;

  private static final int MANY_LINKS = 30;

  private static final Scale METRES = new Scale("m", 1);
  private static final Scale FEET = new Scale("ft", 0.3048);
  private static final Scale KILOMETRES = new Scale("km", 1000);
  private static final Scale MILES = new Scale("mi", 1609.344);

  private final boolean inDegrees;
  private final boolean projected;

  /** Each link's length over its straight line, in ascending order. */
  private final double[] ratios;

  private record Scale(String unit, double metres) {}

  ScaleCheck(List<Road> roads, Map<String, Position> positions) {
    Degrees degrees = new Degrees();
    positions.values().forEach(place -> degrees.add(place.east(), place.north()));
    inDegrees = degrees.areLikely();
    projected =
        positions.values().stream()
            .allMatch(place -> Math.hypot(place.east(), place.north()) > LEAST_PROJECTED);
    ratios =
        roads.stream()
            .mapToDouble(road -> road.length() / straightLine(road, positions))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
  }

  /**
   * Warns if the coordinates contradict the unit of lengths, or km and miles where none is stated.
   */
  void warn(LinkConventions units, Receipt receipt) {
    if (ratios.length == 0 || !(inDegrees || projected)) {
      return;
    }
    Optional<Scale> stated =
        units
            .length()
            .or(units::speed)
            .map(unit -> new Scale(unit.toString(), KILOMETRES.metres * unit.in(Unit.KILOMETRE)));
    boolean matters = units.length().isPresent() || units.isTimedBySpeed();
    if (!matters || stated.map(this::fits).orElse(fits(KILOMETRES) || fits(MILES))) {
      return;
    }
    String likely =
        Stream.of(METRES, FEET, KILOMETRES, MILES)
            .filter(this::fits)
            .map(Scale::unit)
            .collect(Collectors.joining(" or "));
    receipt.doubt(
        "",
        "",
        "lengths are taken to be in %s, but the nodes' coordinates %s"
            .formatted(
                stated.map(Scale::unit).orElse("km or mi, like the speeds"),
                likely.isEmpty() ? "contradict that" : "suggest " + likely),
        "give the right unit with --length-unit");
  }

  private boolean fits(Scale lengths) {
    double most = inDegrees && ratios.length >= MANY_LINKS ? MOST_DETOUR_OF_MANY : MOST_DETOUR;
    return (inDegrees ? Stream.of(METRES) : Stream.of(METRES, FEET))
        .mapToDouble(lines -> ratios[ratios.length / 2] * lengths.metres / lines.metres)
        .anyMatch(detour -> detour >= LEAST_DETOUR && detour <= most);
  }

  /** In metres where the coordinates are degrees, and else in their own unit. */
  private double straightLine(Road road, Map<String, Position> positions) {
    Position from = positions.get(road.from());
    Position to = positions.get(road.to());
    if (from == null || to == null) {
      return Double.NaN;
    }
    double east = to.east() - from.east();
    double north = to.north() - from.north();
    return inDegrees
        ? METRES_PER_DEGREE * Math.hypot(east * Math.cos(Math.toRadians(from.north())), north)
        : Math.hypot(east, north);
  }
}

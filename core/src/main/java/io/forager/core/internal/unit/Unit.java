package io.forager.core.internal.unit;

import java.math.BigDecimal;

/**
 * A unit without a denominator, such as km, $M or "24 h".
 *
 * @param size in the kind's base: seconds, metres, litres, kilograms or watt-hours
 * @param scale the thousands or millions that stand before it
 */
public record Unit(Kind kind, String name, BigDecimal size, BigDecimal scale) {
  public static final Unit SECOND = of(Kind.TIME, "s", "1");
  public static final Unit MINUTE = of(Kind.TIME, "min", "60");
  public static final Unit HOUR = of(Kind.TIME, "h", "3600");
  public static final Unit DAY = of(Kind.TIME, "day", "86400");
  public static final Unit WEEK = of(Kind.TIME, "week", "604800");

  /** A twelfth of a year of 365.25 days. */
  public static final Unit MONTH = of(Kind.TIME, "month", "2629800");

  public static final Unit QUARTER = of(Kind.TIME, "quarter", "7889400");
  public static final Unit YEAR = of(Kind.TIME, "year", "31557600");
  public static final Unit KILOMETRE = of(Kind.LENGTH, "km", "1000");
  public static final Unit MILE = of(Kind.LENGTH, "mi", "1609.344");
  static final Unit PERCENT = of(Kind.SHARE, "%", "0.01");
  static final Unit PIECE = of(Kind.COUNT, "units", "1");

  static Unit of(Kind kind, String name, String size) {
    return new Unit(kind, name, new BigDecimal(size), BigDecimal.ONE);
  }

  /** So many of this unit, such as the 2 weeks of a fortnight. */
  public Unit times(BigDecimal factor) {
    return new Unit(kind, name, size, scale.multiply(factor));
  }

  /** This unit without its thousands or millions. */
  public Unit unscaled() {
    return new Unit(kind, name, size, BigDecimal.ONE);
  }

  /** How many of another unit make one of this; 1 if that is of another kind. */
  public double in(Unit other) {
    return kind == other.kind ? to(other).apply(1.0) : 1;
  }

  /** Whether figures in the two can be set against each other. */
  boolean agreesWith(Unit other) {
    if (kind == Kind.COUNT || other.kind == Kind.COUNT) {
      return true;
    }
    return kind == other.kind
        && (kind.converts()
            || kind == Kind.UNKNOWN
            || name.equals(other.name)
            || isDollar(other)
            || other.isDollar(this));
  }

  /** What turns a figure in this unit into one in a unit that it agrees with. */
  Conversion to(Unit other) {
    return kind == other.kind
        ? Conversion.of(size.multiply(scale), other.size.multiply(other.scale))
        : Conversion.of(scale, other.scale);
  }

  /** Whether it counts in thousands or the like. */
  public boolean isScaled() {
    return scale.compareTo(BigDecimal.ONE) != 0;
  }

  /** Whether it is the bare currency with which a spreadsheet formats figures in another unit. */
  boolean isOnlyTheSignOf(Unit other) {
    return kind == Kind.MONEY && !isScaled() && agreesWith(other);
  }

  /** Many currencies are written with a bare dollar sign. */
  private boolean isDollar(Unit other) {
    return name.equals("$") && other.name.endsWith("D");
  }

  /** As messages show it, and as {@link Phrase} reads it back. */
  @Override
  public String toString() {
    String digits = scale.stripTrailingZeros().toPlainString();
    return switch (digits) {
      case "1" -> name;
      case "1000" -> "thousand " + name;
      case "1000000" -> "million " + name;
      case "1000000000" -> "billion " + name;
      default -> digits + " " + name;
    };
  }
}

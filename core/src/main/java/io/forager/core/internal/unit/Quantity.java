package io.forager.core.internal.unit;

import java.util.List;
import java.util.Set;

/**
 * Figures that are added up or compared within one problem, and so need one unit: all its money, or
 * all its litres. The unit is the one that the reader fixes, or else the first that a file states.
 *
 * @param name what the receipt and the help call it
 * @param kinds the kinds of unit that it may come in; with {@link Kind#SHARE}, 12% is just 0.12
 */
public record Quantity(String name, Set<Kind> kinds) {
  public static final Quantity TIME = of("time", Kind.TIME);
  public static final Quantity LENGTH = of("length", Kind.LENGTH);
  public static final Quantity MONEY = of("money", Kind.MONEY);

  /** So much of a product. */
  public static final Quantity AMOUNT =
      of("amount", Kind.VOLUME, Kind.MASS, Kind.ENERGY, Kind.LENGTH, Kind.PACKAGE);

  /** The length of a planning period, which rates such as a holding cost refer to. */
  public static final Quantity PERIOD = of("period", Kind.TIME);

  /** A plain fraction, which may be written in per cent. */
  public static final Quantity FRACTION = of("fraction");

  /** A quantity that comes in these kinds of unit. */
  public static Quantity of(String name, Kind... kinds) {
    return new Quantity(name, Set.of(kinds));
  }

  /** A quantity that users measure as they like, such as a weight or the use of a budget. */
  public static Quantity ofAnyKind(String name) {
    return of(name, Kind.values());
  }

  /** The dimension of a column that holds this quantity for each of some others. */
  public Dimension per(Quantity... others) {
    return new Dimension(this, List.of(others));
  }

  /** Whether it may come in units of this kind. */
  public boolean accepts(Kind kind) {
    return kinds.contains(kind);
  }
}

package io.forager.core.internal.unit;

import io.forager.core.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The unit of each quantity of one problem. It is the one that the reader fixes, or else the first
 * that a header or a cell states. Later figures are converted to it, and a figure without a unit is
 * taken to be in it. So files that agree in their units, or state none, are read as they stand.
 */
public final class Units {
  private final Map<String, Choice> choices = new LinkedHashMap<>();
  private final Set<String> mixed = new HashSet<>();

  /** A quantity's unit, and the column that stated it; none did where it is fixed. */
  public record Choice(Unit unit, String statedBy) {
    /** Whether the reader chose it, as the manual says. */
    public boolean isFixed() {
      return statedBy.isEmpty();
    }
  }

  /** Fixes a unit that the model or the format needs. Call it before any such figure is read. */
  public void fix(Quantity quantity, Unit unit) {
    choices.put(quantity.name(), new Choice(unit, ""));
  }

  /** Takes over a unit from an earlier reading, as a plan does from its problem. */
  public void inherit(String quantity, String unit) {
    Optional.ofNullable(Phrase.read(unit, Quantity.ofAnyKind(quantity)).unit())
        .ifPresent(known -> choices.put(quantity, new Choice(known, "the problem")));
  }

  /** The quantity's unit, if it has one so far. */
  public Optional<Choice> of(Quantity quantity) {
    return Optional.ofNullable(choices.get(quantity.name()));
  }

  /** Whether it is hard to say what a bare figure is in: units differ, or count in thousands. */
  public boolean isDoubtful(Quantity quantity) {
    return mixed.contains(quantity.name())
        || of(quantity).filter(choice -> choice.unit().isScaled()).isPresent();
  }

  /** Each known unit by the name of its quantity. */
  public Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    choices.forEach((quantity, choice) -> names.put(quantity, choice.unit().toString()));
    return names;
  }

  /** The unit in which figures of this dimension end up, as far as it is known. */
  public String describe(Dimension dimension) {
    List<Unit> per = new ArrayList<>();
    dimension.per().forEach(under -> of(under).ifPresent(choice -> per.add(choice.unit())));
    Unit unit = of(dimension.quantity()).map(Choice::unit).orElse(null);
    return new Phrase(unit, per, List.of()).toString().strip();
  }

  /**
   * What turns a figure in the stated unit into the problem's. A percentage becomes a fraction.
   *
   * @param statedBy the column, for later messages
   * @throws InputException if the units cannot agree; its message follows the column's name
   */
  public Conversion conversion(Phrase stated, Dimension dimension, String statedBy) {
    if (stated.unit() != null
        && dimension.quantity().accepts(Kind.UNKNOWN)
        && stated.per().stream().anyMatch(under -> isForeign(under, dimension))) {
      // Users measure such a quantity as they like, so EUR per t is a unit that agrees with itself.
      return settle(Unit.of(Kind.PACKAGE, stated.toString(), "1"), dimension.quantity(), statedBy);
    }
    Conversion conversion = Conversion.NONE;
    if (stated.isShare()) {
      conversion = Unit.PERCENT.to(Unit.of(Kind.SHARE, "", "1"));
    } else if (stated.unit() != null) {
      conversion = settle(stated.unit(), dimension.quantity(), statedBy);
    }
    List<Quantity> open = new ArrayList<>(dimension.per());
    for (Unit under : stated.per()) {
      Optional<Quantity> own = open.stream().filter(quantity -> fits(under, quantity)).findFirst();
      if (own.isPresent()) {
        open.remove(own.get());
        conversion = conversion.dividedBy(settle(under, own.get(), statedBy));
      } else if (under.kind() == Kind.UNKNOWN ? wantsATime(open, stated) : isMeasure(under)) {
        throw new InputException(
            "is per " + under + ", but " + dimension + " is needed here; convert the figures");
      }
    }
    return conversion;
  }

  private static boolean fits(Unit under, Quantity quantity) {
    return under.kind() == Kind.COUNT
        ? quantity.accepts(Kind.PACKAGE)
        : under.kind() != Kind.UNKNOWN && quantity.accepts(under.kind());
  }

  private static boolean isForeign(Unit under, Dimension dimension) {
    return under.kind() != Kind.UNKNOWN
        && under.kind() != Kind.TIME
        && isMeasure(under)
        && dimension.per().stream().noneMatch(quantity -> fits(under, quantity));
  }

  private static boolean isMeasure(Unit under) {
    return under.kind() != Kind.COUNT || under.isScaled();
  }

  /** In "l/mth" the unknown word must be the time that the model needs. */
  private boolean wantsATime(List<Quantity> open, Phrase stated) {
    return stated.per().size() == 1
        && open.stream().anyMatch(under -> of(under).filter(Choice::isFixed).isPresent());
  }

  private Conversion settle(Unit unit, Quantity quantity, String statedBy) {
    boolean vague = unit.kind() == Kind.COUNT || unit.kind() == Kind.UNKNOWN;
    if (!vague && !quantity.accepts(unit.kind())) {
      throw new InputException(
          "is in " + unit + ", which is no unit of " + quantity.name() + "; convert the figures");
    }
    Choice choice = choices.putIfAbsent(quantity.name(), new Choice(unit, statedBy));
    if (choice == null) {
      return Conversion.NONE;
    }
    if (!unit.agreesWith(choice.unit())) {
      throw disagreement(unit, quantity, choice);
    }
    Conversion conversion = unit.to(choice.unit());
    // A bare 500 beside 1.2k is 500, while beside 2 t and 80 kg it could be either.
    boolean shorthand =
        !choice.unit().isScaled()
            && !unit.unscaled().to(choice.unit()).changes()
            && statedBy.equals(choice.statedBy());
    if (conversion.changes() && !choice.isFixed() && !shorthand) {
      mixed.add(quantity.name());
    }
    if (choice.unit().kind() == Kind.COUNT && unit.kind() != Kind.COUNT) {
      // Bare thousands turn out to be thousands of this.
      Unit named = new Unit(unit.kind(), unit.name(), unit.size(), choice.unit().scale());
      choices.put(quantity.name(), new Choice(named, statedBy));
    }
    return conversion;
  }

  private static InputException disagreement(Unit unit, Quantity quantity, Choice choice) {
    String other =
        choice.isFixed()
            ? quantity.name() + " is counted in " + choice.unit()
            : choice.statedBy() + " is in " + choice.unit();
    boolean unknown = unit.kind() == Kind.UNKNOWN || choice.unit().kind() == Kind.UNKNOWN;
    return new InputException(
        "is in "
            + unit
            + ", but "
            + other
            + (unknown
                ? ", and one of these is no known unit; give the same unit, or delete the remark"
                : ", and the two do not convert; give the same unit"));
  }
}

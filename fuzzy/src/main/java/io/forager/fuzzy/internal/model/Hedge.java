package io.forager.fuzzy.internal.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word that bends a degree. Only one of the kind {@code POWER} has a power other than 1. */
public record Hedge(Kind kind, double power) {
  public static final Hedge NOT = new Hedge(Kind.NOT, 1);
  public static final Hedge VERY = new Hedge(Kind.VERY, 1);
  public static final Hedge SOMEWHAT = new Hedge(Kind.SOMEWHAT, 1);
  public static final Hedge EXTREMELY = new Hedge(Kind.EXTREMELY, 1);
  public static final Hedge SELDOM = new Hedge(Kind.SELDOM, 1);
  public static final Hedge CUBED = new Hedge(Kind.CUBED, 1);

  private static final Pattern POWER_WORD = Pattern.compile("POWER_([0-9]{1,9}(\\.[0-9]+)?)");

  /** The words. */
  public enum Kind {
    NOT,
    VERY,
    SOMEWHAT,
    EXTREMELY,
    SELDOM,
    CUBED,
    ANY,
    POWER
  }

  /** The hedge that raises a degree to a power above 0. */
  public static Hedge ofPower(double power) {
    if (power == 2 || power == 3) {
      return power == 2 ? VERY : CUBED;
    }
    return power == 0.5 ? SOMEWHAT : new Hedge(Kind.POWER, power);
  }

  /** The hedge that a word in upper case spells, if any. */
  public static Optional<Hedge> spelt(String word) {
    for (Kind kind : Kind.values()) {
      if (kind != Kind.POWER && kind.name().equals(word)) {
        return Optional.of(new Hedge(kind, 1));
      }
    }
    Matcher power = POWER_WORD.matcher(word);
    return power.matches() && Double.parseDouble(power.group(1)) > 0
        ? Optional.of(ofPower(Double.parseDouble(power.group(1))))
        : Optional.empty();
  }

  public double apply(double degree) {
    return switch (kind) {
      case NOT -> 1 - degree;
      case VERY -> degree * degree;
      case SOMEWHAT -> Math.sqrt(degree);
      case EXTREMELY -> degree <= 0.5 ? 2 * degree * degree : 1 - 2 * (1 - degree) * (1 - degree);
      case SELDOM -> degree <= 0.5 ? Math.sqrt(degree / 2) : 1 - Math.sqrt((1 - degree) / 2);
      case CUBED -> degree * degree * degree;
      case ANY -> 1;
      case POWER -> Math.pow(degree, power);
    };
  }

  /** Applies hedges in written order: the one next to the term acts first. */
  public static double applyAll(List<Hedge> hedges, double degree) {
    double bent = degree;
    for (int i = hedges.size() - 1; i >= 0; i--) {
      bent = hedges.get(i).apply(bent);
    }
    return bent;
  }

  @Override
  public String toString() {
    return kind == Kind.POWER
        ? "POWER_" + BigDecimal.valueOf(power).stripTrailingZeros().toPlainString()
        : kind.name();
  }
}

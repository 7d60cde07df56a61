package io.forager.fuzzy.internal.model;

import java.util.List;

/** A word that bends a degree. */
public enum Hedge {
  NOT,
  VERY,
  SOMEWHAT,
  EXTREMELY,
  SELDOM,
  CUBED;

  public double apply(double degree) {
    return switch (this) {
      case NOT -> 1 - degree;
      case VERY -> degree * degree;
      case SOMEWHAT -> Math.sqrt(degree);
      case EXTREMELY -> degree <= 0.5 ? 2 * degree * degree : 1 - 2 * (1 - degree) * (1 - degree);
      case SELDOM -> degree <= 0.5 ? Math.sqrt(degree / 2) : 1 - Math.sqrt((1 - degree) / 2);
      case CUBED -> degree * degree * degree;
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
}

package io.forager.pmedian.internal.model;

import java.util.Locale;

/**
 * What is asked of the clients and sites.
 *
 * @param facilities how many sites to open, the required ones included, or {@link #ANY_NUMBER}
 * @param radius how far a site covers, with any leeway for rounding; infinite unless the goal is to
 *     cover
 * @param statedRadius the radius as the user gave it
 * @param share how much of the weight the goal {@code FEWEST} must cover
 * @param costPerDistance what a unit of weighted distance costs; 0 where only opening counts
 * @param split whether a client's load may be shared among sites
 */
public record Question(
    Kind goal,
    int facilities,
    double radius,
    double statedRadius,
    double share,
    double costPerDistance,
    boolean split) {
  /** The number of facilities where the solver chooses it. */
  public static final int ANY_NUMBER = 0;

  /** The public goals, under the same names. */
  public enum Kind {
    DISTANCE,
    COST,
    COVER,
    FEWEST,
    LARGEST;

    /** Whether the goal needs a radius. */
    public boolean covers() {
      return this == COVER || this == FEWEST;
    }

    /** Whether the goal counts what sites cost to open. */
    public boolean paysForSites() {
      return this == COST || this == FEWEST;
    }

    /** Whether plans with the same objective rank by their distances. */
    public boolean breaksTies() {
      return covers() || this == LARGEST;
    }

    /** The goal as messages and the command line spell it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The same question with another number of sites to open. */
  public Question withFacilities(int count) {
    return new Question(goal, count, radius, statedRadius, share, costPerDistance, split);
  }

  /** The same question with another share to cover. */
  public Question withShare(double other) {
    return new Question(goal, facilities, radius, statedRadius, other, costPerDistance, split);
  }

  /** The same question, in which a site covers at any distance. */
  public Question withoutRadius() {
    double none = Double.POSITIVE_INFINITY;
    return new Question(goal, facilities, none, none, share, costPerDistance, split);
  }

  /** The same question, in which each client goes whole to one site. */
  Question withoutSplit() {
    return new Question(goal, facilities, radius, statedRadius, share, costPerDistance, false);
  }

  /** The plain question of least shortfall and then least cost, which is all a search knows. */
  public Question ofCostAt(double perDistance) {
    return new Question(Kind.COST, facilities, radius, statedRadius, share, perDistance, split);
  }
}

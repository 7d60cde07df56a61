package io.forager.pmedian.internal.model;

/**
 * What a plan comes to.
 *
 * @param shortfall the {@linkplain Reach#stakes stakes} that are not served
 * @param weightedDistance with a radius, a client that reaches no open site counts as if it went
 *     the longest distance; else ties would go to the plans that strand their uncovered clients
 */
public record Figures(
    long shortfall,
    double servedWeight,
    double unservedWeight,
    double openingCost,
    double weightedDistance,
    double largestDistance) {
  /** The bits of a shared-out shortfall that count; those below are rounding in the shares. */
  private static final int SHARED_BITS = 42;

  /** Prices a plan from its problem and its parts alone. */
  public static Figures of(Plan plan) {
    Instance instance = plan.instance();
    long shortfall = 0;
    CompensatedSum served = new CompensatedSum();
    CompensatedSum unserved = new CompensatedSum();
    double weightedDistance = 0;
    double largest = 0;
    for (Plan.Part part : plan.parts()) {
      double weight = plan.weight(part);
      (part.isServed() ? served : unserved).add(weight);
      shortfall += part.isServed() ? 0 : stake(instance, part);
      if (plan.destination(part) == Instance.UNSERVED) {
        weightedDistance += instance.hasRadius() ? weight * instance.distances().longest() : 0;
        continue;
      }
      double distance = plan.distance(part);
      if (distance < Double.POSITIVE_INFINITY) {
        weightedDistance += weight * distance;
        largest = Math.max(largest, distance);
      }
    }
    return new Figures(
        instance.question().split() ? roundedUp(shortfall) : shortfall,
        served.value(),
        unserved.value(),
        instance.openingCost(plan.sites()),
        weightedDistance,
        largest);
  }

  /** What a part adds to the shortfall when it is not served. */
  public static long stake(Instance instance, Plan.Part part) {
    long whole = instance.reach().stakes()[part.client()];
    return part.share() == 1 ? whole : (long) Math.ceil(part.share() * whole);
  }

  /** Opening costs and priced distances. */
  public double cost(Question question) {
    return openingCost + question.costPerDistance() * weightedDistance;
  }

  /** The figure that the question asks for. */
  public double objective(Question question) {
    return switch (question.goal()) {
      case DISTANCE, COST, FEWEST -> cost(question);
      case COVER -> servedWeight;
      case LARGEST -> largestDistance;
    };
  }

  /** The weight that users are told is unserved. Under a covering goal, that is no fault. */
  public double reportedShortfall(Question question) {
    return question.goal().covers() ? 0 : unservedWeight;
  }

  private static long roundedUp(long shortfall) {
    long step = Math.max(1, Long.highestOneBit(shortfall) >> SHARED_BITS);
    return (shortfall + step - 1) / step * step;
  }
}

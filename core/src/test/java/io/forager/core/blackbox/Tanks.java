package io.forager.core.blackbox;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A tank to design, with every kind of variable, small enough to solve by enumeration. */
final class Tanks {
  static final Map<String, Double> PRICE = Map.of("steel", 3.0, "zinc", 2.0, "brass", 7.0);
  static final Map<String, Double> STRENGTH = Map.of("steel", 9.0, "zinc", 4.0, "brass", 11.0);

  private Tanks() {}

  static BlackBoxProblem.Builder variables() {
    return BlackBoxProblem.builder()
        .real("radius", 10, 200)
        .integer("plates", 1, 99)
        .choice("metal", "zinc", "steel", "brass");
  }

  static double cost(Point point) {
    return PRICE.get(point.choice("metal")) * point.integer("plates") + 9000 / point.real("radius");
  }

  static double stress(Point point) {
    return 500
        * point.real("radius")
        / (point.integer("plates") * STRENGTH.get(point.choice("metal")));
  }

  static Map<String, Double> simulate(Point point) {
    return Map.of("cost", cost(point), "stress", stress(point), "unused", 0.0);
  }

  static BlackBoxProblem.Builder simulatedBy(Function<Point, Map<String, Double>> simulator) {
    return variables().atMost("stress", 250).minimise("cost").simulator(simulator);
  }

  static BlackBoxProblem problem() {
    return variables().minimise("cost", Tanks::cost).atMost("stress", Tanks::stress, 250).build();
  }

  /** For given plates and metal, the best radius is the largest that the stress allows. */
  static double leastCost() {
    double least = Double.POSITIVE_INFINITY;
    for (String metal : PRICE.keySet()) {
      for (int plates = 5; plates <= 99; plates++) {
        least =
            Math.min(
                least,
                PRICE.get(metal) * plates + 9000 / Math.min(200, plates * STRENGTH.get(metal) / 2));
      }
    }
    return least;
  }

  static SolveOptions evaluations(long count) {
    return SolveOptions.builder().evaluationLimit(count).build();
  }

  static List<Object> story(Result<Point> result) {
    return List.of(
        result.toString(),
        result.leastViolating().toString(),
        result.warnings(),
        result.history().stream()
            .map(step -> step.evaluations() + ":" + step.objective())
            .toList());
  }
}

package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.InputException;
import io.forager.fuzzy.Defuzzification;
import io.forager.fuzzy.Disjunction;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.InputBuilder;
import io.forager.fuzzy.OutputBuilder;
import io.forager.fuzzy.RuleBlockBuilder;
import io.forager.fuzzy.Term;
import java.util.List;
import java.util.Map;

/**
 * The paper's 18 rules (Table 3), from three measures of diversity to a class of crossover and two
 * rates. Immutable.
 */
public final class Controller {
  /**
   * A row for each pair of T1 and T2, a cell for each T3, and in a cell the labels of CA, Pc and
   * Pm.
   */
  private static final List<String> RULES =
      List.of(
          "HHH HHH MMH", "HMH MMM MLL", "HHH MMM MML", "MMM MML MLL", "HHH MMM LML", "LMM LLL LLL");

  private static final Map<Character, String> LABELS =
      Map.of('L', "low", 'M', "medium", 'H', "high");

  private final FuzzySystem system;
  private final boolean abilityByMaximum;

  /** Three increasing numbers that place the labels low, medium and high. */
  public record Knots(double low, double medium, double high) {
    /** Checks the order. */
    public Knots {
      if (!(0 <= low && low < medium && medium < high && high <= 1)) {
        throw new InputException(
            "the knots are "
                + low
                + ", "
                + medium
                + ", "
                + high
                + "; give three increasing numbers from 0 to 1");
      }
    }
  }

  /**
   * What the paper's lost figures would have fixed.
   *
   * @param spreadKnot where T2 becomes fully high
   * @param crossoverRates the centres of Pc
   */
  public record Shape(
      Knots distinctCosts,
      double spreadKnot,
      Knots distance,
      Knots crossoverRates,
      boolean abilityByMaximum) {}

  /** The controller's answer; the mutation rate is given times p. */
  public record Advice(
      double ability, int crossoverClass, double crossoverRate, double mutationsPerGenome) {}

  /** Builds the fuzzy system. */
  public Controller(Shape shape) {
    abilityByMaximum = shape.abilityByMaximum();
    Knots rates = shape.crossoverRates();
    system =
        FuzzySystem.builder("controller")
            .input("t1", input -> labels(input, shape.distinctCosts()))
            .input(
                "t2",
                input ->
                    input
                        .range(0, 1)
                        .term("low", Term.points(0, 1, shape.spreadKnot(), 0))
                        .term("high", Term.points(0, 0, shape.spreadKnot(), 1)))
            .input("t3", input -> labels(input, shape.distance()))
            .output("ca", output -> centres(output, 0, 0.5, 1))
            .output("pc", output -> centres(output, rates.low(), rates.medium(), rates.high()))
            .output("pm", output -> centres(output, 0.5, 1, 1.5))
            .rules(
                "ability", block -> addRules(block, abilityByMaximum ? " OR " : " AND ", "ca", 0))
            .rules("crossover", block -> addRules(block, " AND ", "pc", 1))
            .rules("mutation", block -> addRules(block, " AND ", "pm", 2))
            .build();
  }

  /**
   * The advice for the share of distinct costs, the spread of costs and the distance from best to
   * worst.
   */
  public Advice advise(double distinctCosts, double spread, double distance) {
    Map<String, Double> outputs =
        system.evaluate(Map.of("t1", distinctCosts, "t2", spread, "t3", distance));
    double ability = outputs.getOrDefault("ca", 0.0);
    // Under the maximum, CA spans only 3/7 to 17/28.
    double scaled = abilityByMaximum ? (28 * ability - 12) / 5 : ability;
    int crossoverClass = scaled < 1.0 / 3 ? 0 : scaled > 2.0 / 3 ? 2 : 1;
    return new Advice(
        ability,
        crossoverClass,
        Math.min(1, outputs.getOrDefault("pc", 0.0)),
        outputs.getOrDefault("pm", 0.0));
  }

  private static void labels(InputBuilder input, Knots knots) {
    input
        .range(0, 1)
        .term("low", Term.points(knots.low(), 1, knots.medium(), 0))
        .term("medium", Term.triangle(knots.low(), knots.medium(), knots.high()))
        .term("high", Term.points(knots.medium(), 0, knots.high(), 1));
  }

  private static void centres(OutputBuilder output, double low, double medium, double high) {
    output
        .accumulation(Disjunction.SUM)
        .defuzzification(Defuzzification.WEIGHTED_AVERAGE)
        .term("low", Term.singleton(low))
        .term("medium", Term.singleton(medium))
        .term("high", Term.singleton(high));
  }

  private static void addRules(RuleBlockBuilder block, String join, String output, int letter) {
    for (int row = 0; row < RULES.size(); row++) {
      for (int cell = 0; cell < 3; cell++) {
        String condition =
            String.join(
                join,
                "t1 IS " + LABELS.get("LMH".charAt(row / 2)),
                "t2 IS " + LABELS.get("LH".charAt(row % 2)),
                "t3 IS " + LABELS.get("LMH".charAt(cell)));
        block.rule(
            "IF "
                + condition
                + " THEN "
                + output
                + " IS "
                + LABELS.get(RULES.get(row).charAt(4 * cell + letter)));
      }
    }
  }
}

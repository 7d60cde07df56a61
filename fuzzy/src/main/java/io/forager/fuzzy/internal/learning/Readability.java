package io.forager.fuzzy.internal.learning;

import io.forager.fuzzy.internal.inference.Curve;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What keeps one variable readable while its terms move: their tops and their centres stay in
 * order, and wherever some term applied, some term still does.
 */
final class Readability {
  /**
   * Some term of an input keeps this membership everywhere, or half of what the highest had there.
   */
  private static final double LEAST_COVER = 0.1;

  /** No rule falls silent where the terms of an output are low, so they need only touch. */
  private static final double LEAST_OUTPUT_COVER = 0.01;

  /** A gap that was there from the start may move or grow by so many steps. */
  private static final int GAP_PLAY = 12;

  /** Neighbours stay this share of the range apart, or half as far as they were. */
  private static final double LEAST_GAP = 0.01;

  private static final int STEPS = 100;

  private final int variable;
  private final Range range;
  private final Curve[] originals;
  private final double leastCover;
  private final double[] firstCover;
  private final BitSet nearGaps = new BitSet();
  private final List<Neighbours> neighbours = new ArrayList<>();

  /** Two marks, the tops or the centres of two terms, and how far apart they were. */
  private record Neighbours(int lower, int higher, double gap) {}

  private Readability(int variable, VariableModel start, boolean isInput) {
    leastCover = isInput ? LEAST_COVER : LEAST_OUTPUT_COVER;
    this.variable = variable;
    range = Dials.rangeOf(start);
    originals = curves(start);
    firstCover = new double[STEPS + 1];
    double[] marks = marks(start, originals, firstCover);
    for (int step = 0; step < STEPS; step++) {
      if (firstCover[step] + firstCover[step + 1] == 0) {
        nearGaps.set(Math.max(0, step - GAP_PLAY), step + 2 + GAP_PLAY);
      }
    }
    for (int kind = 0; kind < marks.length; kind += originals.length) {
      List<Integer> order =
          IntStream.range(kind, kind + originals.length)
              .boxed()
              .filter(mark -> !Double.isNaN(marks[mark]))
              .sorted(Comparator.comparingDouble(mark -> marks[mark]))
              .toList();
      for (int rank = 1; rank < order.size(); rank++) {
        double gap = marks[order.get(rank)] - marks[order.get(rank - 1)];
        neighbours.add(new Neighbours(order.get(rank - 1), order.get(rank), gap));
      }
    }
  }

  /**
   * One for each variable whose terms are words. Single values that one rule each concludes are
   * mere coefficients, and have no order to keep.
   */
  static List<Readability> of(Model start) {
    List<Readability> all = new ArrayList<>();
    for (int index = 0; index < start.variables().size(); index++) {
      VariableModel variable = start.variable(index);
      int number = index;
      long conclusions =
          start.rules().stream()
              .flatMap(rule -> rule.conclusions().stream())
              .filter(conclusion -> conclusion.term().variable() == number)
              .count();
      boolean areCoefficients =
          variable.terms().stream().allMatch(term -> term.profile().isCrisp())
              && conclusions <= variable.terms().size();
      Range range = Dials.rangeOf(variable);
      if (!areCoefficients
          && range.isFinite()
          && range.width() > 0
          && variable.terms().stream()
              .allMatch(term -> term.profile().references().findAny().isEmpty())) {
        all.add(new Readability(index, variable, index < start.inputs().size()));
      }
    }
    return all;
  }

  /**
   * By how much a model falls short in each respect.
   *
   * @param strictness 1 for the rules themselves, and up to 2 for a margin that the start still
   *     keeps
   */
  DoubleStream shortfalls(Model model, double strictness) {
    VariableModel tuned = model.variable(variable);
    Curve[] curves = curves(tuned);
    double[] cover = new double[STEPS + 1];
    double[] marks = marks(tuned, curves, cover);
    double bare = 0;
    for (int step = 0; step <= STEPS; step++) {
      bare += Math.pow(uncovered(step, cover[step], firstCover[step], strictness), 2);
    }
    // A gap between steep flanks can hide between the steps, but not from their feet.
    for (double x : Arrays.stream(curves).flatMapToDouble(Curve::corners).toArray()) {
      if (x > range.min() && x < range.max() && !tuned.terms().get(0).profile().isCrisp()) {
        bare +=
            Math.pow(
                uncovered(
                    (int) (STEPS * (x - range.min()) / range.width()),
                    highest(curves, x),
                    highest(originals, x),
                    strictness),
                2);
      }
    }
    return DoubleStream.concat(
        DoubleStream.of(Math.sqrt(bare)),
        neighbours.stream()
            .mapToDouble(
                pair -> {
                  double gap = marks[pair.higher()] - marks[pair.lower()];
                  return pair.gap() == 0
                      ? 0
                      : Double.isNaN(gap)
                          ? 1
                          : Math.max(0, strictness * Math.min(LEAST_GAP, pair.gap() / 2) - gap);
                }));
  }

  private double uncovered(int step, double cover, double before, double strictness) {
    return nearGaps.get(step)
        ? 0
        : Math.max(0, strictness * Math.min(leastCover, before / 2) - cover);
  }

  private static double highest(Curve[] curves, double x) {
    double highest = 0;
    for (Curve curve : curves) {
      highest = Math.max(highest, curve.at(x));
    }
    return highest;
  }

  private static Curve[] curves(VariableModel variable) {
    return variable.terms().stream()
        .map(term -> new Curve(term, new double[0]))
        .toArray(Curve[]::new);
  }

  /** Each term's top and then each one's centre, as shares of the range. Fills in the cover. */
  private double[] marks(VariableModel variable, Curve[] curves, double[] cover) {
    double[] marks = new double[2 * curves.length];
    for (int term = 0; term < curves.length; term++) {
      Profile profile = variable.terms().get(term).profile();
      double area = 0;
      double moment = 0;
      for (int step = 0; step <= STEPS && !profile.isCrisp(); step++) {
        double membership = curves[term].at(range.min() + range.width() * step / STEPS);
        cover[step] = Math.max(cover[step], membership);
        area += membership;
        moment += membership * step / STEPS;
      }
      marks[term] = (top(profile, curves[term]) - range.min()) / range.width();
      marks[curves.length + term] = moment / area;
    }
    return marks;
  }

  /** The middle of its highest corners. */
  private static double top(Profile profile, Curve curve) {
    double peak = profile.shape().isPairs() ? curve.corners().map(curve::at).max().orElse(0) : 0;
    return curve.corners().filter(x -> curve.at(x) >= peak).average().orElse(Double.NaN);
  }
}

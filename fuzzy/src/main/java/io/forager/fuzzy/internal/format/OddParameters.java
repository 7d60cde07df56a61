package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.syntax.Interpretation;
import java.util.ArrayList;
import java.util.List;

/** Parameters that an engine runs although they do not fit their shape, and what they come to. */
final class OddParameters {
  private OddParameters() {}

  /** The term of a shape's parameters, or of a polygon's corners. */
  static Profile profile(Shape shape, List<Formula> parameters, Interpretation reading) {
    double[] p = Profile.of(shape, parameters).numbers();
    boolean isMatlab = reading.is(Convention.MATLAB) || reading.is(Convention.OCTAVE);
    return switch (shape) {
      case POINTS -> polygon(parameters, p, isMatlab, reading.is(Convention.FUZZYLITE));
      // Training can leave a width negative. It is only ever squared.
      case GAUSSIAN, BELL, SPIKE -> Profile.of(shape, positive(parameters, 1));
      case GAUSSIAN_PAIR -> Profile.of(shape, positive(positive(parameters, 1), 3));
      case SIGMOID -> p[1] == 0 ? points(p[0], 0.5) : Profile.of(shape, parameters);
      case S_SHAPE, Z_SHAPE ->
          isMatlab && p[0] > p[1]
              ? Profile.of(shape, Formula.constants((p[0] + p[1]) / 2, (p[0] + p[1]) / 2))
              : Profile.of(shape, parameters);
      default -> Profile.of(shape, parameters);
    };
  }

  /** The same points, where the first one listed on a vertical edge holds at its very place. */
  static List<Formula> firstOnEdges(List<Formula> pairs) {
    double[] p = Profile.of(Shape.POINTS, pairs).numbers();
    List<Formula> moved = new ArrayList<>(pairs);
    int first = 0;
    for (int i = 2; i < p.length; i += 2) {
      if (p[i] != p[first]) {
        first = i;
      } else if (p[i + 1] > p[first + 1] || !moved.get(i - 2).equals(pairs.get(i - 2))) {
        moved.set(i, new Formula.Constant(Math.nextUp(p[i])));
      }
    }
    return moved;
  }

  private static Profile polygon(
      List<Formula> corners, double[] p, boolean isMatlab, boolean isFuzzylite) {
    // In fuzzylite a trapezoid's feet cut off a top that reaches beyond them.
    if (isFuzzylite && p.length == 4 && (p[1] < p[0] || p[2] > p[3])) {
      return Profile.polygon(
          Formula.constants(p[0], Math.max(p[0], p[1]), Math.min(p[2], p[3]), p[3]));
    }
    return isMatlab && hasCrossedTop(p) ? crossedFlanks(p) : Profile.polygon(corners);
  }

  private static boolean hasCrossedTop(double[] corners) {
    return corners.length == 4
        && corners[1] > corners[2]
        && corners[0] < corners[1]
        && corners[2] < corners[3]
        && corners[0] < corners[3];
  }

  /** MATLAB's trapezoid is the lesser of its flanks, which then meet below 1. */
  private static Profile crossedFlanks(double[] corners) {
    double rise = corners[1] - corners[0];
    double height = (corners[3] - corners[0]) / (rise + corners[3] - corners[2]);
    return points(corners[0], 0, corners[0] + height * rise, height, corners[3], 0);
  }

  private static Profile points(double... pairs) {
    return Profile.of(Shape.POINTS, Formula.constants(pairs));
  }

  private static List<Formula> positive(List<Formula> parameters, int width) {
    List<Formula> changed = new ArrayList<>(parameters);
    if (parameters.get(width) instanceof Formula.Constant constant) {
      changed.set(width, new Formula.Constant(Math.abs(constant.number())));
    }
    return changed;
  }
}

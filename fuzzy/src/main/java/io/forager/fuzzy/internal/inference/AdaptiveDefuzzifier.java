package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Shape;
import java.util.Arrays;

/** Follows a curved accumulation by adaptive Simpson steps, starting from each term's landmarks. */
final class AdaptiveDefuzzifier implements Defuzzifier {
  /** The error allowed in one step, as a share of peak times range. */
  private static final double TOLERANCE = 1e-12;

  /** The bend, as a share of the peak, below which a step near the peak counts as straight. */
  private static final double STRAIGHT = 1e-14;

  private static final int STEPS_PER_RANGE = 16;
  private static final int MOST_HALVINGS = 40;

  /** Bounds the work on a formula that oscillates without end. */
  private static final int MOST_SEGMENTS = 200_000;

  private final Method method;
  private final Activations activations;
  private final Outline outline = new Outline();
  private double[] knots = new double[64];
  private int knotCount;
  private double peak;
  private double width;

  AdaptiveDefuzzifier(Method method, Activations activations) {
    this.method = method;
    this.activations = activations;
  }

  @Override
  public double value(double min, double max) {
    width = max - min;
    knotCount = 0;
    for (int step = 0; step < STEPS_PER_RANGE; step++) {
      addKnot(min + width * step / STEPS_PER_RANGE, min, max);
    }
    addKnot(max, min, max);
    for (int i = 0; i < activations.size(); i++) {
      addLandmarks(activations.curve(i), activations.degree(i), min, max);
    }
    peak = 0;
    for (int i = 0; i < knotCount; i++) {
      peak = Math.max(peak, activations.at(knots[i]));
    }
    outline.restart(min);
    for (int i = 1; i < knotCount; i++) {
      double from = knots[i - 1];
      double to = knots[i];
      // A term may jump at a knot, so heights are taken just inside.
      follow(
          from,
          to,
          activations.at(Math.nextUp(from)),
          activations.at((from + to) / 2),
          activations.at(Math.nextDown(to)),
          0);
    }
    return outline.defuzzify(method);
  }

  private void addLandmarks(Curve curve, double degree, double min, double max) {
    double[] parameters = curve.parameters();
    for (int i = 0; i < parameters.length; i++) {
      if (curve.shape().isPlace(i)) {
        addKnot(parameters[i], min, max);
      }
    }
    if (curve.shape() == Shape.POINTS) {
      for (int i = 2; i < parameters.length; i += 2) {
        double share = (degree - parameters[i - 1]) / (parameters[i + 1] - parameters[i - 1]);
        if (share > 0 && share < 1) {
          addKnot(parameters[i - 2] + share * (parameters[i] - parameters[i - 2]), min, max);
        }
      }
      return;
    }
    for (int step = 0; step < Curve.LANDMARKS; step++) {
      addKnot(curve.landmark(step), min, max);
    }
  }

  private void addKnot(double x, double min, double max) {
    int found = x >= min && x <= max ? Arrays.binarySearch(knots, 0, knotCount, x) : 0;
    if (found < 0) {
      if (knotCount == knots.length) {
        knots = Arrays.copyOf(knots, 2 * knotCount);
      }
      int place = -found - 1;
      System.arraycopy(knots, place, knots, place + 1, knotCount++ - place);
      knots[place] = x;
    }
  }

  private void follow(
      double from, double to, double start, double middle, double end, int halvings) {
    double centre = (from + to) / 2;
    double early = activations.at((from + centre) / 2);
    double late = activations.at((centre + to) / 2);
    boolean isSettled;
    if (method.seeksMaxima()) {
      double highest = Math.max(Math.max(start, end), Math.max(middle, Math.max(early, late)));
      double bend =
          Math.abs(start + middle - 2 * early)
              + Math.abs(early + late - 2 * middle)
              + Math.abs(middle + end - 2 * late);
      peak = Math.max(peak, highest);
      isSettled = bend <= STRAIGHT * peak || highest + bend < peak;
    } else {
      double error = (to - from) * Math.abs(start - 4 * early + 6 * middle - 4 * late + end) / 12;
      isSettled = error <= TOLERANCE * peak * width;
    }
    if (isSettled || halvings == MOST_HALVINGS || outline.size() > MOST_SEGMENTS) {
      addStep(from, centre, start, early, middle);
      addStep(centre, to, middle, late, end);
    } else {
      follow(from, centre, start, early, middle, halvings + 1);
      follow(centre, to, middle, late, end, halvings + 1);
    }
  }

  /**
   * Adds two segments. For areas, their joint is set so that they enclose what the parabola does.
   */
  private void addStep(double from, double to, double start, double middle, double end) {
    double joint = method.seeksMaxima() ? middle : Math.max(0, (8 * middle - start - end) / 6);
    outline.extend((from + to) / 2, start, joint);
    outline.extend(to, joint, end);
  }
}

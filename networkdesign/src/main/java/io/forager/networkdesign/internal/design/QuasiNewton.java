package io.forager.networkdesign.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Limited-memory BFGS on the unit box, with variables held at the bounds they press against. */
final class QuasiNewton {
  private static final int MEMORY = 15;
  private static final int MOST_ITERATIONS = 300;
  private static final int MOST_BACKTRACKS = 7;
  private static final double FIRST_STEP = 0.2;
  private static final double SUFFICIENT = 1e-4;

  private final Landscape landscape;
  private final List<double[]> moves = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();

  private QuasiNewton(Landscape landscape) {
    this.landscape = landscape;
  }

  /** Descends until three steps running gain less than a share of the value, or a kink stops it. */
  static Probe descend(Landscape landscape, Probe start, double tolerance) {
    QuasiNewton method = new QuasiNewton(landscape);
    Probe here = start;
    int smallSteps = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS && smallSteps < 3; iteration++) {
      Probe next = method.lineSearch(here, method.direction(here));
      if (next == null) {
        break;
      }
      method.remember(here, next);
      smallSteps = here.value - next.value < tolerance * Math.abs(here.value) ? smallSteps + 1 : 0;
      here = next;
    }
    return here;
  }

  private void remember(Probe from, Probe to) {
    moves.add(0, Vectors.minus(to.point, from.point));
    changes.add(0, Vectors.minus(to.gradient, from.gradient));
    if (moves.size() > MEMORY) {
      moves.remove(MEMORY);
      changes.remove(MEMORY);
    }
  }

  /**
   * The two-loop recursion over the free variables, skipping pairs that show no curvature there.
   */
  private double[] direction(Probe here) {
    double[] direction = Vectors.times(-1, here.inward(here.gradient));
    double scale = FIRST_STEP / Math.max(Double.MIN_NORMAL, Vectors.largest(direction));
    List<Correction> corrections = new ArrayList<>();
    for (int age = 0; age < moves.size(); age++) {
      double[] move = free(here, moves.get(age));
      double[] change = free(here, changes.get(age));
      double curvature = Vectors.dot(move, change);
      if (curvature > 1e-8 * Math.sqrt(Vectors.dot(move, move) * Vectors.dot(change, change))) {
        scale = corrections.isEmpty() ? curvature / Vectors.dot(change, change) : scale;
        double weight = Vectors.dot(move, direction) / curvature;
        Vectors.add(direction, -weight, change);
        corrections.add(
            0,
            vector -> Vectors.add(vector, weight - Vectors.dot(change, vector) / curvature, move));
      }
    }
    double[] scaled = Vectors.times(scale, direction);
    corrections.forEach(correction -> correction.apply(scaled));
    return scaled;
  }

  private static double[] free(Probe here, double[] vector) {
    double[] free = new double[vector.length];
    Arrays.setAll(free, at -> here.isBlocked(at, here.gradient[at]) ? 0 : vector[at]);
    return free;
  }

  private @Nullable Probe lineSearch(Probe here, double[] direction) {
    double step = Math.min(1, 2 / Vectors.largest(direction));
    for (int backtrack = 0; backtrack < MOST_BACKTRACKS; backtrack++) {
      double[] point = here.stepped(step, direction);
      double promised = -Vectors.dot(here.gradient, Vectors.minus(point, here.point));
      if (promised <= 1e-12 * Math.abs(here.value)) {
        // The bounds may have bent a long step uphill.
        step /= 4;
        continue;
      }
      Probe trial = landscape.at(point);
      if (trial == null || trial.value <= here.value - SUFFICIENT * promised) {
        return trial;
      }
      double parabola = promised / (2 * (trial.value - here.value + promised));
      step *= Math.max(0.1, Math.min(0.5, parabola));
    }
    return null;
  }

  @FunctionalInterface
  private interface Correction {
    void apply(double[] vector);
  }
}

package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** One output within one evaluator: its activations, and how they become its value. */
public final class OutputState {
  private final Range range;
  private final Curve[] curves;
  private final boolean isFixed;
  private final Activations activations;
  private final Defuzzifier defuzzifier;

  /** The capacity is the number of conclusions about this output, activated by these operators. */
  OutputState(
      OutputModel output, Samples samples, double[] variables, int capacity, Set<TNorm> operators) {
    range = output.variable().range();
    curves =
        output.variable().terms().stream()
            .map(term -> new Curve(term, variables))
            .toArray(Curve[]::new);
    isFixed =
        output.isCrisp()
            ? Arrays.stream(curves)
                .allMatch(curve -> curve.isFixed() || curve.shape() == Shape.FUNCTION)
            : Arrays.stream(curves).allMatch(Curve::isFixed);
    activations = new Activations(curves, output.accumulation(), capacity);
    if (output.isCrisp()) {
      defuzzifier = new CrispDefuzzifier(output.method(), activations);
    } else if (samples.style() != Samples.Style.EXACT) {
      defuzzifier =
          new SampledDefuzzifier(
              output.method(),
              activations,
              samples.style(),
              samples.count() > 0 ? samples.count() : output.resolution());
    } else if (ExactDefuzzifier.suits(curves, output.accumulation(), operators)) {
      defuzzifier = new ExactDefuzzifier(output.method(), activations, curves, range);
    } else {
      defuzzifier = new AdaptiveDefuzzifier(output.method(), activations);
    }
  }

  /** The centroid of one fixed term within a range; NaN if it has nothing there. */
  public static double centroid(TermModel term, Range range, Samples samples, int resolution) {
    Method method = term.profile().isCrisp() ? Method.WEIGHTED_AVERAGE : Method.CENTROID;
    OutputModel alone =
        new OutputModel(
            new VariableModel(term.name(), range, List.of(term)),
            method,
            SNorm.MAX,
            Double.NaN,
            false,
            resolution);
    OutputState state = new OutputState(alone, samples, new double[0], 1, Set.of(TNorm.MIN));
    state.activations.add(0, 1, TNorm.MIN);
    return state.value();
  }

  Activations activations() {
    return activations;
  }

  /** What the activations come to; NaN if nothing. */
  double value() {
    if (activations.size() == 0) {
      return Double.NaN;
    }
    double min = range.min();
    double max = range.max();
    if (!isFixed) {
      boolean isOpen = !range.isStated() && !range.isFinite();
      min = isOpen ? Double.POSITIVE_INFINITY : min;
      max = isOpen ? Double.NEGATIVE_INFINITY : max;
      for (Curve curve : curves) {
        curve.refresh();
        min = !range.isStated() && curve.edge(-1) < min ? curve.edge(-1) : min;
        max = !range.isStated() && curve.edge(1) > max ? curve.edge(1) : max;
      }
    }
    double value = defuzzifier.value(min, max);
    return Double.isNaN(value) ? meanOfNeedles(min, max) : value;
  }

  /** Terms of no width have no area, so they count only where nothing else does. */
  private double meanOfNeedles(double min, double max) {
    double total = 0;
    double sum = 0;
    for (int i = 0; i < activations.size(); i++) {
      Curve curve = activations.curve(i);
      double place = curve.edge(-1);
      if (curve.shape() == Shape.POINTS && place == curve.edge(1) && place >= min && place <= max) {
        double weight = activations.operator(i).apply(activations.degree(i), curve.at(place));
        total += weight;
        sum += weight * place;
      }
    }
    return sum / total;
  }
}

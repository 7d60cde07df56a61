package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.integral.Cells;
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

/** One output within one evaluator: its activations, and how they become its value. */
public final class OutputState {
  private final Range range;
  private final Curve[] curves;
  private final boolean isFixed;
  private final Activations activations;
  private final Defuzzifier defuzzifier;

  OutputState(Conclusions conclusions, Samples samples, double[] variables) {
    OutputModel output = conclusions.output;
    Method method = output.method();
    range = output.variable().range();
    curves = conclusions.curves(variables);
    isFixed =
        Arrays.stream(curves)
            .allMatch(
                curve -> curve.isFixed() || (curve.isCrisp() && curve.shape() == Shape.FUNCTION));
    activations = new Activations(curves, output.accumulation(), conclusions.count());
    if (output.isCrisp() || method.isWeighted()) {
      defuzzifier = new CrispDefuzzifier(method, activations, samples.style());
    } else if (samples.style() != Samples.Style.EXACT) {
      defuzzifier =
          new SampledDefuzzifier(
              method,
              activations,
              samples.style(),
              samples.count() > 0 ? samples.count() : output.resolution(),
              isFixed ? curves.length : 0);
    } else if (ExactDefuzzifier.suits(curves, output.accumulation(), conclusions.operators)) {
      defuzzifier = new ExactDefuzzifier(method, activations, curves, range);
    } else {
      Cells cells = conclusions.cells();
      defuzzifier =
          cells == null
              ? new AdaptiveDefuzzifier(method, activations)
              : new CurvedDefuzzifier(method, activations, cells, curves.length);
    }
  }

  /** The centroid of one fixed term within a range; NaN if it has nothing there. */
  public static double centroid(TermModel term, Range range, Samples samples, int resolution) {
    Method method = term.profile().isCrisp() ? Method.WEIGHTED_AVERAGE : Method.CENTROID;
    OutputModel alone =
        new OutputModel(
            new VariableModel(term.name(), range, List.of(term), Double.NaN),
            method,
            SNorm.MAX,
            Double.NaN,
            false,
            resolution);
    Conclusions conclusions = new Conclusions(alone);
    conclusions.add(term, List.of(), TNorm.MIN);
    OutputState state = new OutputState(conclusions, samples, new double[0]);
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
      if (curve.isStraight() && place == curve.edge(1) && place >= min && place <= max) {
        double weight = activations.operator(i).apply(activations.degree(i), curve.at(place));
        total += weight;
        sum += weight * place;
      }
    }
    return sum / total;
  }
}

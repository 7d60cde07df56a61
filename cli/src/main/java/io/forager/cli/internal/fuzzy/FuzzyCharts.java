package io.forager.cli.internal.fuzzy;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Heat;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A system's membership functions, and its control surface over the first two inputs. */
final class FuzzyCharts {
  private static final int CURVE_STEPS = 400;
  private static final int SURFACE_STEPS = 40;
  private static final int LABEL_DIGITS = 4;

  private FuzzyCharts() {}

  static List<Chart> of(FuzzySystem system) {
    List<Chart> charts = new ArrayList<>();
    for (Variable variable :
        Stream.concat(system.inputs().stream(), system.outputs().stream()).toList()) {
      if (hasRange(variable) && variable.terms().stream().anyMatch(variable::isFixed)) {
        charts.add(memberships(variable));
      }
    }
    int[] axes =
        IntStream.range(0, system.inputs().size())
            .filter(input -> hasRange(system.inputs().get(input)))
            .limit(2)
            .toArray();
    for (int output = 0; output < system.outputs().size() && axes.length > 0; output++) {
      charts.add(
          axes.length == 1
              ? response(system, output, axes[0])
              : surface(system, output, axes[0], axes[1]));
    }
    return charts;
  }

  private static boolean hasRange(Variable variable) {
    return Double.isFinite(variable.max() - variable.min());
  }

  private static double[] steps(Variable variable, int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(step -> variable.min() + (variable.max() - variable.min()) * step / count)
        .toArray();
  }

  private static Chart memberships(Variable variable) {
    Plot plot = new Plot("Terms of " + variable.name(), variable.name(), "membership");
    for (String term : variable.terms().stream().filter(variable::isFixed).toList()) {
      if (variable.isCrisp(term)) {
        plot.points(term, List.of(new Point(variable.centroid(term), 1, term)));
      } else {
        plot.line(
            term,
            Arrays.stream(steps(variable, CURVE_STEPS))
                .mapToObj(x -> new Point(x, variable.membership(term, x)))
                .toList());
      }
    }
    return plot;
  }

  private static Chart response(FuzzySystem system, int output, int input) {
    Probe probe = new Probe(system, output);
    Variable axis = system.inputs().get(input);
    String name = system.outputs().get(output).name();
    List<Point> points =
        Arrays.stream(steps(axis, CURVE_STEPS))
            .mapToObj(x -> new Point(x, probe.set(input, x).read()))
            .filter(point -> Double.isFinite(point.vertical()))
            .toList();
    return new Plot("Control curve of " + name, axis.name(), name).line(name, points);
  }

  private static Chart surface(FuzzySystem system, int output, int first, int second) {
    Probe probe = new Probe(system, output);
    double[] columns = steps(system.inputs().get(first), SURFACE_STEPS);
    double[] rows = steps(system.inputs().get(second), SURFACE_STEPS);
    double[][] values =
        Arrays.stream(columns)
            .mapToObj(
                x ->
                    Arrays.stream(rows)
                        .map(y -> probe.set(first, x).set(second, y).read())
                        .toArray())
            .toArray(double[][]::new);
    String title =
        "Control surface of "
            + system.outputs().get(output).name()
            + (system.inputs().size() > 2 ? ", other inputs at mid-range" : "");
    return new Heat(
        title,
        system.inputs().get(first).name(),
        system.inputs().get(second).name(),
        labels(columns),
        labels(rows),
        values);
  }

  private static List<String> labels(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Words.number(value, LABEL_DIGITS)).toList();
  }

  /** Reads one output while inputs, which start at mid-range, are moved. */
  private static final class Probe {
    private final FuzzyEvaluator evaluator;
    private final int output;
    private final double[] inputs;
    private final double[] outputs;

    Probe(FuzzySystem system, int output) {
      this.evaluator = system.evaluator();
      this.output = output;
      inputs =
          system.inputs().stream()
              .mapToDouble(input -> hasRange(input) ? (input.min() + input.max()) / 2 : 0)
              .toArray();
      outputs = new double[system.outputs().size()];
    }

    Probe set(int input, double value) {
      inputs[input] = value;
      return this;
    }

    /** NaN, which is drawn as a blank, where the rules give nothing or the inputs make no sense. */
    double read() {
      try {
        evaluator.evaluate(inputs, outputs);
        return evaluator.hasFired(output) ? outputs[output] : Double.NaN;
      } catch (InputException senseless) {
        return Double.NaN;
      }
    }
  }
}

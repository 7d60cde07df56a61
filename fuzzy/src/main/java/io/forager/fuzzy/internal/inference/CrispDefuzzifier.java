package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.model.Shape;
import java.util.Arrays;

/** Weighs separate values: singletons, Takagi-Sugeno functions and Tsukamoto's places. */
final class CrispDefuzzifier implements Defuzzifier {
  private final Method method;
  private final Activations activations;
  private final boolean mergesEqualValues;

  /** jFuzzyLogic activates even a full singleton, which shows once a degree passes 1. */
  private final boolean capsWeights;

  private double[] values = new double[16];
  private double[] weights = new double[16];
  private int size;

  CrispDefuzzifier(Method method, Activations activations, Samples.Style style) {
    capsWeights = style == Samples.Style.JFUZZYLOGIC;
    this.method = method;
    this.activations = activations;
    mergesEqualValues = activations.accumulation() != SNorm.SUM || !method.isWeighted();
  }

  @Override
  public double value(double min, double max) {
    size = 0;
    for (int i = 0; i < activations.size(); i++) {
      Curve curve = activations.curve(i);
      double[] pairs = curve.parameters();
      if (curve.shape() == Shape.FUNCTION) {
        add(curve.formulaAt(0), activations.degree(i));
      } else if (!curve.isCrisp()) {
        double place = curve.shape().placeOf(Math.min(1, activations.degree(i)), pairs);
        add(
            Double.isFinite(place) ? place : Math.max(min, Math.min(max, place)),
            activations.degree(i));
      } else {
        for (int j = 0; j < pairs.length; j += 2) {
          double degree = activations.degree(i);
          add(
              pairs[j],
              pairs[j + 1] == 1 && !capsWeights
                  ? degree
                  : activations.operator(i).apply(degree, pairs[j + 1]));
        }
      }
    }
    if (size == 0) {
      return Double.NaN;
    }
    return method.isWeighted() ? weighted() : method == Method.BISECTOR ? median() : maxima();
  }

  private void add(double value, double weight) {
    if (weight == 0 || (weight < 0 && activations.accumulation() == SNorm.MAX)) {
      return;
    }
    for (int i = 0; mergesEqualValues && i < size; i++) {
      if (values[i] == value) {
        weights[i] = activations.accumulation().apply(weights[i], weight);
        return;
      }
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    values[size] = value;
    weights[size++] = weight;
  }

  private double weighted() {
    double total = 0;
    double sum = 0;
    for (int i = 0; i < size; i++) {
      total += weights[i];
      sum += weights[i] * values[i];
    }
    if (method == Method.WEIGHTED_AVERAGE) {
      return sum / total;
    }
    return activations.accumulation() == SNorm.NSUM ? sum / Math.max(1, peak()) : sum;
  }

  private double peak() {
    double peak = 0;
    for (int i = 0; i < size; i++) {
      peak = Math.max(peak, weights[i]);
    }
    return peak;
  }

  /** The least value with at least half of the weight at or below it. */
  private double median() {
    double median = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double balance = 0;
      for (int j = 0; j < size; j++) {
        balance += values[j] <= values[i] ? weights[j] : -weights[j];
      }
      median = balance >= 0 ? Math.min(median, values[i]) : median;
    }
    return median;
  }

  private double maxima() {
    double peak = peak();
    double chosen = Double.NaN;
    double sum = 0;
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (weights[i] == peak) {
        chosen = method.prefer(chosen, values[i]);
        sum += values[i];
        count++;
      }
    }
    return method == Method.MEAN_OF_MAXIMA ? sum / count : chosen;
  }
}

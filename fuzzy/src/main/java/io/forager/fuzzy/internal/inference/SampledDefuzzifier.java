package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Samples;

/** Samples the accumulation at even steps, to give the numbers of another tool. */
final class SampledDefuzzifier implements Defuzzifier {

  private final Method method;
  private final Activations activations;
  private final Samples.Style style;
  private final double[] heights;
  private double first;
  private double step;

  SampledDefuzzifier(Method method, Activations activations, Samples.Style style, int count) {
    this.method = method;
    this.activations = activations;
    this.style = style;
    heights = new double[count];
  }

  @Override
  public double value(double min, double max) {
    step = (max - min) / (style == Samples.Style.MATLAB ? heights.length - 1 : heights.length);
    first = style == Samples.Style.FUZZYLITE ? min + step / 2 : min;
    double area = 0;
    double moment = 0;
    for (int i = 0; i < heights.length; i++) {
      double x = style == Samples.Style.MATLAB && i == heights.length - 1 ? max : place(i);
      heights[i] = activations.at(x);
      area += heights[i];
      moment += heights[i] * x;
    }
    if (!(area > 0)) {
      return Double.NaN;
    }
    if (method == Method.BISECTOR) {
      return style == Samples.Style.MATLAB ? firstPastHalf(area) : meetingPoint();
    }
    return method.seeksMaxima() ? maxima() : moment / area;
  }

  private double place(double sample) {
    return first + sample * step;
  }

  private double firstPastHalf(double area) {
    int sample = 0;
    for (double sum = heights[0]; sum < area / 2; sum += heights[sample]) {
      sample++;
    }
    return place(sample);
  }

  /** Walks in from both ends, always on the side that has gathered less. */
  private double meetingPoint() {
    int left = 0;
    int right = heights.length - 1;
    double leftArea = 0;
    double rightArea = 0;
    boolean isFuzzylite = style == Samples.Style.FUZZYLITE;
    while (isFuzzylite ? left <= right : left < right) {
      if (leftArea <= rightArea + (isFuzzylite ? Samples.FUZZYLITE_TOLERANCE : 0)) {
        leftArea += heights[left++];
      } else {
        rightArea += heights[right--];
      }
    }
    return isFuzzylite
        ? (leftArea * place(left - 1) + rightArea * place(right + 1)) / (leftArea + rightArea)
        : place(left);
  }

  private double maxima() {
    boolean isFuzzylite = style == Samples.Style.FUZZYLITE;
    double peak = 0;
    for (double height : heights) {
      peak = Math.max(peak, height);
    }
    double level = isFuzzylite ? peak - Samples.FUZZYLITE_TOLERANCE : peak;
    int last = 0;
    int count = 0;
    double sum = 0;
    for (int i = 0; i < heights.length; i++) {
      if (heights[i] >= level) {
        if (method == Method.LEFTMOST_MAXIMUM) {
          return place(i);
        }
        last = i;
        sum += i;
        count++;
      } else if (count > 0 && isFuzzylite && method == Method.MEAN_OF_MAXIMA) {
        break; // fuzzylite takes the middle of the first plateau alone.
      }
    }
    return place(method == Method.MEAN_OF_MAXIMA ? sum / count : last);
  }
}

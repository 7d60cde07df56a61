package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.model.TNorm;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Samples the accumulation at even steps, to give the numbers of another tool. */
final class SampledDefuzzifier implements Defuzzifier {
  private static final long MOST_KEPT_SAMPLES = 1 << 20;

  private final Method method;
  private final Activations activations;
  private final Samples.Style style;
  private final double[] heights;

  /** The samples of each term, once taken; none where terms move or there would be too many. */
  private final double[][] sampledTerms;

  private double first;
  private double step;
  private double end;

  SampledDefuzzifier(
      Method method, Activations activations, Samples.Style style, int count, int fixedTerms) {
    sampledTerms = new double[(long) count * fixedTerms <= MOST_KEPT_SAMPLES ? fixedTerms : 0][0];
    this.method = method;
    this.activations = activations;
    this.style = style;
    heights = new double[count];
  }

  @Override
  public double value(double min, double max) {
    int last = heights.length - 1;
    step = (max - min) / (hasBothEnds() ? last : heights.length);
    first = style == Samples.Style.FUZZYLITE ? min + step / 2 : min;
    end = hasBothEnds() ? max : place(last);
    accumulate();
    double area = 0;
    double moment = 0;
    for (int i = 0; i < heights.length; i++) {
      // Octave integrates by trapezoids, in which the ends count half.
      double weight =
          style == Samples.Style.OCTAVE && (i == 0 || i == last) ? heights[i] / 2 : heights[i];
      area += weight;
      moment += weight * sample(i);
    }
    if (!(area > 0)) {
      return Double.NaN;
    }
    if (method == Method.BISECTOR) {
      return hasBothEnds() ? firstPastHalf(area) : meetingPoint();
    }
    return method.seeksMaxima() ? maxima() : moment / area;
  }

  private boolean hasBothEnds() {
    return style == Samples.Style.MATLAB || style == Samples.Style.OCTAVE;
  }

  private void accumulate() {
    if (sampledTerms.length == 0) {
      for (int i = 0; i < heights.length; i++) {
        heights[i] = activations.at(sample(i));
      }
      return;
    }
    Arrays.fill(heights, 0);
    SNorm accumulation = activations.accumulation();
    for (int index = 0; index < activations.size(); index++) {
      double[] term = sampledTerm(index);
      double degree = activations.degree(index);
      TNorm operator = activations.operator(index);
      for (int i = 0; i < heights.length; i++) {
        heights[i] = accumulation.apply(heights[i], operator.apply(degree, term[i]));
      }
    }
  }

  private double[] sampledTerm(int activation) {
    int term = activations.term(activation);
    if (sampledTerms[term].length == 0) {
      sampledTerms[term] =
          IntStream.range(0, heights.length)
              .mapToDouble(this::sample)
              .map(activations.curve(activation)::at)
              .toArray();
    }
    return sampledTerms[term];
  }

  /** Where a sample is taken; the last not a rounding error beyond the range. */
  private double sample(int index) {
    return index == heights.length - 1 ? end : place(index);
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
    double chosen = Double.NaN;
    int count = 0;
    double sum = 0;
    for (int i = 0; i < heights.length; i++) {
      if (heights[i] >= level) {
        chosen = method.prefer(chosen, place(i));
        sum += i;
        count++;
      } else if (count > 0 && isFuzzylite && method == Method.MEAN_OF_MAXIMA) {
        break; // fuzzylite takes the middle of the first plateau alone.
      }
    }
    return method == Method.MEAN_OF_MAXIMA ? place(sum / count) : chosen;
  }
}

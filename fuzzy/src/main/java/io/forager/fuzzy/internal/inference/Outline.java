package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Method;
import java.util.Arrays;

/** A function made of straight segments that follow each other, with jumps allowed between them. */
final class Outline {
  private static final int FIRST_CAPACITY = 32;

  /** Heights this close to the peak, relatively, count as the peak. */
  private static final double LEVEL = 1e-12;

  /** Maxima narrower than this share of the range are points, not plateaus. */
  private static final double NARROW = 1e-5;

  /** Segment i runs from place i to place i + 1. */
  private double[] places = new double[FIRST_CAPACITY + 1];

  private double[] startHeights = new double[FIRST_CAPACITY];
  private double[] endHeights = new double[FIRST_CAPACITY];
  private int size;

  void restart(double start) {
    size = 0;
    places[0] = start;
  }

  int size() {
    return size;
  }

  /** Adds a segment from the present end to this one, unless it has no width. */
  void extend(double end, double startHeight, double endHeight) {
    if (end > places[size]) {
      if (size == startHeights.length) {
        grow();
      }
      startHeights[size] = startHeight;
      endHeights[size] = endHeight;
      places[++size] = end;
    }
  }

  private void grow() {
    places = Arrays.copyOf(places, 2 * size + 1);
    startHeights = Arrays.copyOf(startHeights, 2 * size);
    endHeights = Arrays.copyOf(endHeights, 2 * size);
  }

  /** Becomes the part of a list of points that lies in a range. */
  void trace(double[] points, double min, double max) {
    restart(min);
    extend(Math.min(points[0], max), points[1], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      double from = places[size];
      double to = Math.min(points[i], max);
      if (to > from) {
        double slope = (points[i + 1] - points[i - 1]) / (points[i] - points[i - 2]);
        extend(
            to,
            points[i - 1] + slope * (from - points[i - 2]),
            points[i + 1] - slope * (points[i] - to));
      }
    }
    extend(max, points[points.length - 1], points[points.length - 1]);
  }

  /** Becomes another outline, cut off at a level. */
  void clip(Outline source, double level) {
    restart(source.places[0]);
    for (int i = 0; i < source.size; i++) {
      double start = source.startHeights[i];
      double end = source.endHeights[i];
      double to = source.places[i + 1];
      if (start <= level && end <= level) {
        extend(to, start, end);
      } else if (start >= level && end >= level) {
        extend(to, level, level);
      } else {
        double from = source.places[i];
        extend(
            from + (to - from) * (level - start) / (end - start),
            start < level ? start : level,
            level);
        extend(to, level, end < level ? end : level);
      }
    }
  }

  /** Becomes another outline, multiplied by a factor. */
  void scale(Outline source, double factor) {
    restart(source.places[0]);
    for (int i = 0; i < source.size; i++) {
      extend(source.places[i + 1], factor * source.startHeights[i], factor * source.endHeights[i]);
    }
  }

  /** Becomes the sum, or else the maximum, of two outlines over one range. */
  void combine(Outline first, Outline second, boolean isSum) {
    double from = first.places[0];
    restart(from);
    int i = 0;
    int j = 0;
    while (i < first.size && j < second.size) {
      double firstEnd = first.places[i + 1];
      double secondEnd = second.places[j + 1];
      double to = firstEnd < secondEnd ? firstEnd : secondEnd;
      if (first.isFlatZero(i)) {
        extend(to, second.heightAt(j, from), second.heightAt(j, to));
      } else if (second.isFlatZero(j)) {
        extend(to, first.heightAt(i, from), first.heightAt(i, to));
      } else if (isSum) {
        extend(
            to,
            first.heightAt(i, from) + second.heightAt(j, from),
            first.heightAt(i, to) + second.heightAt(j, to));
      } else {
        extendByHigher(
            to,
            first.heightAt(i, from),
            first.heightAt(i, to),
            second.heightAt(j, from),
            second.heightAt(j, to));
      }
      i += firstEnd == to ? 1 : 0;
      j += secondEnd == to ? 1 : 0;
      from = to;
    }
  }

  private boolean isFlatZero(int segment) {
    return startHeights[segment] == 0 && endHeights[segment] == 0;
  }

  private void extendByHigher(
      double to, double firstStart, double firstEnd, double secondStart, double secondEnd) {
    double startLead = firstStart - secondStart;
    double endLead = firstEnd - secondEnd;
    if (startLead >= 0 && endLead >= 0) {
      extend(to, firstStart, firstEnd);
    } else if (startLead <= 0 && endLead <= 0) {
      extend(to, secondStart, secondEnd);
    } else {
      double share = startLead / (startLead - endLead);
      double crossing = firstStart + share * (firstEnd - firstStart);
      extend(
          places[size] + share * (to - places[size]),
          startLead > 0 ? firstStart : secondStart,
          crossing);
      extend(to, crossing, endLead > 0 ? firstEnd : secondEnd);
    }
  }

  private double heightAt(int segment, double x) {
    double start = startHeights[segment];
    double end = endHeights[segment];
    if (start == end || x == places[segment + 1]) {
      return end;
    }
    return start + (end - start) * (x - places[segment]) / (places[segment + 1] - places[segment]);
  }

  /** The number that this method picks; NaN if the outline is flat at 0. */
  double defuzzify(Method method) {
    if (method.seeksMaxima()) {
      return maxima(method);
    }
    return method == Method.BISECTOR ? bisector() : centroid();
  }

  private double centroid() {
    // Moments are taken about the start, which keeps their digits when the range is far from 0.
    double origin = places[0];
    double doubleArea = 0;
    double sixfoldMoment = 0;
    for (int i = 0; i < size; i++) {
      double from = places[i] - origin;
      double to = places[i + 1] - origin;
      doubleArea += (to - from) * (startHeights[i] + endHeights[i]);
      sixfoldMoment +=
          (to - from) * (startHeights[i] * (2 * from + to) + endHeights[i] * (from + 2 * to));
    }
    return origin + sixfoldMoment / (3 * doubleArea);
  }

  private double area(int segment) {
    return (places[segment + 1] - places[segment])
        * (startHeights[segment] + endHeights[segment])
        / 2;
  }

  /** If the halves meet in an empty stretch, its middle. */
  private double bisector() {
    double half = 0;
    for (int i = 0; i < size; i++) {
      half += area(i) / 2;
    }
    return half > 0
        ? (placeWithArea(half * (1 - LEVEL)) + placeWithArea(half * (1 + LEVEL))) / 2
        : Double.NaN;
  }

  private double placeWithArea(double area) {
    double missing = area;
    int segment = 0;
    while (segment < size - 1 && area(segment) < missing) {
      missing -= area(segment++);
    }
    double start = startHeights[segment];
    double slope = (endHeights[segment] - start) / (places[segment + 1] - places[segment]);
    return places[segment]
        + 2 * missing / (start + Math.sqrt(Math.max(0, start * start + 2 * slope * missing)));
  }

  private double maxima(Method method) {
    double level = 0;
    for (int i = 0; i < size; i++) {
      level = Math.max(level, Math.max(startHeights[i], endHeights[i]) * (1 - LEVEL));
    }
    double narrow = NARROW * (places[size] - places[0]);
    double chosen = Double.NaN;
    double last = Double.NaN;
    double length = 0;
    double moment = 0;
    double sumOfPeaks = 0;
    int peaks = 0;
    for (int i = 0; i < size && level > 0; i++) {
      if (startHeights[i] >= level || endHeights[i] >= level) {
        double from = places[startHeights[i] >= level ? i : i + 1];
        double to = places[endHeights[i] >= level ? i + 1 : i];
        chosen = method.prefer(method.prefer(chosen, from), to);
        chosen = from < 0 && to > 0 ? method.prefer(chosen, 0) : chosen;
        if (peaks == 0 || from - last > narrow) {
          sumOfPeaks += from;
          peaks++;
        }
        length += to - from;
        moment += (to - from) * (from + to) / 2;
        last = to;
      }
    }
    if (method != Method.MEAN_OF_MAXIMA) {
      return chosen;
    }
    return length > narrow || (peaks == 1 && length > 0) ? moment / length : sumOfPeaks / peaks;
  }
}

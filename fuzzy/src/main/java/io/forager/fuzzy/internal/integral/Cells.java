package io.forager.fuzzy.internal.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The range of an output, cut so that degrees can change its shape in few ways. Where terms are
 * clipped, in a cell each only rises or only falls, and none crosses another. Where they are
 * scaled, the ratio of any two only rises or only falls, so that they cross once at most.
 * Immutable.
 */
public final class Cells {
  /** A term that stays below this in a cell is left out of it. */
  private static final double NEGLIGIBLE = 1e-15;

  /** A change below this is rounding, and no turn. */
  private static final double NOISE = 1e-13;

  private static final int SAMPLES_PER_KNOT = 3;
  private static final int REFINEMENTS = 64;

  /** A term may jump or vanish at a cut, so heights are taken this share of a cell inside. */
  private static final double CLIPPED_INSET = 1e-11;

  /** Terms that vanish together must still be told apart, by their ratio. */
  private static final double SCALED_INSET = 1e-6;

  final Integrand[] terms;
  final Cell[] cells;
  final double error;

  /** The terms that count in a cell, the highest first, with their heights at both its ends. */
  record Cell(double from, double to, int[] terms, double[] starts, double[] ends) {}

  /**
   * Finds the cells.
   *
   * @param curves the terms themselves, which unlike their integrands keep their digits in the
   *     tails
   * @param corners every place where one may jump or bend
   */
  public Cells(
      List<DoubleUnaryOperator> curves,
      List<Integrand> integrands,
      double[] corners,
      boolean areScaled) {
    terms = integrands.toArray(Integrand[]::new);
    error = integrands.stream().mapToDouble(Integrand::error).max().orElse(0);
    double[] places = samplePlaces(integrands);
    List<Sampled> sampled =
        curves.stream()
            .map(curve -> new Sampled(curve, places, Arrays.stream(places).map(curve).toArray()))
            .toList();
    DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(1);
    Arrays.stream(corners).forEach(cuts);
    for (int first = 0; first < terms.length; first++) {
      Sampled one = sampled.get(first);
      (areScaled ? one.vanishings() : one.turns()).forEach(cuts::add);
      for (Sampled other : sampled.subList(0, first)) {
        (areScaled
                ? one.with(other, Cells::logRatio).turns()
                : one.with(other, (a, b) -> a - b).roots())
            .forEach(cuts::add);
      }
    }
    double[] bounds = cuts.build().sorted().distinct().toArray();
    cells =
        IntStream.range(1, bounds.length)
            .filter(bound -> bounds[bound] - bounds[bound - 1] > NOISE)
            .mapToObj(
                bound ->
                    cell(
                        bounds[bound - 1],
                        bounds[bound],
                        curves,
                        areScaled ? SCALED_INSET : CLIPPED_INSET))
            .filter(cell -> cell.terms().length > 0)
            .toArray(Cell[]::new);
  }

  private static double logRatio(double one, double other) {
    return one > NEGLIGIBLE && other > NEGLIGIBLE ? Math.log(one / other) : Double.NaN;
  }

  private static double[] samplePlaces(List<Integrand> integrands) {
    double[] knots =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                integrands.stream().map(Integrand::knots).flatMapToDouble(Arrays::stream))
            .sorted()
            .distinct()
            .toArray();
    double[] places = new double[(knots.length - 1) * SAMPLES_PER_KNOT + 1];
    Arrays.setAll(
        places,
        sample -> {
          int knot = sample / SAMPLES_PER_KNOT;
          double share = (double) (sample % SAMPLES_PER_KNOT) / SAMPLES_PER_KNOT;
          return share == 0 ? knots[knot] : knots[knot] + share * (knots[knot + 1] - knots[knot]);
        });
    return places;
  }

  private static Cell cell(double from, double to, List<DoubleUnaryOperator> curves, double inset) {
    double margin = Math.max(inset * (to - from), NOISE / 4);
    double[] starts =
        curves.stream().mapToDouble(curve -> curve.applyAsDouble(from + margin)).toArray();
    double[] middles =
        curves.stream().mapToDouble(curve -> curve.applyAsDouble((from + to) / 2)).toArray();
    double[] ends =
        curves.stream().mapToDouble(curve -> curve.applyAsDouble(to - margin)).toArray();
    int[] order =
        IntStream.range(0, curves.size())
            .boxed()
            .filter(term -> starts[term] + middles[term] + ends[term] > NEGLIGIBLE)
            .sorted(
                Comparator.comparingDouble(term -> -(starts[term] + middles[term] + ends[term])))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Cell(
        from,
        to,
        order,
        Arrays.stream(order).mapToDouble(term -> starts[term]).toArray(),
        Arrays.stream(order).mapToDouble(term -> ends[term]).toArray());
  }

  /** A function, and its values at rising places. It may be NaN where it does not matter. */
  private record Sampled(DoubleUnaryOperator function, double[] places, double[] values) {
    Sampled with(Sampled other, DoubleBinaryOperator operator) {
      double[] combined = new double[values.length];
      Arrays.setAll(combined, i -> operator.applyAsDouble(values[i], other.values[i]));
      return new Sampled(
          x -> operator.applyAsDouble(function.applyAsDouble(x), other.function.applyAsDouble(x)),
          places,
          combined);
    }

    /** The samples just outside each stretch where it counts. */
    List<Double> vanishings() {
      return IntStream.range(1, values.length)
          .filter(i -> (values[i] > NEGLIGIBLE) != (values[i - 1] > NEGLIGIBLE))
          .mapToObj(i -> places[values[i] > NEGLIGIBLE ? i - 1 : i])
          .toList();
    }

    /** Its peaks and troughs. */
    List<Double> turns() {
      List<Double> turns = new ArrayList<>();
      int extreme = 0;
      int direction = 0;
      for (int i = 1; i < values.length; i++) {
        double change = values[i] - values[extreme];
        if (Double.isNaN(change)) {
          extreme = i;
          direction = 0;
        } else if (change * direction > 0) {
          extreme = i;
        } else if (Math.abs(change) > NOISE * (1 + Math.abs(values[i]))) {
          if (direction != 0) {
            turns.add(turnNear(extreme, direction));
          }
          direction = change > 0 ? 1 : -1;
          extreme = i;
        }
      }
      return turns;
    }

    private double turnNear(int sample, int direction) {
      double from = places[sample - 1];
      double to = places[sample + 1];
      for (int step = 0; step < REFINEMENTS; step++) {
        double third = (to - from) / 3;
        if (direction * (function.applyAsDouble(from + third) - function.applyAsDouble(to - third))
            < 0) {
          from += third;
        } else {
          to -= third;
        }
      }
      return from;
    }

    /** Where it changes sign. Turns are looked at too, since a dip may hide between samples. */
    List<Double> roots() {
      Map<Double, Double> probes = new TreeMap<>();
      turns().forEach(turn -> probes.put(turn, function.applyAsDouble(turn)));
      IntStream.range(0, values.length).forEach(i -> probes.put(places[i], values[i]));
      probes.values().removeIf(value -> Math.abs(value) <= NEGLIGIBLE);
      List<Double> roots = new ArrayList<>();
      Map.Entry<Double, Double> before = null;
      for (Map.Entry<Double, Double> probe : probes.entrySet()) {
        if (before != null && before.getValue() * probe.getValue() < 0) {
          roots.add(rootBetween(before.getKey(), probe.getKey(), before.getValue()));
        }
        before = probe;
      }
      return roots;
    }

    private double rootBetween(double start, double end, double startValue) {
      double from = start;
      double to = end;
      for (int step = 0; step < REFINEMENTS; step++) {
        double middle = (from + to) / 2;
        if (function.applyAsDouble(middle) * startValue > 0) {
          from = middle;
        } else {
          to = middle;
        }
      }
      return to;
    }
  }
}

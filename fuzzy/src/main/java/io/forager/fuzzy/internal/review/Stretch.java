package io.forager.fuzzy.internal.review;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.inference.Curve;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A part of an input's range, each end in or out, and a value that stands for all of it. */
record Stretch(double from, boolean hasFrom, double to, boolean hasTo, double sample) {
  private static final int EVEN_STEPS = 32;

  /** Cuts a range at the terms' corners. Parts on which the same terms are 0 or 1 may be joined. */
  static List<Stretch> along(VariableModel input, boolean mayJoin) {
    Range range = input.range().isFinite() ? input.range() : Range.spanning(input.terms());
    if (!range.isFinite()) {
      return List.of(new Stretch(0, true, 0, true, 0));
    }
    boolean isJoined =
        mayJoin
            && input.terms().stream()
                .allMatch(term -> term.profile().references().findAny().isEmpty());
    double[] cuts = cuts(input, range);
    List<Stretch> stretches = new ArrayList<>();
    List<Integer> before = null;
    for (int i = 0; i < 2 * cuts.length - 1; i++) {
      double from = cuts[i / 2];
      double to = cuts[(i + 1) / 2];
      Stretch next = new Stretch(from, i % 2 == 0, to, i % 2 == 0, (from + to) / 2);
      List<Integer> pattern = isJoined ? pattern(input, next.sample) : List.of(i);
      stretches.add(
          pattern.equals(before) ? stretches.remove(stretches.size() - 1).through(next) : next);
      before = pattern;
    }
    return stretches;
  }

  private static double[] cuts(VariableModel input, Range range) {
    DoubleStream.Builder cuts = DoubleStream.builder().add(range.max());
    for (int step = 0; step < EVEN_STEPS; step++) {
      cuts.add(range.min() + (range.max() - range.min()) * step / EVEN_STEPS);
    }
    for (TermModel term : input.terms()) {
      double[] parameters = term.profile().numbers();
      Shape shape = term.profile().shape();
      cuts.add(shape.edge(-1, parameters)).add(shape.edge(1, parameters));
      IntStream.range(0, parameters.length)
          .filter(shape::isPlace)
          .forEach(i -> cuts.add(parameters[i]));
    }
    return cuts.build()
        .filter(cut -> cut >= range.min() && cut <= range.max())
        .map(cut -> cut + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** For each term 0 if it is false here, 2 if it is wholly true, and 1 in between. */
  private static List<Integer> pattern(VariableModel input, double value) {
    return input.terms().stream()
        .map(term -> new Curve(term, new double[0]).at(value))
        .map(membership -> membership == 0 ? 0 : membership == 1 ? 2 : 1)
        .toList();
  }

  /** From the start of this to the end of a later one. */
  Stretch through(Stretch later) {
    return new Stretch(from, hasFrom, later.to, later.hasTo, sample);
  }

  String describe(String name) {
    if (from == to) {
      return name + " = " + Words.number(from);
    }
    return Words.number(from)
        + (hasFrom ? " <= " : " < ")
        + name
        + (hasTo ? " <= " : " < ")
        + Words.number(to);
  }
}

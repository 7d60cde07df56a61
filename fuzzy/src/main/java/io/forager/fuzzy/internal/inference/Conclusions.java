package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.integral.Cells;
import io.forager.fuzzy.internal.integral.GaussianIntegrand;
import io.forager.fuzzy.internal.integral.Integrand;
import io.forager.fuzzy.internal.integral.TabulatedIntegrand;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the rules can conclude about one output: its terms, and after them those that hedges bend.
 * All evaluators share it. It is immutable once the rules are compiled.
 */
final class Conclusions {
  /** Cells multiply with the pairs of terms, so with more the adaptive steps are no slower. */
  private static final int MOST_PREPARED_TERMS = 40;

  /** Even steps from which a table starts, which give a formula without corners some landmarks. */
  private static final int FIRST_PIECES = 16;

  private record Variant(TermModel term, List<Hedge> hedges) {}

  final OutputModel output;
  final Set<TNorm> operators = EnumSet.noneOf(TNorm.class);
  private final List<Variant> variants = new ArrayList<>();
  private int count;
  private boolean isPrepared;
  private @Nullable Cells cells;

  Conclusions(OutputModel output) {
    this.output = output;
    output.variable().terms().forEach(term -> variants.add(new Variant(term, List.of())));
  }

  /** Notes a conclusion, and gives the number of its curve. */
  int add(TermModel term, List<Hedge> termHedges, TNorm operator) {
    count++;
    operators.add(operator);
    if (termHedges.isEmpty()) {
      return term.slot() - variants.get(0).term().slot();
    }
    Variant variant = new Variant(term, termHedges);
    if (!variants.contains(variant)) {
      variants.add(variant);
    }
    return variants.indexOf(variant);
  }

  int count() {
    return count;
  }

  /** New curves for one thread. */
  Curve[] curves(double[] variables) {
    return variants.stream()
        .map(variant -> new Curve(variant.term(), variant.hedges(), variables))
        .toArray(Curve[]::new);
  }

  /** The cells of its shapes, found at the first call; null if it cannot be integrated by them. */
  synchronized @Nullable Cells cells() {
    if (!isPrepared) {
      cells = suitsCells() ? prepare() : null;
      isPrepared = true;
    }
    return cells;
  }

  private boolean suitsCells() {
    return !output.method().seeksMaxima()
        && (output.accumulation() == SNorm.MAX || output.accumulation().isUnbounded())
        && (operators.equals(Set.of(TNorm.MIN)) || operators.equals(Set.of(TNorm.PROD)))
        && variants.size() <= MOST_PREPARED_TERMS
        && output.variable().range().max() > output.variable().range().min()
        && variants.stream()
            .allMatch(variant -> variant.term().profile().references().findAny().isEmpty());
  }

  private @Nullable Cells prepare() {
    Curve[] curves = curves(new double[0]);
    List<Integrand> integrands = new ArrayList<>();
    for (int term = 0; term < curves.length; term++) {
      Optional<Integrand> integrand =
          integrand(curves[term], variants.get(term).term().profile().height());
      if (integrand.isEmpty()) {
        return null;
      }
      integrands.add(integrand.get());
    }
    return new Cells(
        Arrays.stream(curves).map(this::onShares).toList(),
        integrands,
        shares(Arrays.stream(curves).flatMapToDouble(Curve::corners)),
        operators.contains(TNorm.PROD));
  }

  private Optional<Integrand> integrand(Curve curve, double height) {
    Range range = output.variable().range();
    if (curve.isGaussian()) {
      double mean = (curve.parameters()[0] - range.min()) / range.width();
      double deviation = curve.parameters()[1] / range.width();
      if (GaussianIntegrand.suits(mean, deviation)) {
        return Optional.of(new GaussianIntegrand(mean, deviation, height));
      }
    }
    DoubleStream steps =
        IntStream.range(1, FIRST_PIECES)
            .mapToDouble(step -> range.min() + range.width() * step / FIRST_PIECES);
    DoubleStream landmarks =
        curve.shape() == Shape.FUNCTION
            ? steps
            : IntStream.range(0, Curve.LANDMARKS).mapToDouble(curve::landmark);
    return TabulatedIntegrand.of(
        onShares(curve), shares(DoubleStream.concat(curve.corners(), landmarks)));
  }

  private DoubleUnaryOperator onShares(Curve curve) {
    Range range = output.variable().range();
    return share -> curve.at(range.min() + share * range.width());
  }

  /** Places as rising shares of the range, with both its ends. */
  private double[] shares(DoubleStream places) {
    Range range = output.variable().range();
    return DoubleStream.concat(
            DoubleStream.of(0, 1),
            places
                .map(place -> (place - range.min()) / range.width())
                .filter(share -> share > 0 && share < 1))
        .sorted()
        .distinct()
        .toArray();
  }
}

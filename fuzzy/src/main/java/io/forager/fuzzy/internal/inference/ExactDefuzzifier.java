package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.TNorm;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;

/** Builds the accumulated outline of straight-sided terms, split at every clip and crossing. */
final class ExactDefuzzifier implements Defuzzifier {
  private final Method method;
  private final Activations activations;
  private final Outline[] outlines;
  private final boolean isFixed;
  private final Outline activated = new Outline();
  private final Outline firstBuffer = new Outline();
  private final Outline secondBuffer = new Outline();

  ExactDefuzzifier(Method method, Activations activations, Curve[] curves, Range range) {
    this.method = method;
    this.activations = activations;
    isFixed = Arrays.stream(curves).allMatch(Curve::isFixed);
    outlines = new Outline[curves.length];
    for (int term = 0; term < curves.length; term++) {
      outlines[term] = new Outline();
      if (isFixed) {
        outlines[term].trace(curves[term].parameters(), range.min(), range.max());
      }
    }
  }

  /** Whether straight sides stay straight under these operators. */
  static boolean suits(Curve[] curves, SNorm accumulation, Collection<TNorm> activations) {
    return Arrays.stream(curves).allMatch(Curve::isStraight)
        && Set.of(TNorm.MIN, TNorm.PROD).containsAll(activations)
        && (accumulation == SNorm.MAX || accumulation == SNorm.BSUM || accumulation.isUnbounded());
  }

  @Override
  public double value(double min, double max) {
    Outline total = firstBuffer;
    Outline spare = secondBuffer;
    activate(0, total, min, max);
    for (int i = 1; i < activations.size(); i++) {
      activate(i, activated, min, max);
      spare.combine(total, activated, activations.accumulation() != SNorm.MAX);
      Outline combined = spare;
      spare = total;
      total = combined;
    }
    if (activations.accumulation() == SNorm.BSUM) {
      spare.clip(total, 1);
      return spare.defuzzify(method);
    }
    // Normalising a sum moves neither its centroid, its bisector nor its maxima.
    return total.defuzzify(method);
  }

  private void activate(int index, Outline target, double min, double max) {
    Outline term = outlines[activations.term(index)];
    if (!isFixed) {
      term.trace(activations.curve(index).parameters(), min, max);
    }
    if (activations.operator(index) == TNorm.MIN) {
      target.clip(term, activations.degree(index));
    } else {
      target.scale(term, activations.degree(index));
    }
  }
}

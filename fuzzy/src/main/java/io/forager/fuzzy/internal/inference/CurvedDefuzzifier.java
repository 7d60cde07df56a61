package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.integral.Cells;
import io.forager.fuzzy.internal.integral.Envelope;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.TNorm;
import java.util.Arrays;

/**
 * Integrates curved terms between their crossings, from what was prepared once. Where the area is
 * too small for that to be accurate, adaptive steps take over.
 */
final class CurvedDefuzzifier implements Defuzzifier {
  private final Method method;
  private final Activations activations;
  private final Envelope envelope;
  private final Defuzzifier fallback;
  private final double[] degrees;

  CurvedDefuzzifier(Method method, Activations activations, Cells cells, int curves) {
    this.method = method;
    this.activations = activations;
    envelope = new Envelope(cells);
    fallback = new AdaptiveDefuzzifier(method, activations);
    degrees = new double[curves];
  }

  @Override
  public double value(double min, double max) {
    boolean isClipped = activations.operator(0) == TNorm.MIN;
    envelope.clear();
    if (activations.accumulation() == SNorm.MAX) {
      addMaximum(isClipped);
    } else {
      addSum(isClipped);
    }
    double share = method == Method.BISECTOR ? envelope.bisector() : envelope.centroid();
    return Double.isNaN(share) ? fallback.value(min, max) : min + share * (max - min);
  }

  private void addMaximum(boolean isClipped) {
    Arrays.fill(degrees, 0);
    for (int i = 0; i < activations.size(); i++) {
      degrees[activations.term(i)] = activations.degree(i);
    }
    if (isClipped) {
      envelope.addClippedMaximum(degrees);
    } else {
      envelope.addScaledMaximum(degrees);
    }
  }

  private void addSum(boolean isClipped) {
    for (int i = 0; i < activations.size(); i++) {
      if (isClipped) {
        envelope.addClipped(activations.term(i), activations.degree(i));
      } else {
        envelope.addScaled(activations.term(i), activations.degree(i));
      }
    }
  }
}

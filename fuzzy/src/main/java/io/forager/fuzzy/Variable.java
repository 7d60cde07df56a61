package io.forager.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.fuzzy.internal.inference.Curve;
import io.forager.fuzzy.internal.inference.OutputState;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.List;

/** An input or output of a system. Immutable. */
public final class Variable {
  private final VariableModel model;
  private final Sampling sampling;
  private final int resolution;

  Variable(VariableModel model, Sampling sampling, int resolution) {
    this.model = model;
    this.sampling = sampling;
    this.resolution = resolution;
  }

  /** The name as declared. */
  public String name() {
    return model.name();
  }

  /** The lower end of the stated range, or else of the terms; infinite if there is neither. */
  public double min() {
    return model.range().min();
  }

  /** The upper end of the stated range, or else of the terms; infinite if there is neither. */
  public double max() {
    return model.range().max();
  }

  /** The names of the terms, in order. */
  public List<String> terms() {
    return model.terms().stream().map(TermModel::name).toList();
  }

  /**
   * Whether this term is the same for all inputs, so that it has a membership and a centroid by
   * itself.
   */
  public boolean isFixed(String term) {
    return find(term).profile().references().findAny().isEmpty();
  }

  /** Whether this term stands for separate values, as singletons and Takagi-Sugeno functions do. */
  public boolean isCrisp(String term) {
    return find(term).profile().isCrisp();
  }

  /** The membership of a value in a fixed term. */
  public double membership(String term, double value) {
    return new Curve(fixed(term), new double[0]).at(Require.finite(name(), value));
  }

  /** The centroid of a fixed term within the range, under the system's sampling. */
  public double centroid(String term) {
    return centroid(term, sampling);
  }

  /** The centroid of a fixed term within the range. */
  public double centroid(String term, Sampling sampling) {
    TermModel found = fixed(term);
    Range range = model.range().isFinite() ? model.range() : Range.spanning(List.of(found));
    double centroid = OutputState.centroid(found, range, sampling.samples, resolution);
    if (Double.isNaN(centroid)) {
      throw new InputException(
          "term "
              + term
              + " has no area within the range of "
              + name()
              + "; widen the term or the range");
    }
    return centroid;
  }

  private TermModel fixed(String term) {
    if (!isFixed(term)) {
      throw new InputException(
          "term "
              + term
              + " of "
              + name()
              + " follows other variables; ask the system to explain an input instead");
    }
    return find(term);
  }

  private TermModel find(String term) {
    return model.terms().get(Lookup.indexOf(term, terms(), "a term of " + name()));
  }

  @Override
  public String toString() {
    return name() + " " + terms();
  }
}

package io.forager.fuzzy.internal.inference;

import io.forager.core.InputException;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TermModel;

/** A term with the present values of its parameters. It belongs to one thread. */
public final class Curve {
  private final TermModel term;
  private final Shape shape;
  private final double height;
  private final double[] parameters;
  private final double[] variables;
  private final boolean isFixed;

  /** Reads the variables, if the term follows any, from this array. */
  public Curve(TermModel term, double[] variables) {
    this.term = term;
    this.shape = term.profile().shape();
    this.height = term.profile().height();
    this.parameters = term.profile().numbers();
    this.variables = variables;
    this.isFixed = term.profile().isFixed();
  }

  /** Catches up with the variables. */
  void refresh() {
    if (isFixed || shape == Shape.FUNCTION) {
      return;
    }
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = term.profile().parameters().get(i).value(variables, 0);
    }
    String fault = shape.fault(parameters);
    if (fault != null) {
      throw new InputException("with these inputs, term " + term.name() + " " + fault);
    }
  }

  /** The membership of x. */
  public double at(double x) {
    if (shape == Shape.POINTS) {
      return Shape.interpolate(x, parameters);
    }
    if (shape != Shape.FUNCTION) {
      return height * shape.at(x, parameters);
    }
    double membership = formulaAt(x);
    return membership > 0 ? Math.min(1, membership) : 0;
  }

  double formulaAt(double x) {
    return term.profile().parameters().get(0).value(variables, x);
  }

  double edge(int side) {
    return shape.edge(side, parameters);
  }

  Shape shape() {
    return shape;
  }

  double[] parameters() {
    return parameters;
  }

  boolean isFixed() {
    return isFixed;
  }
}

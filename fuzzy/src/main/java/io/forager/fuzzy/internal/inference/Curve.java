package io.forager.fuzzy.internal.inference;

import io.forager.core.InputException;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A term with the present values of its parameters. It belongs to one thread. */
public final class Curve {
  static final int LANDMARKS = 17;

  private final TermModel term;
  private final Shape shape;
  private final double height;
  private final double[] parameters;
  private final double[] variables;
  private final boolean isFixed;
  private final List<Hedge> hedges;
  private final boolean isStraight;
  private final boolean isCrisp;

  /** Reads the variables, if the term follows any, from this array. */
  public Curve(TermModel term, double[] variables) {
    this(term, List.of(), variables);
  }

  /** The same term, bent by hedges. */
  Curve(TermModel term, List<Hedge> hedges, double[] variables) {
    this.hedges = hedges;
    this.isCrisp = term.profile().isCrisp();
    this.isStraight = term.profile().shape() == Shape.POINTS && hedges.isEmpty();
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
    if (isStraight) {
      return Shape.interpolate(x, parameters);
    }
    double membership = shape == Shape.FUNCTION ? formulaAt(x) : height * shape.at(x, parameters);
    membership = membership > 0 ? (membership < 1 ? membership : 1) : 0;
    return hedges.isEmpty() ? membership : Hedge.applyAll(hedges, membership);
  }

  /** The places where it may peak, bend or jump. */
  public DoubleStream corners() {
    return IntStream.range(0, parameters.length)
        .filter(shape::isPlace)
        .mapToDouble(i -> parameters[i]);
  }

  /**
   * One of some even steps across it and, for a narrow term's tails, half as far again each way.
   */
  double landmark(int step) {
    return edge(-1) + (edge(1) - edge(-1)) * (2.0 * step / (LANDMARKS - 1) - 0.5);
  }

  boolean isStraight() {
    return isStraight;
  }

  /** Whether it is a normal curve and nothing else. */
  boolean isGaussian() {
    return shape == Shape.GAUSSIAN && hedges.isEmpty();
  }

  /** Whether it stands for separate values. */
  boolean isCrisp() {
    return isCrisp;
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

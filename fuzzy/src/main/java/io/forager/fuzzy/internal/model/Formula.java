package io.forager.fuzzy.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An arithmetic expression over the system's variables. */
public sealed interface Formula {
  /** The most addends that {@link #sum} takes one after another. */
  int LONGEST_CHAIN = 32;

  /** The value, given all variables' values and the point at which a membership is asked for. */
  double value(double[] variables, double x);

  /** This formula and everything in it. */
  default Stream<Formula> parts() {
    return Stream.of(this);
  }

  /** The number of levels. */
  default int height() {
    return 1;
  }

  /** Applies an operation; one on constants is worked out at once. */
  static Formula of(Operation operation, Formula left, Formula right) {
    if (left instanceof Constant a && right instanceof Constant b) {
      return new Constant(operation.apply(a.number(), b.number()));
    }
    return new Call(operation, left, right, 1 + Math.max(left.height(), right.height()));
  }

  /** Applies an operation of one argument. */
  static Formula of(Operation operation, Formula argument) {
    return of(operation, argument, new Constant(0));
  }

  /**
   * Adds up one formula or more from the left, but a long sum by halves, so that it stays shallow.
   */
  static Formula sum(List<Formula> addends) {
    int half = addends.size() > LONGEST_CHAIN ? addends.size() / 2 : addends.size() - 1;
    return half == 0
        ? addends.get(0)
        : of(
            Operation.ADD,
            sum(addends.subList(0, half)),
            sum(addends.subList(half, addends.size())));
  }

  /** Each number as a formula. */
  static List<Formula> constants(double... numbers) {
    return Arrays.stream(numbers).<Formula>mapToObj(Constant::new).toList();
  }

  /** A number. */
  record Constant(double number) implements Formula {
    @Override
    public double value(double[] variables, double x) {
      return number;
    }
  }

  /** The value of a variable. */
  record Reference(int variable) implements Formula {
    @Override
    public double value(double[] variables, double x) {
      return variables[variable];
    }
  }

  /** The point at which a membership is asked for, written x. */
  record Abscissa() implements Formula {
    @Override
    public double value(double[] variables, double x) {
      return x;
    }
  }

  /** An operation; one of a single argument ignores the right. */
  record Call(Operation operation, Formula left, Formula right, int height) implements Formula {
    @Override
    public double value(double[] variables, double x) {
      return operation.apply(left.value(variables, x), right.value(variables, x));
    }

    @Override
    public Stream<Formula> parts() {
      return Stream.concat(Stream.of(this), Stream.concat(left.parts(), right.parts()));
    }
  }
}

package io.forager.fuzzy.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A formula that is a coefficient for each input and, last in the array, a constant. */
public final class Affine {
  private Affine() {}

  /** The coefficients, if the formula has that form. */
  public static Optional<double[]> of(Formula formula, int inputs) {
    double[] coefficients = new double[inputs + 1];
    return add(formula, 1, coefficients) ? Optional.of(coefficients) : Optional.empty();
  }

  /** The formula of these coefficients, with the inputs that the filter lets in. */
  public static Formula formula(double[] coefficients, IntPredicate isUsed) {
    List<Formula> addends = new ArrayList<>();
    int inputs = coefficients.length - 1;
    IntStream.range(0, inputs)
        .filter(isUsed)
        .forEach(
            input ->
                addends.add(
                    Formula.of(
                        Operation.MULTIPLY,
                        new Formula.Constant(coefficients[input]),
                        new Formula.Reference(input))));
    addends.add(new Formula.Constant(coefficients[inputs]));
    return Formula.sum(addends);
  }

  private static boolean add(Formula formula, double factor, double[] coefficients) {
    int inputs = coefficients.length - 1;
    if (formula instanceof Formula.Constant constant) {
      coefficients[inputs] += factor * constant.number();
      return true;
    }
    if (formula instanceof Formula.Reference reference && reference.variable() < inputs) {
      coefficients[reference.variable()] += factor;
      return true;
    }
    if (!(formula instanceof Formula.Call call)) {
      return false;
    }
    return switch (call.operation()) {
      case ADD -> add(call.left(), factor, coefficients) && add(call.right(), factor, coefficients);
      case SUBTRACT ->
          add(call.left(), factor, coefficients) && add(call.right(), -factor, coefficients);
      case NEGATE -> add(call.left(), -factor, coefficients);
      case MULTIPLY ->
          call.left() instanceof Formula.Constant left
              ? add(call.right(), factor * left.number(), coefficients)
              : call.right() instanceof Formula.Constant right
                  && add(call.left(), factor * right.number(), coefficients);
      case DIVIDE ->
          call.right() instanceof Formula.Constant right
              && right.number() != 0
              && add(call.left(), factor / right.number(), coefficients);
      default -> false;
    };
  }
}

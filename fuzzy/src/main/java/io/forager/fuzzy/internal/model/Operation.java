package io.forager.fuzzy.internal.model;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** The operators and functions of a formula. */
public enum Operation {
  ADD("+", (a, b) -> a + b),
  SUBTRACT("-", (a, b) -> a - b),
  MULTIPLY("*", (a, b) -> a * b),
  DIVIDE("/", (a, b) -> a / b),
  MODULO("%", (a, b) -> a % b),
  POWER("^", Math::pow),
  MIN(Math::min),
  MAX(Math::max),
  ATAN2(Math::atan2),
  EQ((a, b) -> truth(isEqual(a, b))),
  NEQ((a, b) -> truth(!isEqual(a, b))),
  GT((a, b) -> truth(!isEqual(a, b) && a > b)),
  GE((a, b) -> truth(isEqual(a, b) || a > b)),
  LT((a, b) -> truth(!isEqual(a, b) && a < b)),
  LE((a, b) -> truth(isEqual(a, b) || a < b)),
  AND("and", (a, b) -> truth(a != 0 && b != 0)),
  OR("or", (a, b) -> truth(a != 0 || b != 0)),
  NEGATE(a -> -a),
  EXP(Math::exp),
  LN(a -> Math.log(a)),
  LOG(Math::log10),
  SIN(Math::sin),
  COS(Math::cos),
  TAN(Math::tan),
  ABS(a -> Math.abs(a)),
  SQRT(Math::sqrt),
  ASIN(Math::asin),
  ACOS(Math::acos),
  ATAN(Math::atan),
  SINH(Math::sinh),
  COSH(Math::cosh),
  TANH(Math::tanh),
  ASINH(a -> FastMath.asinh(a)),
  ACOSH(a -> FastMath.acosh(a)),
  ATANH(a -> FastMath.atanh(a)),
  LOG1P(Math::log1p),
  ROUND(a -> Math.copySign(Math.floor(Math.abs(a) + 0.5), a)),
  FLOOR(Math::floor),
  CEIL(Math::ceil);

  private final String symbol;
  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // Every one is a pure function.
  private final DoubleBinaryOperator function;

  Operation(String symbol, DoubleBinaryOperator function) {
    this.symbol = symbol;
    this.arity = 2;
    this.function = function;
  }

  Operation(DoubleBinaryOperator function) {
    this("", function);
  }

  Operation(DoubleUnaryOperator function) {
    this.symbol = "";
    this.arity = 1;
    this.function = (a, unused) -> function.applyAsDouble(a);
  }

  /** What stands between the operands; empty for a function. */
  public String symbol() {
    return symbol;
  }

  public int arity() {
    return arity;
  }

  double apply(double a, double b) {
    return function.applyAsDouble(a, b);
  }

  /** The comparisons are fuzzylite's, and so is their tolerance. */
  private static boolean isEqual(double a, double b) {
    return a == b || Math.abs(a - b) < Samples.FUZZYLITE_TOLERANCE;
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}

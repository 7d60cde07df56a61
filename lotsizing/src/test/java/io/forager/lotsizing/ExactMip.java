package io.forager.lotsizing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Branch and bound over the dual simplex method, in fractions, so with no tolerance at all. Every
 * variable and every cost is at least 0.
 */
final class ExactMip {
  /** Whole numbers in the millions can keep a search going for ever. */
  private static final int MOST_NODES = 250;

  private final List<BigFraction> costs = new ArrayList<>();
  private final List<Boolean> whole = new ArrayList<>();
  private final List<Sum> limits = new ArrayList<>();

  /** A constant plus multiples of variables. */
  static final class Sum {
    private final Map<Integer, BigFraction> terms = new HashMap<>();
    private BigFraction constant = BigFraction.ZERO;

    Sum plus(int variable, BigFraction factor) {
      terms.merge(variable, factor, BigFraction::add);
      return this;
    }

    Sum plus(int variable, double factor) {
      return plus(variable, exact(factor));
    }

    Sum plus(BigFraction amount) {
      constant = constant.add(amount);
      return this;
    }

    Sum plus(Sum other, int factor) {
      other.terms.forEach((variable, own) -> plus(variable, own.multiply(factor)));
      return plus(other.constant.multiply(factor));
    }
  }

  /** The least cost lies between these; both are infinite if there is no solution. */
  record Range(double least, double most) {}

  /** The decimal that a user wrote. */
  static BigFraction exact(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    decimal = decimal.setScale(Math.max(0, decimal.scale()));
    return new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  static BigFraction total(DoubleStream amounts) {
    return amounts.mapToObj(ExactMip::exact).reduce(BigFraction.ZERO, BigFraction::add);
  }

  int variable(double cost, boolean isWhole) {
    costs.add(exact(cost));
    whole.add(isWhole);
    return costs.size() - 1;
  }

  void requireNotNegative(Sum sum) {
    limits.add(sum);
  }

  void requireZero(Sum sum) {
    limits.add(sum);
    limits.add(new Sum().plus(sum, -1));
  }

  /** A node is a list of rows: the cost, each variable, then the limits. Entry 0 is the value. */
  Range solve() {
    List<BigFraction[]> root = new ArrayList<>();
    Sum cost = new Sum();
    IntStream.range(0, costs.size()).forEach(variable -> cost.plus(variable, costs.get(variable)));
    root.add(row(cost));
    IntStream.range(0, costs.size())
        .forEach(variable -> root.add(row(new Sum().plus(variable, 1))));
    limits.forEach(limit -> root.add(row(limit)));
    Deque<List<BigFraction[]>> open = new ArrayDeque<>(List.of(root));
    double best = Double.POSITIVE_INFINITY;
    for (int nodes = 0; nodes < MOST_NODES && !open.isEmpty(); nodes++) {
      List<BigFraction[]> node = open.pop();
      if (optimise(node, best * (1 - 1e-9))) {
        BigFraction[] split = fractional(node);
        if (split == null) {
          best = value(node);
        } else {
          BigInteger floor = split[0].getNumerator().divide(split[0].getDenominator());
          open.push(with(node, split, -1, floor));
          open.push(with(node, split, 1, floor.add(BigInteger.ONE)));
        }
      }
    }
    return new Range(open.stream().mapToDouble(ExactMip::value).reduce(best, Math::min), best);
  }

  /** The row of the last variable that should be whole and is not; switches are added last. */
  private BigFraction[] fractional(List<BigFraction[]> node) {
    for (int variable = costs.size() - 1; variable >= 0; variable--) {
      if (whole.get(variable)
          && !node.get(1 + variable)[0].getDenominator().equals(BigInteger.ONE)) {
        return node.get(1 + variable);
      }
    }
    return null;
  }

  private static List<BigFraction[]> with(
      List<BigFraction[]> node, BigFraction[] split, int sign, BigInteger limit) {
    BigFraction[] row =
        Arrays.stream(split).map(entry -> entry.multiply(sign)).toArray(BigFraction[]::new);
    row[0] = split[0].subtract(limit).multiply(sign);
    List<BigFraction[]> child = new ArrayList<>(node);
    child.add(row);
    return child;
  }

  /** Pivots until no row is negative; false if that cannot be done under a cost. */
  private static boolean optimise(List<BigFraction[]> node, double ceiling) {
    while (value(node) < ceiling) {
      BigFraction[] broken = node.stream().filter(row -> sign(row[0]) < 0).findFirst().orElse(null);
      if (broken == null) {
        return true;
      }
      int entering = 0;
      for (int column = 1; column < broken.length; column++) {
        if (sign(broken[column]) > 0
            && (entering == 0 || isCheaper(node, broken, column, entering))) {
          entering = column;
        }
      }
      if (entering == 0) {
        return false;
      }
      pivot(node, broken, entering);
    }
    return false;
  }

  /** The lexicographic rule, which cannot cycle. */
  private static boolean isCheaper(
      List<BigFraction[]> node, BigFraction[] broken, int column, int rival) {
    for (BigFraction[] row : node) {
      int order =
          row[column].multiply(broken[rival]).compareTo(row[rival].multiply(broken[column]));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  private static void pivot(List<BigFraction[]> node, BigFraction[] broken, int entering) {
    node.replaceAll(
        row -> {
          if (sign(row[entering]) == 0) {
            return row;
          }
          BigFraction factor = row[entering].divide(broken[entering]);
          BigFraction[] next = row.clone();
          for (int column = 0; column < next.length; column++) {
            if (sign(broken[column]) != 0) {
              next[column] = row[column].subtract(factor.multiply(broken[column]));
            }
          }
          next[entering] = factor;
          return next;
        });
  }

  private BigFraction[] row(Sum sum) {
    BigFraction[] row = new BigFraction[1 + costs.size()];
    Arrays.setAll(
        row,
        column ->
            column == 0 ? sum.constant : sum.terms.getOrDefault(column - 1, BigFraction.ZERO));
    return row;
  }

  private static double value(List<BigFraction[]> node) {
    BigFraction cost = node.get(0)[0];
    return new BigDecimal(cost.getNumerator())
        .divide(new BigDecimal(cost.getDenominator()), MathContext.DECIMAL64)
        .doubleValue();
  }

  private static int sign(BigFraction fraction) {
    return fraction.getNumerator().signum();
  }
}

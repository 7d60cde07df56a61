package io.forager.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.format.SystemText;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.syntax.FormulaParser;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Scope;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.function.Function;

/**
 * A membership function or, for an output, a value. Its numbers are checked when the system is
 * built.
 */
public final class Term {
  final Function<Scope, Profile> profile;

  private Term(Function<Scope, Profile> profile) {
    this.profile = profile;
  }

  private static Term of(Profile profile) {
    return new Term(scope -> profile);
  }

  private static Term of(Shape shape, double... parameters) {
    return of(Profile.of(shape, Formula.constants(parameters)));
  }

  /** Rises from left to 1 at the peak and falls to right. */
  public static Term triangle(double left, double peak, double right) {
    return of(Profile.polygon(Formula.constants(left, peak, right)));
  }

  /**
   * Rises from left, is 1 between the top corners, and falls to right. An infinite side is a
   * shoulder.
   */
  public static Term trapezoid(double left, double topLeft, double topRight, double right) {
    return of(Profile.polygon(Formula.constants(left, topLeft, topRight, right)));
  }

  /**
   * Points joined by lines and flat beyond both ends, as x, membership, x, membership and so on.
   */
  public static Term points(double... pairs) {
    return of(Shape.POINTS, paired(pairs));
  }

  /** One value. */
  public static Term singleton(double value) {
    return of(Shape.SINGLETONS, value, 1);
  }

  /** Separate values in rising order, as x, membership, x, membership and so on. */
  public static Term singletons(double... pairs) {
    return of(Shape.SINGLETONS, paired(pairs));
  }

  /** A normal curve of height 1. */
  public static Term gaussian(double mean, double deviation) {
    return of(Shape.GAUSSIAN, mean, deviation);
  }

  /** 1 between two means, with a normal flank on each side. */
  public static Term gaussianPair(
      double leftMean, double leftDeviation, double rightMean, double rightDeviation) {
    return of(Shape.GAUSSIAN_PAIR, leftMean, leftDeviation, rightMean, rightDeviation);
  }

  /** 1 / (1 + |(x - centre) / halfWidth|^(2 slope)). */
  public static Term bell(double centre, double halfWidth, double slope) {
    return of(Shape.BELL, centre, halfWidth, slope);
  }

  /** 1 / (1 + exp(-gain (x - centre))). */
  public static Term sigmoid(double centre, double gain) {
    return of(Shape.SIGMOID, centre, gain);
  }

  /** One period of a raised cosine. */
  public static Term cosine(double centre, double width) {
    return of(Shape.COSINE, centre, width);
  }

  /**
   * A Takagi-Sugeno formula over the variables, such as {@code 2 * speed + 1}; or a membership in
   * {@code x}.
   */
  public static Term function(String formula) {
    String source = "formula " + Words.quote(formula);
    return new Term(
        scope ->
            Profile.value(
                FormulaParser.parse(
                    Token.named(source, ""), Lexer.scan(source, formula, 0, 1), scope)));
  }

  /**
   * Any term as FCL defines it after {@code :=}, such as {@code DSIGM 9 4 9 6} or {@code ZShape 0
   * 1}.
   */
  public static Term parse(String definition) {
    return new Term(scope -> SystemText.term(definition, scope));
  }

  private static double[] paired(double[] pairs) {
    if (pairs.length == 0 || pairs.length % 2 == 1) {
      throw new InputException(
          "a term has "
              + Words.count(pairs.length, "number")
              + " for its points; give pairs of x and membership");
    }
    return pairs;
  }
}

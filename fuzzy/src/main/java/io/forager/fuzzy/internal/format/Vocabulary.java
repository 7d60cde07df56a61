package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What the three formats call operators and methods. Case and underscores do not matter. */
final class Vocabulary<T extends Enum<T>> {
  static final Vocabulary<TNorm> AND =
      new Vocabulary<>(
          "an AND or activation operator",
          Map.of(
              TNorm.MIN,
              "MIN Minimum",
              TNorm.PROD,
              "PROD AlgebraicProduct",
              TNorm.BDIF,
              "BDIF BDIFF BoundedDifference",
              TNorm.DMIN,
              "DMIN DPROD DrasticProduct",
              TNorm.NIPMIN,
              "NIPMIN NMIN NilpotentMinimum",
              TNorm.HAMACHER,
              "HAMACHER HPROD HamacherProduct",
              TNorm.EPROD,
              "EPROD EinsteinProduct"));
  static final Vocabulary<SNorm> OR =
      new Vocabulary<>(
          "an OR or accumulation operator",
          Map.of(
              SNorm.MAX,
              "MAX Maximum",
              SNorm.ASUM,
              "ASUM PROBOR AlgebraicSum",
              SNorm.BSUM,
              "BSUM BoundedSum",
              SNorm.DMAX,
              "DMAX DSUM DrasticSum",
              SNorm.NIPMAX,
              "NIPMAX NMAX NilpotentMaximum",
              SNorm.EINSTEIN,
              "EINSTEIN ESUM EinsteinSum",
              SNorm.HSUM,
              "HSUM HamacherSum",
              SNorm.SUM,
              "SUM UnboundedSum",
              SNorm.NSUM,
              "NSUM NormalizedSum"));
  static final Vocabulary<Method> METHODS =
      new Vocabulary<>(
          "a defuzzification method",
          Map.of(
              Method.CENTROID,
              "COG CentroidIntegral Centroid",
              Method.BISECTOR,
              "COA Bisector",
              Method.LEFTMOST_MAXIMUM,
              "LM SOM SmallestOfMaximum",
              Method.RIGHTMOST_MAXIMUM,
              "RM LOM LargestOfMaximum",
              Method.SMALLEST_MAXIMUM,
              "ABSSOM",
              Method.LARGEST_MAXIMUM,
              "ABSLOM",
              Method.MEAN_OF_MAXIMA,
              "MM MOM MeanOfMaximum",
              Method.WEIGHTED_AVERAGE,
              "COGS COGF wtaver WeightedAverage",
              Method.WEIGHTED_SUM,
              "COGSS wtsum WeightedSum"));

  private final String what;
  private final Map<T, String> spellings;

  private Vocabulary(String what, Map<T, String> spellings) {
    this.what = what;
    this.spellings = new TreeMap<>(spellings);
  }

  /** The meaning of the next word. */
  T read(Cursor cursor) {
    Token word = cursor.name(what);
    List<String> known = new ArrayList<>();
    for (Map.Entry<T, String> entry : spellings.entrySet()) {
      for (String spelling : entry.getValue().split(" ", -1)) {
        if (spelling.equalsIgnoreCase(word.text().replace("_", ""))) {
          return entry.getKey();
        }
        known.add(spelling);
      }
    }
    throw word.unknown(what, known);
  }

  /** The word that FCL has for this. */
  String inFcl(T meaning) {
    return Objects.requireNonNull(spellings.get(meaning)).split(" ", -1)[0];
  }

  /** The word that FLL has for this. */
  String inFll(T meaning) {
    String all = Objects.requireNonNull(spellings.get(meaning));
    return all.substring(all.lastIndexOf(' ') + 1);
  }

  /**
   * An OR or an accumulation. jFuzzyLogic and fuzzylite bound the sum that they call normalised.
   */
  static SNorm disjunction(Cursor cursor, Interpretation reading) {
    Token place = cursor.peek();
    SNorm norm = OR.read(cursor);
    return norm == SNorm.NSUM
            && (reading.is(Convention.FUZZYLITE)
                || reading.followsJFuzzyLogic(
                    place, "NSUM divides the sum by its peak, but jFuzzyLogic computes BSUM"))
        ? SNorm.BSUM
        : norm;
  }
}

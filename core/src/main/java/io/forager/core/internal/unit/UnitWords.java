package io.forager.core.internal.unit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unit among the words on one side of a slash. Brackets hold prose as often as units, so
 * a number, a lone letter or an unknown word counts only where nothing suggests a remark.
 */
final class UnitWords {
  /** Longer words that are not plurals describe a column more often than they measure it. */
  private static final int LONGEST_SYMBOL = 4;

  private UnitWords() {}

  /** The unit, if the words name one. Those that are no part of it are added to the remarks. */
  static @Nullable Unit unit(List<String> words, Quantity quantity, List<String> remarks) {
    Unit named = null;
    BigDecimal scale = null;
    int namedAt = words.size();
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      Optional<Unit> unit =
          word.equals("m") && isTime(quantity) ? Optional.of(Unit.MINUTE) : Vocabulary.unit(word);
      if (isScale(word, words, quantity)) {
        scale = Vocabulary.scale(word).orElse(scale);
      } else if (unit.isPresent() && !isMinimum(word, quantity)) {
        if (named == null || named.kind() == Kind.COUNT) {
          named = unit.get();
          namedAt = at;
        }
      } else if (!isNumber(word) && !Vocabulary.isRemark(word)) {
        remarks.add(word);
      }
    }
    if (named != null && isSpanOfTheData(named, words, namedAt)) {
      remarks.clear();
      remarks.addAll(words);
      return null;
    }
    if (named == null && remarks.size() == 1 && looksLikeAUnit(remarks.get(0), words)) {
      named =
          Unit.of(
              Kind.UNKNOWN, Vocabulary.singular(remarks.remove(0).toLowerCase(Locale.ROOT)), "1");
    }
    scale = scale != null ? scale : multiple(words, namedAt, quantity).orElse(null);
    return scale == null ? named : (named == null ? Unit.PIECE : named).times(scale);
  }

  /** The B of "Option B" is no billion, and the m of a length or a time no million. */
  private static boolean isScale(String word, List<String> words, Quantity quantity) {
    if (Vocabulary.scale(word).isEmpty()) {
      return false;
    }
    boolean noOtherUnit =
        words.stream()
            .filter(other -> !other.equals(word))
            .noneMatch(other -> Vocabulary.unit(other).isPresent());
    boolean measures = word.equals("m") && (quantity.accepts(Kind.LENGTH) || isTime(quantity));
    String before = words.indexOf(word) == 0 ? "in" : words.get(words.indexOf(word) - 1);
    boolean label = word.length() == 1 && !before.equalsIgnoreCase("in") && before.length() > 3;
    return !(noOtherUnit && (measures || label));
  }

  /** As "last 30 days" or "7 day avg", which say how the figures were got. */
  private static boolean isSpanOfTheData(Unit named, List<String> words, int namedAt) {
    return named.kind() == Kind.TIME
        && words.size() > 2
        && namedAt > 0
        && isNumber(words.get(namedAt - 1))
        && !words.get(0).equalsIgnoreCase("in");
  }

  /** The 24 of "24 h" or a 1000, but no footnote, temperature or range such as "0-100 %". */
  private static Optional<BigDecimal> multiple(List<String> words, int namedAt, Quantity quantity) {
    List<String> numbers = words.stream().filter(UnitWords::isNumber).toList();
    if (numbers.size() != 1) {
      return Optional.empty();
    }
    String plain = numbers.get(0).replaceFirst("[.,](?=000$)", "").replace(',', '.');
    boolean clock = isTime(quantity) && plain.matches("12|24");
    boolean beforeUnit = namedAt < words.size() && words.indexOf(numbers.get(0)) == namedAt - 1;
    return plain.matches("10{3,}") || (beforeUnit && !clock)
        ? Optional.of(new BigDecimal(plain)).filter(number -> number.signum() > 0)
        : Optional.empty();
  }

  private static boolean isNumber(String word) {
    return Character.isDigit(word.charAt(0)) && Vocabulary.scale(word).isEmpty();
  }

  private static boolean isTime(Quantity quantity) {
    return quantity.kinds().equals(Quantity.TIME.kinds());
  }

  private static boolean isMinimum(String word, Quantity quantity) {
    return word.equalsIgnoreCase("min")
        && !quantity.accepts(Kind.TIME)
        && !quantity.equals(Quantity.LENGTH);
  }

  /** Four capitals are an acronym such as COGS, and a word among others is prose. */
  private static boolean looksLikeAUnit(String word, List<String> words) {
    return !word.matches("\\p{Lu}{4,}")
        && words.stream()
            .allMatch(
                other ->
                    other.equals(word)
                        || other.equalsIgnoreCase("in")
                        || isNumber(other)
                        || Vocabulary.scale(other).isPresent())
        && (word.length() <= LONGEST_SYMBOL || (word.endsWith("s") && !word.endsWith("ss")));
  }
}

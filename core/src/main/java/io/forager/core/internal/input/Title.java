package io.forager.core.internal.input;

import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Phrase;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A header cell, parted into its name and what it says of its unit.
 *
 * @param key the whole text as {@link Names#key} compares it
 * @param stem the text before a closing bracket
 * @param bracket the text within that bracket
 */
record Title(String text, String key, String stem, String stemKey, String bracket) {
  private static final int LONGEST_NAME = 120;
  private static final int MOST_UNIT_WORDS = 4;
  private static final Pattern BRACKET = Pattern.compile("[(\\[]([^(\\[]*)[)\\]]$");
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[\\s_,-]+|(?<=\\p{L}\\p{Ll})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L}{2})(?=[%\\p{Sc}])");

  static Title of(String cell) {
    String text = CsvText.restore(cell);
    String key = Names.key(text);
    Matcher bracket = BRACKET.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    if (text.length() > LONGEST_NAME || !bracket.find()) {
      return new Title(text, key, text, key, "");
    }
    String inside = bracket.group(1);
    String stem = bracket.replaceFirst("").strip();
    return new Title(text, key, stem, Names.key(stem), inside);
  }

  /** Whether it is this name, with or without its bracket. */
  boolean isCalled(String name) {
    String wanted = Names.key(name);
    return text.equals(name)
        || (!wanted.isEmpty() && (key.equals(wanted) || stemKey.equals(wanted)));
  }

  /** Whether it is one of a column's names joined to a unit, as in "distance_km" or "daily use". */
  boolean namesWithUnit(Column column) {
    Dimension dimension = column.dimension().orElse(null);
    if (dimension == null) {
      return false;
    }
    List<String> keys = column.names().stream().map(Names::key).filter(stemKey::contains).toList();
    return !keys.isEmpty()
        && splits(dimension).anyMatch(split -> keys.contains(Names.key(split.name())));
  }

  /** Whether it is one of a column's names with further words behind it. */
  boolean beginsWithANameOf(Column column) {
    return column.names().stream()
        .map(Names::key)
        .anyMatch(name -> name.length() > 2 && key.startsWith(name));
  }

  /** Whether one of a column's names begins it or is among its words, as in "POP2000". */
  boolean mentions(Column column) {
    return beginsWithANameOf(column)
        || words().stream()
            .anyMatch(
                word ->
                    word.length() > 2
                        && column.names().stream().anyMatch(name -> Names.same(name, word)));
  }

  /** The unit that it states, in brackets or in words. */
  Phrase unit(Dimension dimension) {
    return Phrase.read(bracket, dimension.quantity()).under(inWords(dimension));
  }

  /** The unit in its bracket, where that may as well be part of a label. */
  Optional<Phrase> knownUnit(Dimension dimension) {
    return Phrase.known(bracket, dimension.quantity());
  }

  /** The unit of a matrix that has this in its corner, which mostly names its rows. */
  Phrase cornerUnit(Dimension dimension) {
    return knownUnit(dimension)
        .or(
            () ->
                Phrase.known(stem, dimension.quantity())
                    .filter(whole -> whole.suits(dimension) && !isCount(whole)))
        .orElseGet(() -> inWords(dimension));
  }

  private Phrase inWords(Dimension dimension) {
    return splits(dimension)
        .map(Split::unit)
        .findFirst()
        .or(() -> amidWords(dimension))
        .orElse(Phrase.NONE);
  }

  /** The longest rate or percentage anywhere in the stem, as in "avg daily use" or "% full". */
  private Optional<Phrase> amidWords(Dimension dimension) {
    List<String> words = words();
    for (int length = Math.min(words.size(), MOST_UNIT_WORDS); length > 0; length--) {
      for (int from = 0; from + length <= words.size(); from++) {
        Optional<Phrase> unit =
            Optional.of(String.join(" ", words.subList(from, from + length)))
                .filter(
                    run -> run.chars().noneMatch(Character::isDigit) && !run.equalsIgnoreCase("pa"))
                .flatMap(run -> Phrase.known(run, dimension.quantity()))
                .filter(
                    phrase ->
                        phrase.suits(dimension) && (phrase.isShare() || !phrase.per().isEmpty()));
        if (unit.isPresent()) {
          return unit;
        }
      }
    }
    return Optional.empty();
  }

  private List<String> words() {
    return List.of(WORD_BREAK.split(stem.length() > LONGEST_NAME ? "" : stem));
  }

  private record Split(String name, Phrase unit) {}

  /** Each way to read the stem as a name and a unit that suits, the longest unit first. */
  private Stream<Split> splits(Dimension dimension) {
    List<String> words = words();
    int count = words.size();
    Stream<Split> unitLast =
        IntStream.range(0, count)
            .boxed()
            .flatMap(cut -> split(words.subList(0, cut), words.subList(cut, count), dimension));
    Stream<Split> rateFirst =
        count < 2
            ? Stream.empty()
            : split(words.subList(1, count), words.subList(0, 1), dimension)
                .filter(split -> split.unit().unit() == null);
    return Stream.concat(unitLast, rateFirst);
  }

  private static Stream<Split> split(List<String> name, List<String> unit, Dimension dimension) {
    String text = String.join(" ", unit);
    // "cost B" is no billions, and a column "min" no minutes.
    boolean letter = text.matches("(?i)\\p{L}|min");
    return Phrase.known(text, dimension.quantity())
        .filter(phrase -> phrase.suits(dimension))
        .filter(phrase -> !letter || (!name.isEmpty() && !isCount(phrase)))
        .map(phrase -> new Split(String.join(" ", name), phrase))
        .stream();
  }

  private static boolean isCount(Phrase phrase) {
    return phrase.unit() != null && phrase.unit().kind() == Kind.COUNT;
  }
}

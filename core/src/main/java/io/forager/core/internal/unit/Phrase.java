package io.forager.core.internal.unit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a header or a cell says of its unit, such as "l/24h", "$M" or "% per year". It is read for a
 * quantity, since m is metres of a length and millions of money.
 *
 * @param unit the numerator; null where only denominators are named
 * @param remarks words that are no unit and do not look like one, such as "estimate"
 */
public record Phrase(@Nullable Unit unit, List<Unit> per, List<String> remarks) {
  /** No unit at all. */
  public static final Phrase NONE = new Phrase(null, List.of(), List.of());

  private static final int MOST_CHARACTERS = 80;

  private static final Pattern WORD =
      Pattern.compile(
          "(?i)[ns]?m3|(?:k?m|ft|yd|mi)[23](?!\\d)|1?000s|\\d+(?:[.,]\\d+)?|\\p{L}+|[%\\p{Sc}/]");
  private static final Pattern TWO_WORD_UNIT =
      Pattern.compile("(?i)\\b(us|uk|imp|metric|short|long)(?:erial|\\.)? (?=gal|ton)");
  private static final Pattern NOISE =
      Pattern.compile(
          "(?i)\\b(?:19|20)\\d\\d\\b|\\b[hm]{1,2}:[ms]{2}(?::ss)?|\\b(?:US|[AC])(?=\\$)"
              + "|(?<![-\\d.,])(?!100)\\d+(?:[.,]\\d+)? ?%"
              + "|(?<!per |/)\\b\\d+-(?:hour|day|week|month|year)\\b");
  private static final Pattern JOINED_CURRENCY =
      Pattern.compile("(?i)\\b([ktm])((?:EUR|USD|GBP|CHF)\\b|\\u20AC)");
  private static final Pattern POWER =
      Pattern.compile(
          "(?i)\\b(?:(cu|cubic)|sq|square)\\.? ?(k?m|ft|yd|mi|f)(?:et(?:er|re)|oot|eet|le)?s?\\b");

  /** "Year 1" and "W2" name a period, where "24 h" and "m3" measure. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?!.*(?:m|ft|yd|mi)[23]$).*\\p{L} ?\\d+");

  /** Reads a text, in which any word may turn out to be a remark. */
  public static Phrase read(String text, Quantity quantity) {
    if (text.length() > MOST_CHARACTERS) {
      return NONE;
    }
    List<List<String>> parts = parts(text);
    List<String> remarks = new ArrayList<>();
    Unit unit = UnitWords.unit(parts.get(0), quantity, remarks);
    List<Unit> per = new ArrayList<>();
    for (List<String> words : parts.subList(1, parts.size())) {
      // In "per stop" or "per set-up" the word is the row's own thing, and nothing to convert.
      Optional.ofNullable(
              UnitWords.unit(
                  words.stream().filter(word -> !Vocabulary.isRemark(word)).toList(),
                  Quantity.AMOUNT,
                  new ArrayList<>()))
          .ifPresent(per::add);
    }
    return new Phrase(unit, List.copyOf(per), List.copyOf(remarks));
  }

  /** Reads a text that is no unit unless every word of it belongs to one that we know. */
  public static Optional<Phrase> known(String text, Quantity quantity) {
    Phrase phrase = read(text, quantity);
    boolean known =
        !phrase.isEmpty()
            && !NUMBERED.matcher(text).matches()
            && phrase.units().noneMatch(unit -> unit.kind() == Kind.UNKNOWN)
            && parts(text).stream().flatMap(List::stream).allMatch(Phrase::belongsToAUnit);
    return known ? Optional.of(phrase) : Optional.empty();
  }

  /** The phrase that names one unit. */
  public static Phrase of(Unit unit) {
    return new Phrase(unit, List.of(), List.of());
  }

  /** Whether no unit is named. */
  public boolean isEmpty() {
    return unit == null && per.isEmpty();
  }

  /** Whether it is a percentage. */
  public boolean isShare() {
    return unit != null && unit.kind() == Kind.SHARE;
  }

  /** Whether a column of this dimension could be in this unit. */
  public boolean suits(Dimension dimension) {
    return (unit == null
            || isShare()
            || unit.kind() == Kind.COUNT
            || dimension.quantity().accepts(unit.kind()))
        && per.stream()
            .allMatch(
                under ->
                    under.kind() == Kind.COUNT
                        || dimension.per().stream().anyMatch(own -> own.accepts(under.kind())));
  }

  /** This phrase, where a lone time over a rate is its denominator, as in "use (24 h)". */
  public Phrase asRateOf(Dimension dimension) {
    boolean span =
        unit != null
            && unit.kind() == Kind.TIME
            && per.isEmpty()
            && !dimension.quantity().accepts(Kind.TIME)
            && dimension.per().stream().anyMatch(under -> under.accepts(Kind.TIME));
    return span ? new Phrase(null, units().toList(), remarks) : this;
  }

  /** This phrase of a cell, completed by its header's: $5 under "(k$/day)" is 5 k$ a day. */
  public Phrase under(Phrase header) {
    Unit own = unit;
    if (own != null && header.unit != null && own.isOnlyTheSignOf(header.unit)) {
      own = own.times(header.unit.scale());
    }
    return new Phrase(own == null ? header.unit : own, per.isEmpty() ? header.per : per, remarks);
  }

  @Override
  public String toString() {
    return (unit == null ? "" : unit.toString())
        + per.stream().map(under -> " per " + under).collect(Collectors.joining());
  }

  private Stream<Unit> units() {
    return Stream.concat(Stream.ofNullable(unit), per.stream());
  }

  private static boolean belongsToAUnit(String word) {
    return Vocabulary.unit(word).isPresent()
        || Vocabulary.scale(word).isPresent()
        || word.equalsIgnoreCase("in")
        || Character.isDigit(word.charAt(0));
  }

  /** The words of the numerator, and then those of each denominator. */
  private static List<List<String>> parts(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace("^", "")
            .replaceAll("(?i)\\bp\\.a\\b", "pa")
            .replaceAll("(?i)\\bper cent\\b", "%");
    plain = TWO_WORD_UNIT.matcher(NOISE.matcher(plain).replaceAll("")).replaceAll("$1");
    plain = JOINED_CURRENCY.matcher(plain).replaceAll(Phrase::apart);
    plain = POWER.matcher(plain).replaceAll(Phrase::raised);
    List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word : words(plain).flatMap(word -> words(Vocabulary.spelledOut(word))).toList()) {
      if (word.equals("/")) {
        parts.add(new ArrayList<>());
      } else {
        parts.get(parts.size() - 1).add(word);
      }
    }
    return parts;
  }

  private static String apart(MatchResult joined) {
    return (joined.group(1).equalsIgnoreCase("M") ? "million " : "thousand ") + joined.group(2);
  }

  /** "cu ft" is ft3, and "square metres" m2. */
  private static String raised(MatchResult power) {
    return power.group(2).replaceFirst("(?i)^f$", "ft") + (power.group(1) == null ? "2" : "3");
  }

  private static Stream<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group);
  }
}

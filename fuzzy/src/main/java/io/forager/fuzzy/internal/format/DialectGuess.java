package io.forager.fuzzy.internal.format;

import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The dialect of a text, and why. It is decided from the whole text before any of it is parsed, and
 * never from one slip.
 *
 * @param isStated whether the user or the text names it
 */
public record DialectGuess(Convention convention, String reason, boolean isStated) {
  private static final Pattern STATEMENT =
      Pattern.compile("(?im)^\\h*+(?:\\(\\*|//|[#%]++)\\h*+dialect\\h*+:\\h*+([a-z-]++)");

  private static final Pattern FUZZYLITE_HEADER = Pattern.compile("generated with j?fuzzylite");

  /** jFuzzyLogic prints every rule block with these very lines, and no editor is known to. */
  private static final Pattern PRINTED_BLOCK =
      Pattern.compile("\nRULEBLOCK \\w*\n\tACT : \\w+;\n\tACCU : \\w+;\n\tAND ?: \\w+;\n\tRULE ");

  /** An operator such as einstein_product. */
  private static final Pattern OCTAVE_OPERATOR = Pattern.compile("Method\\h*+=\\h*+'[a-z]++_");

  /** A rule in which a term's number has a fraction, which is a hedge. */
  private static final Pattern OCTAVE_HEDGE =
      Pattern.compile("(?m)^[-0-9,.\\h]{1,2000}?\\.0?[1-9]");

  private static final Set<String> FUZZYLITE_TERMS =
      Stream.concat(
              TermSpelling.ALL.stream()
                  .filter(spelling -> spelling.owner() == Convention.FUZZYLITE)
                  .map(TermSpelling::name),
              Stream.of("Function", "Constant", "Linear", "Discrete", "Ramp", "Binary"))
          .collect(Collectors.toUnmodifiableSet());

  /** The dialect that the user chose. */
  static DialectGuess chosen(Convention convention) {
    return new DialectGuess(convention, "as asked", true);
  }

  /** The dialect that a comment such as "dialect: iec" names. */
  static Optional<DialectGuess> statedIn(TextFile file) {
    Matcher statement = STATEMENT.matcher(file.text());
    return Stream.of("dialect", "Dialect", "DIALECT").anyMatch(file.text()::contains)
            && statement.find()
        ? Arrays.stream(Convention.values())
            .filter(convention -> convention.word().equalsIgnoreCase(statement.group(1)))
            .map(convention -> new DialectGuess(convention, "as its comment says", true))
            .findFirst()
        : Optional.empty();
  }

  static DialectGuess ofFll() {
    return new DialectGuess(Convention.FUZZYLITE, "the only one of FLL", true);
  }

  static DialectGuess ofFis(TextFile file) {
    if (FUZZYLITE_HEADER.matcher(file.text()).find()) {
      return new DialectGuess(Convention.FUZZYLITE, "since fuzzylite wrote it", false);
    }
    return OCTAVE_OPERATOR.matcher(file.text()).find() || OCTAVE_HEDGE.matcher(file.text()).find()
        ? new DialectGuess(
            Convention.OCTAVE, "since it has operators or hedges that MATLAB lacks", false)
        : new DialectGuess(Convention.MATLAB, "the usual one of FIS", false);
  }

  static DialectGuess ofFcl(TextFile file) {
    if (PRINTED_BLOCK.matcher(file.text()).find()) {
      return new DialectGuess(
          Convention.JFUZZYLOGIC_PRINT, "since it has the layout of that printer", false);
    }
    // Most files have none of fuzzylite's words, and are spared a second scan.
    boolean mayBeFuzzylite =
        Stream.concat(FUZZYLITE_TERMS.stream(), Stream.of("fuzzylite"))
            .anyMatch(file.text()::contains);
    Cursor tokens = Lexer.scan(file.name(), mayBeFuzzylite ? file.text() : "", 1, 1);
    Set<String> kinds = kindsOfTerm(tokens.copy());
    if (FUZZYLITE_TERMS.containsAll(kinds)) {
      if (FUZZYLITE_HEADER.matcher(file.text()).find()) {
        return new DialectGuess(Convention.FUZZYLITE, "since fuzzylite wrote it", false);
      }
      // jFuzzyLogic reads these two as well, so they alone tell nothing.
      kinds.removeAll(Set.of("Function", "Cosine"));
      if (!kinds.isEmpty() && !hasRuleWithSemicolon(tokens)) {
        return new DialectGuess(
            Convention.FUZZYLITE, "since its terms and rules are written as fuzzylite's", false);
      }
    }
    return new DialectGuess(Convention.IEC, "the usual one of FCL", false);
  }

  /** A fresh account of one reading in this dialect. */
  Interpretation interpretation() {
    return new Interpretation(convention, isStated);
  }

  /** The words that start the definitions of terms and have parameters after them. */
  private static Set<String> kindsOfTerm(Cursor tokens) {
    Set<String> kinds = new HashSet<>();
    while (!tokens.atEnd()) {
      if (tokens.next().is("TERM")
          && tokens.peek(2).kind() == Token.Kind.WORD
          && !tokens.peek(3).is(";")) {
        kinds.add(tokens.peek(2).text());
      }
    }
    return kinds;
  }

  private static boolean hasRuleWithSemicolon(Cursor tokens) {
    while (!tokens.atEnd()) {
      if (tokens.next().is("RULE")) {
        tokens.until(token -> token.is(";") || token.isAnyOf(FclReader.STATEMENT_STARTS));
        if (tokens.peek().is(";")) {
          return true;
        }
      }
    }
    return false;
  }
}

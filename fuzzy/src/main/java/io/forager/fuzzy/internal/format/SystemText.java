package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Scope;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of a system with its format and dialect, which are recognised by content. */
public final class SystemText {
  private static final Set<String> FLL_STARTS = Set.of("ENGINE", "INPUTVARIABLE", "OUTPUTVARIABLE");

  private static final List<Format<Notation>> FORMATS =
      List.of(
          new Format<>(
              "fis",
              "it starts with [System]",
              input -> firstLine(input).startsWith("["),
              input -> Notation.FIS),
          new Format<>(
              "fll",
              "it starts with Engine:",
              input -> FLL_STARTS.contains(firstLine(input).split(":", -1)[0].strip()),
              input -> Notation.FLL),
          new Format<>(
              "fcl",
              "it starts with FUNCTION_BLOCK",
              input -> input.text().text().toUpperCase(Locale.ROOT).contains("FUNCTION_BLOCK"),
              input -> Notation.FCL));

  private final TextFile file;
  private final Notation notation;
  private final DialectGuess dialect;

  private enum Notation {
    FCL,
    FIS,
    FLL;

    List<Convention> dialects() {
      return switch (this) {
        case FCL ->
            List.of(
                Convention.IEC,
                Convention.JFUZZYLOGIC,
                Convention.JFUZZYLOGIC_PRINT,
                Convention.FUZZYLITE);
        case FIS -> List.of(Convention.MATLAB, Convention.OCTAVE, Convention.FUZZYLITE);
        case FLL -> List.of(Convention.FUZZYLITE);
      };
    }

    DialectGuess guess(TextFile file) {
      return switch (this) {
        case FCL -> DialectGuess.ofFcl(file);
        case FIS -> DialectGuess.ofFis(file);
        case FLL -> DialectGuess.ofFll();
      };
    }
  }

  private SystemText(TextFile file, Notation notation, DialectGuess dialect) {
    if (!notation.dialects().contains(dialect.convention())) {
      throw file.error(
          "this is "
              + notation
              + ", which has no dialect "
              + dialect.convention().word()
              + "; choose from "
              + Words.list(notation.dialects().stream().map(Convention::word).toList()));
    }
    this.file = file;
    this.notation = notation;
    this.dialect = dialect;
  }

  /** Decides the format and, unless one is chosen, the dialect; the receipt names both. */
  public static SystemText open(TextFile file, Receipt receipt, @Nullable Convention chosen) {
    Notation notation = Input.of(file, receipt).read("a fuzzy system", FORMATS);
    DialectGuess dialect =
        chosen != null
            ? DialectGuess.chosen(chosen)
            : DialectGuess.statedIn(file).orElseGet(() -> notation.guess(file));
    receipt.read(
        notation + " in the dialect " + dialect.convention().word() + ", " + dialect.reason());
    return new SystemText(file, notation, dialect);
  }

  /** A term as FCL defines it. */
  public static Profile term(String definition, Scope scope) {
    return new TermParser(Lexer.scan("term " + Words.quote(definition), definition, 0, 1), scope)
        .term();
  }

  /** Its systems: one, unless it is FCL with several function blocks. */
  public List<Model> models() {
    return switch (notation) {
      case FCL -> FclReader.read(file, dialect);
      case FIS -> List.of(FisReader.read(file, dialect.interpretation()));
      case FLL -> List.of(FllReader.read(file, dialect.interpretation()));
    };
  }

  /**
   * The same text as the engine of a sampling reads it, where that engine might have been its
   * author's and no dialect was stated.
   */
  public Optional<SystemText> asReadBy(Samples.Style engine) {
    Convention theirs =
        switch (engine) {
          case EXACT -> dialect.convention();
          case JFUZZYLOGIC -> Convention.JFUZZYLOGIC;
          case MATLAB -> Convention.MATLAB;
          case OCTAVE -> Convention.OCTAVE;
          case FUZZYLITE -> Convention.FUZZYLITE;
        };
    boolean mayBeTheirs =
        notation == Notation.FCL
            ? dialect.convention() == Convention.IEC && theirs == Convention.JFUZZYLOGIC
            : theirs != dialect.convention() && notation.dialects().contains(theirs);
    return mayBeTheirs && !dialect.isStated()
        ? Optional.of(new SystemText(file, notation, DialectGuess.chosen(theirs)))
        : Optional.empty();
  }

  private static String firstLine(Input input) {
    return input
        .text()
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !FisReader.isComment(line))
        .findFirst()
        .orElse("")
        .toUpperCase(Locale.ROOT);
  }
}

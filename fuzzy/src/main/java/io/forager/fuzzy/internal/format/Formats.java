package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Scope;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Recognises a format by its content. */
public final class Formats {
  private static final Set<String> FLL_STARTS = Set.of("ENGINE", "INPUTVARIABLE", "OUTPUTVARIABLE");

  private static final List<Format<List<Model>>> ALL =
      List.of(
          new Format<>(
              "fis",
              "it starts with [System]",
              input -> firstLine(input).startsWith("["),
              input -> List.of(FisReader.read(input.text()))),
          new Format<>(
              "fll",
              "it starts with Engine:",
              input -> FLL_STARTS.contains(firstLine(input).split(":", -1)[0].strip()),
              input -> List.of(FllReader.read(input.text()))),
          new Format<>(
              "fcl",
              "it starts with FUNCTION_BLOCK",
              input -> input.text().text().toUpperCase(Locale.ROOT).contains("FUNCTION_BLOCK"),
              input -> FclReader.read(input.text())));

  private Formats() {}

  /** The systems in a file: one, unless it is FCL with several function blocks. */
  public static List<Model> read(TextFile file, Receipt receipt) {
    return Input.of(file, receipt).read("a fuzzy system", ALL);
  }

  /** A term as FCL defines it. */
  public static Profile term(String definition, Scope scope) {
    return new TermParser(
            Lexer.scan("term " + Words.quote(definition), definition, 0, 1), scope, false)
        .term();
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

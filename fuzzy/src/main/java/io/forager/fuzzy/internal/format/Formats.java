package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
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

  private Formats() {}

  /** The systems in a file: one, unless it is FCL with several function blocks. */
  public static List<Model> read(TextFile file) {
    String first =
        file.text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !FisReader.isComment(line))
            .findFirst()
            .orElse("");
    if (first.startsWith("[")) {
      return List.of(FisReader.read(file));
    }
    if (FLL_STARTS.contains(first.split(":", -1)[0].strip().toUpperCase(Locale.ROOT))) {
      return List.of(FllReader.read(file));
    }
    if (!file.text().toUpperCase(Locale.ROOT).contains("FUNCTION_BLOCK")) {
      throw file.error(
          "this is not a fuzzy system; give FCL (which starts with FUNCTION_BLOCK), FIS ([System])"
              + " or FLL (Engine:)");
    }
    return FclReader.read(file);
  }

  /** A term as FCL defines it. */
  public static Profile term(String definition, Scope scope) {
    return new TermParser(
            Lexer.scan("term " + Words.quote(definition), definition, 0, 1), scope, false)
        .term();
  }
}

package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Scope;
import java.util.List;

/** Recognises a format by its content. */
public final class Formats {
  private Formats() {}

  /** The systems in a file: one, unless it is FCL with several function blocks. */
  public static List<Model> read(TextFile file) {
    return FclReader.read(file);
  }

  /** A term as FCL defines it. */
  public static Profile term(String definition, Scope scope) {
    return new TermParser(
            Lexer.scan("term " + Words.quote(definition), definition, 0, 1), scope, false)
        .term();
  }
}

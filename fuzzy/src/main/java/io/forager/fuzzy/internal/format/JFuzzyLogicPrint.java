package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Draft;
import io.forager.fuzzy.internal.syntax.Scope;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.regex.Pattern;

/** The FCL that jFuzzyLogic prints from a live system, which in places is not what it reads. */
final class JFuzzyLogicPrint {
  private static final Pattern LAYOUT =
      Pattern.compile("\nRULEBLOCK \\w*\n\tACT : \\w+;\n\tACCU : \\w+;\n\tAND ?: \\w+;\n\tRULE ");

  private JFuzzyLogicPrint() {}

  /** Whether a text has the printer's very layout. */
  static boolean made(String text) {
    return LAYOUT.matcher(text).find();
  }

  /**
   * The term of a GBELL as it is printed, with the centre first; else what the usual parser makes.
   */
  static Profile term(Cursor definition, Scope scope) {
    Cursor parameters = definition.copy();
    Token kind = parameters.next();
    if (!kind.is("GBELL")) {
      return new TermParser(definition, scope, false).term();
    }
    scope.warn(
        kind,
        "this text is laid out as jFuzzyLogic prints it, so GBELL is read as it prints it: centre,"
            + " width, slope. Write Bell in its place to confirm");
    return new TermParser(parameters, scope, false)
        .ofKind(new Token(kind.kind(), "Bell", kind.source(), kind.line(), kind.column()));
  }

  /** Warns of a NOT before a parenthesis, whose reach the printer does not show. */
  static void checkRule(Cursor rule, Draft draft) {
    for (int ahead = 0; rule.peek(ahead).kind() != Token.Kind.END; ahead++) {
      if (rule.peek(ahead).is("NOT") && rule.peek(ahead + 1).is("(")) {
        draft.warn(
            rule.peek(ahead),
            "jFuzzyLogic prints NOT (a OR b) as NOT (a) OR (b), and so with AND; check this rule"
                + " against the original");
      }
    }
  }
}

package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.RuleChoice;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Reads and spells a choice among rules as fuzzylite does, such as "First 2 0.1". */
final class RuleChoices {
  private static final Set<String> COMPARISONS = Set.of("<", "<=", "==", "!=", ">=", ">");

  private RuleChoices() {}

  static boolean startsOne(Token word) {
    return Arrays.stream(RuleChoice.Kind.values()).anyMatch(kind -> word.is(kind.name()));
  }

  static RuleChoice read(Cursor cursor) {
    RuleChoice.Kind kind =
        RuleChoice.Kind.valueOf(
            cursor.keyword(
                Arrays.stream(RuleChoice.Kind.values()).map(Enum::name).toArray(String[]::new)));
    return switch (kind) {
      case GENERAL -> RuleChoice.ALL;
      case PROPORTIONAL -> new RuleChoice(kind, Integer.MAX_VALUE, ">=", 0);
      case HIGHEST, LOWEST -> new RuleChoice(kind, count(cursor), ">=", 0);
      case FIRST, LAST -> new RuleChoice(kind, count(cursor), ">=", threshold(cursor));
      case THRESHOLD ->
          new RuleChoice(kind, Integer.MAX_VALUE, comparison(cursor), threshold(cursor));
    };
  }

  static String text(RuleChoice choice) {
    String name = choice.kind().name();
    String threshold = RuleText.number(choice.threshold());
    return name.charAt(0)
        + name.substring(1).toLowerCase(Locale.ROOT)
        + switch (choice.kind()) {
          case GENERAL, PROPORTIONAL -> "";
          case HIGHEST, LOWEST -> " " + choice.count();
          case FIRST, LAST -> " " + choice.count() + " " + threshold;
          case THRESHOLD -> " " + choice.comparison() + " " + threshold;
        };
  }

  private static int count(Cursor cursor) {
    Token place = cursor.peek();
    double count = cursor.atNumber() ? cursor.number() : 1;
    if (!(count >= 0 && count == (int) count)) {
      throw place.error(
          "the number of rules is " + Words.number(count) + "; give a whole number, 0 or more");
    }
    return (int) count;
  }

  private static double threshold(Cursor cursor) {
    return cursor.atNumber() ? cursor.number() : 0;
  }

  private static String comparison(Cursor cursor) {
    Token place = cursor.peek();
    if (cursor.atEnd()) {
      return ">=";
    }
    String comparison = cursor.next().text() + (cursor.accept("=") ? "=" : "");
    if (!COMPARISONS.contains(comparison)) {
      throw place.unexpected("one of <, <=, ==, !=, >= and >");
    }
    return comparison;
  }
}

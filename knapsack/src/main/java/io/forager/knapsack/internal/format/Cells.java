package io.forager.knapsack.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.text.Numerals;
import io.forager.knapsack.internal.score.Amount;
import io.forager.knapsack.internal.score.Scale;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Kinds of cell and column that several tables share. */
final class Cells {
  static final Column ID =
      Column.required("id", "project", "item", "project id", "item id", "code", "name");

  private Cells() {}

  /** Faults an id that an earlier row has. */
  static void requireNew(Row row, Column column, Ids ids) {
    if (ids.find(row.text(column, "")) >= 0) {
      row.fault(column, "is there twice; give each row its own id");
    }
  }

  /** An exact amount, 0 or more. */
  static BigDecimal money(Row row, Column column) {
    return Double.isNaN(row.nonNegative(column)) ? BigDecimal.ZERO : row.decimal(column);
  }

  /** A number, or a word of a scale. */
  static Amount amount(Row row, Column column, Scale scale) {
    String text = row.text(column, "");
    if (text.isEmpty() || row.isNumber(column)) {
      return new Amount(money(row, column), null);
    }
    if (scale.find(text).isPresent()) {
      return Amount.of(text);
    }
    if (Numerals.isAmbiguous(text)) {
      return new Amount(money(row, column), null);
    }
    row.fault(column, "is unknown; " + scale.cure(text));
    return Amount.ZERO;
  }

  /** Which of some words a cell holds, in any case and spacing; the first after a fault. */
  static String word(Row row, Column column, List<String> words) {
    String text = row.text(column);
    Optional<String> word =
        words.stream().filter(known -> Names.key(known).equals(Names.key(text))).findFirst();
    if (word.isEmpty()) {
      row.fault(column, "is unknown; " + Words.suggest(text, words));
    }
    return word.orElse(words.get(0));
  }
}

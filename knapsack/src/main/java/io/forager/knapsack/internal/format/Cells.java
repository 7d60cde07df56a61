package io.forager.knapsack.internal.format;

import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Numerals;
import io.forager.knapsack.internal.score.Amount;
import io.forager.knapsack.internal.score.Scale;
import java.math.BigDecimal;

/** Kinds of cell that several tables share. */
final class Cells {
  private Cells() {}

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
}

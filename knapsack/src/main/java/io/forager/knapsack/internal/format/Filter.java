package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.WHERE;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.Numerals;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A budget's condition, such as region=North, and the projects that meet it. */
final class Filter {
  private final Column column;
  private final String wanted;
  private final List<Integer> members = new ArrayList<>();

  private Filter(Column column, String wanted) {
    this.column = column;
    this.wanted = wanted;
  }

  static Optional<Filter> of(Row budget, Columns columns) {
    String[] parts = budget.text(WHERE).split("=", 2);
    if (parts.length < 2 || parts[0].isBlank()) {
      budget.fault(WHERE, "is no condition; write a column and a value, such as region=North");
      return Optional.empty();
    }
    return Optional.of(new Filter(columns.required(parts[0].strip()), parts[1].strip()));
  }

  String wanted() {
    return wanted;
  }

  void offer(Row project, int item, Sheet projects) {
    String text = project.text(column, "");
    // A year or a zone may be saved as 2027 in one place and 2027.0 in another.
    if (text.equalsIgnoreCase(wanted)
        || (!text.matches("\\d+") && Numerals.plain(text) == Numerals.plain(wanted))) {
      members.add(item);
    } else if (plain(text).equalsIgnoreCase(plain(wanted))) {
      members.add(item);
      projects.doubt(
          column.name() + " " + Words.quote(text) + " is taken as " + Words.quote(wanted),
          "spell them alike");
    } else if (!text.isEmpty() && Names.same(text, wanted)) {
      projects.doubt(
          column.name()
              + " "
              + Words.quote(text)
              + " is not "
              + Words.quote(wanted)
              + ", so that budget leaves it out",
          "if they are one, spell them alike");
    }
  }

  List<Integer> members(Sheet projects) {
    if (members.isEmpty()) {
      throw new InputException(
          "no row of %s has %s %s; correct the column where, or delete the budget"
              .formatted(projects.name(), column.name(), Words.quote(wanted)));
    }
    return members;
  }

  @Override
  public String toString() {
    return column.name() + "=" + wanted;
  }

  /** A word without a stray full stop, and with wide letters as plain ones. */
  private static String plain(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFKC).replaceFirst("(?<=\\p{L})[.,;]$", "");
  }
}

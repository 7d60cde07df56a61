package io.forager.core.internal.sheet;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Numerals;
import io.forager.core.table.ReadOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Keeps totals out of the data. A label alone does not make a row a total, since a customer can be
 * called Total: one of its cells must also be the sum of those above.
 */
final class TotalsRows {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|totale|totaal|toplam|somme|suma)(?:"
              + " ?:| ?\\(.*\\))?",
          Pattern.CASE_INSENSITIVE);

  /** Sums of rounded cells differ a little from the rounded sum. */
  private static final double TOLERANCE = 1e-3;

  private TotalsRows() {}

  static List<Grid.Line> drop(String name, List<Grid.Line> lines, ReadOptions options) {
    List<Grid.Line> data = new ArrayList<>(lines.size());
    int groupStart = 0;
    for (int row = 0; row < lines.size(); row++) {
      Grid.Line line = lines.get(row);
      boolean isLast = row == lines.size() - 1;
      boolean labelled = LABEL.matcher(label(line)).matches();
      boolean suspect =
          labelled
              || (isLast
                  && line.cell(0).isEmpty()
                  && data.size() > 1
                  && data.stream().noneMatch(above -> above.cell(0).isEmpty()));
      if (suspect
          && (addsUp(line, data.subList(groupStart, data.size()))
              || (isLast && addsUp(line, data)))) {
        groupStart = data.size();
        options
            .warningListener()
            .ifPresent(
                listener ->
                    listener.accept(
                        name + ", row " + line.number() + ": holds totals and is left out"));
      } else if (labelled && isLast && !data.isEmpty()) {
        throw new InputException(
            name
                + ", row "
                + line.number()
                + ": "
                + Words.quote(label(line))
                + " looks like a totals row, but adds up no column; delete the row, or rename it if"
                + " it is data");
      } else {
        data.add(line);
      }
    }
    return data;
  }

  private static String label(Grid.Line line) {
    return Arrays.stream(line.cells()).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  private static boolean addsUp(Grid.Line line, List<Grid.Line> above) {
    return IntStream.range(0, line.width())
        .anyMatch(column -> isSum(line, above, column, false) || isSum(line, above, column, true));
  }

  private static boolean isSum(
      Grid.Line line, List<Grid.Line> above, int column, boolean decimalComma) {
    double claimed = value(line.cell(column), decimalComma);
    if (claimed == 0) {
      return false;
    }
    double sum = above.stream().mapToDouble(other -> value(other.cell(column), decimalComma)).sum();
    return Math.abs(sum - claimed) <= TOLERANCE * Math.abs(claimed);
  }

  private static double value(String cell, boolean decimalComma) {
    return Numerals.toPlain(cell, decimalComma).map(Numerals::plain).orElse(0.0);
  }
}

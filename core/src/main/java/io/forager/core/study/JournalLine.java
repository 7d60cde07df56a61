package io.forager.core.study;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.forager.core.Sense;
import io.forager.core.Status;
import io.forager.core.StopReason;
import io.forager.core.internal.output.CsvText;
import java.io.IOException;
import java.util.List;

/** The format of a journal: a header, then one line of CSV for each trial. */
final class JournalLine {
  private static final List<String> COLUMNS =
      List.of(
          "study",
          "trial",
          "instance",
          "solver",
          "seed",
          "status",
          "stop_reason",
          "sense",
          "objective",
          "shortfall",
          "bound",
          "evaluations",
          "seconds",
          "seconds_to_best",
          "seconds_to_reference",
          "failure",
          "urgent_shortfall");

  /** The columns of a new journal. */
  static final int WIDTH = COLUMNS.size();

  /** Journals of release 0.1.0 end before the urgent shortfall, and go on that way. */
  static final int FIRST_WIDTH = COLUMNS.indexOf("urgent_shortfall");

  private final List<String> cells;

  private JournalLine(List<String> cells) {
    this.cells = cells;
  }

  static String header(int width) {
    return CsvText.lines(List.of(COLUMNS.subList(0, width)));
  }

  static String write(String fingerprint, Trial trial, int width) {
    Trial.Figures figures = trial.figures;
    List<Object> cells =
        List.of(
            fingerprint,
            trial.index(),
            trial.instance(),
            trial.solver(),
            trial.seed(),
            trial.status(),
            trial.stopReason().map(Enum::name).orElse(""),
            trial.sense(),
            figures.objective(),
            figures.shortfall(),
            figures.bound(),
            figures.evaluations(),
            figures.seconds(),
            figures.secondsToBest(),
            figures.secondsToReference(),
            trial.failure().orElse(""),
            figures.urgentShortfall());
    return CsvText.lines(List.of(cells.subList(0, width)));
  }

  /** Splits a line that is not blank, or throws an {@link IllegalArgumentException}. */
  static JournalLine read(String line, int width) {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(line)) {
      List<String> cells = reader.iterator().next().getFields();
      if (cells.size() != width) {
        throw new IllegalArgumentException("it has " + cells.size() + " of " + width + " cells");
      }
      return new JournalLine(cells);
    } catch (CsvParseException | IOException e) {
      throw new IllegalArgumentException("it is not CSV", e);
    }
  }

  String fingerprint() {
    return text("study");
  }

  /** The trial, or an {@link IllegalArgumentException} for a cell that is damaged. */
  Trial trial() {
    Trial.Key key =
        new Trial.Key(
            Integer.parseInt(text("trial")),
            text("instance"),
            text("solver"),
            Long.parseLong(text("seed")));
    Trial.Figures figures =
        new Trial.Figures(
            number("objective"),
            number("shortfall"),
            cells.size() == FIRST_WIDTH ? 0 : number("urgent_shortfall"),
            number("bound"),
            Long.parseLong(text("evaluations")),
            number("seconds"),
            number("seconds_to_best"),
            number("seconds_to_reference"));
    String reason = text("stop_reason");
    return new Trial(
        key,
        Status.valueOf(text("status")),
        reason.isEmpty() ? null : StopReason.valueOf(reason),
        Sense.valueOf(text("sense")),
        figures,
        text("failure"));
  }

  private String text(String column) {
    return CsvText.restore(cells.get(COLUMNS.indexOf(column)));
  }

  private double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }
}

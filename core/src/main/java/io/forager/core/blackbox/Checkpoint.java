package io.forager.core.blackbox;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.output.LineLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The CSV file of every evaluation made. A run is a function of its seed and of these answers, so a
 * repeated run that takes them from the file arrives where the first one was killed, and goes on.
 *
 * <p>A row is found by its point and that evaluation's seed, never by its place, so a row can only
 * ever answer the question that it was written for.
 */
final class Checkpoint implements AutoCloseable {
  private final Path path;
  private final LineLog log;
  private final int figures;
  private final Map<String, Row> unused = new HashMap<>();
  private boolean grown;

  private record Row(double[] figures, String failure) {}

  private Checkpoint(Path path, LineLog log, int figures) {
    this.path = path;
    this.log = log;
    this.figures = figures;
  }

  static Checkpoint open(Path path, Declaration declared) {
    List<String> columns = new ArrayList<>(declared.columns());
    columns.add(0, "evaluation_seed");
    columns.add("failure");
    String header = CsvText.lines(List.of(columns));
    LineLog log = LineLog.open(path, "solve");
    try {
      if (!log.fits(header)) {
        throw new InputException(
            path
                + " is not a checkpoint of a problem with the columns "
                + Words.list(declared.columns())
                + "; name a new file");
      }
      Checkpoint checkpoint = new Checkpoint(path, log, declared.figures.size());
      List<String> lines = log.lines();
      for (int row = 1; row < lines.size(); row++) {
        checkpoint.read(lines.get(row), row + 1);
      }
      log.resume(header);
      return checkpoint;
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  /** The evaluation that the file held for this point and its seed, if any. */
  @Nullable Evaluation recall(Point point) {
    Row row = unused.isEmpty() ? null : unused.remove(key(point));
    if (row == null) {
      return null;
    }
    return Double.isNaN(row.figures()[0])
        ? Evaluation.failed(point, row.failure())
        : new Evaluation(point.with(row.figures()), "");
  }

  synchronized void write(Evaluation evaluation) {
    grown = true;
    StringBuilder line = new StringBuilder(key(evaluation.point()));
    for (double figure : evaluation.point().figures) {
      line.append(',').append(figure);
    }
    log.appendHastily(
        line
            + ","
            + CsvText.lines(
                List.of(
                    List.of(
                        evaluation.point().hasFailed()
                            ? "failed: " + evaluation.failure()
                            : "no"))));
  }

  /** A warning if this run went another way than the one that wrote the file. */
  synchronized Optional<String> warning() {
    return grown && !unused.isEmpty()
        ? Optional.of(
            path
                + " holds "
                + Words.count(unused.size(), "evaluation")
                + " that this run did not ask for; to continue a run, keep its problem, solver,"
                + " seed and evaluation limit")
        : Optional.empty();
  }

  @Override
  public void close() {
    log.close();
  }

  private void read(String line, int row) {
    if (line.isBlank()) {
      return;
    }
    try {
      int end = line.lastIndexOf(',');
      String failure = line.substring(end + 1).replaceFirst("^failed: ", "");
      double[] values = new double[figures];
      for (int place = figures - 1; place >= 0; place--) {
        int start = line.lastIndexOf(',', end - 1);
        values[place] = Double.parseDouble(line.substring(start + 1, end));
        end = start;
      }
      if (Arrays.stream(values).anyMatch(Double::isNaN)) {
        Arrays.fill(values, Double.NaN);
      }
      unused.put(line.substring(0, end), new Row(values, failure));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new InputException(
          path
              + ", row "
              + row
              + ": "
              + Words.quote(line)
              + " is damaged; delete the row, and its evaluation is made again",
          e);
    }
  }

  private static String key(Point point) {
    return CsvText.lines(List.of(Stream.concat(Stream.of(point.seed()), point.cells()).toList()))
        .stripTrailing();
  }
}

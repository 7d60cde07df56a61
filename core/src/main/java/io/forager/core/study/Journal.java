package io.forager.core.study;

import io.forager.core.InputException;
import io.forager.core.Sense;
import io.forager.core.Status;
import io.forager.core.StopReason;
import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.core.internal.text.InputFile;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The CSV file that a study appends to. A trial is one line, and counts once its line feed is on
 * the disk; a line without one is the trace of a kill, and is cut off on opening.
 */
final class Journal implements AutoCloseable {
  private static final List<String> NAMES =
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
          "failure");
  private static final String HEADER = CsvText.lines(List.of(NAMES));

  private final Path file;
  private final String fingerprint;
  private final FileChannel channel;
  private final List<Trial> trials = new ArrayList<>();

  private Journal(Path file, String fingerprint, FileChannel channel) {
    this.file = file;
    this.fingerprint = fingerprint;
    this.channel = channel;
  }

  static Journal open(Path file, String fingerprint) {
    try {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      try {
        Journal journal = new Journal(file, fingerprint, channel);
        journal.recover();
        return journal;
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (OverlappingFileLockException e) {
      throw inUse(file);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** The trials that the file held when it was opened. */
  List<Trial> trials() {
    return trials;
  }

  void append(Trial trial) {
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
            trial.failure().orElse(""));
    try {
      write(CsvText.lines(List.of(cells)));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private void recover() throws IOException {
    if (channel.tryLock() == null) {
      throw inUse(file);
    }
    ByteBuffer bytes = ByteBuffer.allocate(channel.size() == 0 ? 0 : (int) InputFile.size(file));
    int read = 0;
    while (bytes.hasRemaining() && read >= 0) {
      read = channel.read(bytes);
    }
    String text = new String(bytes.array(), StandardCharsets.UTF_8);
    if (!text.startsWith(HEADER) && !HEADER.startsWith(text)) {
      throw new InputException(file + " is not a study's journal; name a new file");
    }
    int whole = bytes.capacity();
    while (whole > 0 && bytes.get(whole - 1) != '\n') {
      whole--;
    }
    if (whole > 0) {
      Column[] columns = NAMES.stream().map(Column::required).toArray(Column[]::new);
      TextFile lines = TextFile.of(file.toString(), text.substring(0, text.lastIndexOf('\n') + 1));
      Sheet sheet =
          RawTable.of(
                  lines, ReadOptions.builder().decimalMark(ReadOptions.DecimalMark.POINT).build())
              .keepingTotals()
              .sheet(columns);
      if (sheet.size() > 0 && !text.startsWith(fingerprint, HEADER.length())) {
        throw new InputException(
            file
                + " was written by a study with other instances, solvers, seeds, limits or"
                + " revision; name a new file, or restore that study");
      }
      sheet.forEach(row -> trials.add(parse(row)));
    }
    channel.truncate(whole).position(whole);
    if (whole == 0) {
      write(HEADER);
    }
  }

  private Trial parse(Row row) {
    if (!text(row, "study").equals(fingerprint)) {
      row.fault(Column.required("study"), "belongs to another study; delete the row");
    }
    try {
      Trial.Key key =
          new Trial.Key(
              Integer.parseInt(text(row, "trial")),
              text(row, "instance"),
              text(row, "solver"),
              Long.parseLong(text(row, "seed")));
      Trial.Figures figures =
          new Trial.Figures(
              number(row, "objective"),
              number(row, "shortfall"),
              number(row, "bound"),
              Long.parseLong(text(row, "evaluations")),
              number(row, "seconds"),
              number(row, "seconds_to_best"),
              number(row, "seconds_to_reference"));
      StopReason reason =
          text(row, "stop_reason").isEmpty() ? null : StopReason.valueOf(text(row, "stop_reason"));
      return new Trial(
          key,
          Status.valueOf(text(row, "status")),
          reason,
          Sense.valueOf(text(row, "sense")),
          figures,
          text(row, "failure"));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "is damaged (" + e.getMessage() + "); delete the row, and its run is made again", e);
    }
  }

  private static String text(Row row, String column) {
    return row.text(Column.required(column), "");
  }

  private static double number(Row row, String column) {
    return text(row, column).isEmpty() ? Double.NaN : Double.parseDouble(text(row, column));
  }

  private void write(String text) throws IOException {
    // An interrupt would close the channel and lose a finished run.
    boolean interrupted = Thread.interrupted();
    try {
      ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(false);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static InputException inUse(Path file) {
    return new InputException(
        file + " is in use by a running study; wait for it, or name another file");
  }

  private static InputException unwritable(Path file, IOException cause) {
    return new InputException(
        file
            + " cannot be written ("
            + cause
            + "); name a file in a folder that exists and has room",
        cause);
  }
}

package io.forager.core.study;

import io.forager.core.InputException;
import io.forager.core.internal.output.LineLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The CSV file that a study appends to. A trial is one line, and counts once it is on the disk. */
final class Journal implements AutoCloseable {
  /** How far the number of runs of an earlier, larger study is sought. */
  private static final int MOST_RUNS_SOUGHT = 10_000;

  private final Path path;
  private final LineLog log;
  private final IntFunction<String> fingerprints;
  private final int runs;
  private final String fingerprint;
  private final Map<String, Integer> runsByFingerprint = new HashMap<>();
  private final List<Trial> trials = new ArrayList<>();
  private final int width;

  private Journal(Path path, LineLog log, IntFunction<String> fingerprints, int runs) {
    this.path = path;
    this.log = log;
    this.fingerprints = fingerprints;
    this.runs = runs;
    fingerprint = fingerprints.apply(runs);
    runsByFingerprint.put(fingerprint, runs);
    width =
        log.startsWith(JournalLine.header(JournalLine.FIRST_WIDTH))
            ? JournalLine.FIRST_WIDTH
            : JournalLine.WIDTH;
  }

  /**
   * Opens the journal of a study, which may have been written with another number of runs.
   *
   * @param fingerprints the study's fingerprint at any number of runs
   */
  static Journal open(Path path, IntFunction<String> fingerprints, int runs) {
    LineLog log = LineLog.open(path, "study");
    try {
      Journal journal = new Journal(path, log, fingerprints, runs);
      journal.recover();
      return journal;
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  /** The trials of this study that the file held when it was opened. */
  List<Trial> trials() {
    return trials;
  }

  void append(Trial trial) {
    log.append(JournalLine.write(fingerprint, trial, width));
  }

  @Override
  public void close() {
    log.close();
  }

  private void recover() {
    String header = JournalLine.header(width);
    if (!log.fits(header)) {
      throw new InputException(path + " is not a study's journal; name a new file");
    }
    List<String> lines = log.lines();
    for (int row = 1; row < lines.size(); row++) {
      if (!lines.get(row).isBlank()) {
        read(lines.get(row), row + 1);
      }
    }
    log.resume(header);
  }

  private void read(String text, int row) {
    String place = path + ", row " + row;
    try {
      JournalLine line = JournalLine.read(text, width);
      int runsThen = runsByFingerprint.computeIfAbsent(line.fingerprint(), this::runsOf);
      if (runsThen > 0) {
        Trial trial = line.trial();
        int run = trial.index() % runsThen;
        if (run < runs) {
          trials.add(trial.at(trial.index() / runsThen * runs + run));
        }
        return;
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place
              + ": is damaged ("
              + e.getMessage()
              + "); delete the row, and its run is made again",
          e);
    }
    throw new InputException(
        trials.isEmpty()
            ? path
                + " was written by a study with other instances, solvers, seeds, limits or"
                + " revision; name a new file, or restore that study"
            : place + ": belongs to another study; delete the row");
  }

  /** The number of runs at which this study has that fingerprint, or 0. */
  private int runsOf(String other) {
    return IntStream.rangeClosed(1, Math.max(runs, MOST_RUNS_SOUGHT))
        .filter(count -> fingerprints.apply(count).equals(other))
        .findFirst()
        .orElse(0);
  }
}

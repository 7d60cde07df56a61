package io.forager.core.study;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The CSV file that a study appends to. A trial is one line, and counts once its line feed is on
 * the disk; a line without one is the trace of a kill, and is cut off on opening.
 */
final class Journal implements AutoCloseable {
  private final Path path;
  private final String fingerprint;

  /** Not a channel, which an interrupt would close with a finished run still unwritten. */
  private final RandomAccessFile file;

  private final List<Trial> trials = new ArrayList<>();
  private int width = JournalLine.WIDTH;

  private Journal(Path path, String fingerprint, RandomAccessFile file) {
    this.path = path;
    this.fingerprint = fingerprint;
    this.file = file;
  }

  static Journal open(Path path, String fingerprint) {
    try {
      RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
      try {
        Journal journal = new Journal(path, fingerprint, file);
        journal.recover();
        return journal;
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (OverlappingFileLockException e) {
      throw inUse(path);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** The trials that the file held when it was opened. */
  List<Trial> trials() {
    return trials;
  }

  void append(Trial trial) {
    try {
      write(JournalLine.write(fingerprint, trial, width));
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private void recover() throws IOException {
    if (file.getChannel().tryLock() == null) {
      throw inUse(path);
    }
    byte[] bytes = new byte[file.length() == 0 ? 0 : (int) InputFile.size(path)];
    file.readFully(bytes);
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.startsWith(JournalLine.header(JournalLine.FIRST_WIDTH))) {
      width = JournalLine.FIRST_WIDTH;
    }
    String header = JournalLine.header(width);
    if (!text.startsWith(header) && !header.startsWith(text)) {
      throw new InputException(path + " is not a study's journal; name a new file");
    }
    List<String> lines = text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    for (int row = 1; row < lines.size(); row++) {
      if (!lines.get(row).isBlank()) {
        trials.add(parse(lines.get(row), row + 1));
      }
    }
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    file.setLength(whole);
    file.seek(whole);
    if (whole == 0) {
      write(header);
    }
  }

  private Trial parse(String text, int row) {
    String place = path + ", row " + row;
    try {
      JournalLine line = JournalLine.read(text, width);
      if (line.fingerprint().equals(fingerprint)) {
        return line.trial();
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

  private void write(String text) throws IOException {
    file.write(text.getBytes(StandardCharsets.UTF_8));
    file.getFD().sync();
  }

  private static InputException inUse(Path path) {
    return new InputException(
        path + " is in use by a running study; wait for it, or name another file");
  }

  private static InputException unwritable(Path path, IOException cause) {
    return new InputException(
        path
            + " cannot be written ("
            + cause
            + "); name a file in a folder that exists and has room",
        cause);
  }
}

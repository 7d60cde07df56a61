package io.forager.core.internal.output;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * A locked file that grows by whole lines. A line counts once its line feed is written; one without
 * is the trace of a kill, and is cut off. Nothing is changed before {@link #resume}.
 */
public final class LineLog implements AutoCloseable {
  private static final long SYNC_PERIOD_NANOS = 1_000_000_000;
  private static final long MOST_BYTES = 1L << 30;

  /** The bytes, their text, its lines and what the owner makes of them. */
  private static final double HEAP_PER_BYTE = 5;

  private final Path path;

  /** Not a channel, which an interrupt would close with finished work still unwritten. */
  private final RandomAccessFile file;

  private String text = "";
  private int wholeBytes;
  private long lastSync = System.nanoTime();

  private LineLog(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens or makes the file, for a kind of work that messages call, say, "study". */
  public static LineLog open(Path path, String work) {
    try {
      RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
      try {
        if (file.getChannel().tryLock() == null) {
          throw new OverlappingFileLockException();
        }
        LineLog log = new LineLog(path, file);
        log.read();
        return log;
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException(
          path + " is in use by a running " + work + "; wait for it, or name another file", e);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** Whether the file begins with this whole line. */
  public boolean startsWith(String header) {
    return text.startsWith(header);
  }

  /** Whether the file begins with this line, or holds no more than a part of it. */
  public boolean fits(String header) {
    return startsWith(header) || header.startsWith(text);
  }

  /** The whole lines that the file held, the header first. */
  public List<String> lines() {
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
  }

  /** Cuts off a broken last line, and gives an empty file its header. */
  public void resume(String header) {
    text = "";
    try {
      file.setLength(wholeBytes);
      file.seek(wholeBytes);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    if (wholeBytes == 0) {
      append(header);
    }
  }

  /** Adds a line, with its line feed, and waits until it is on the disk. */
  public void append(String line) {
    write(line, true);
  }

  /** Adds a line that outlives a kill, but waits for the disk at most once a second. */
  public void appendHastily(String line) {
    write(line, System.nanoTime() - lastSync > SYNC_PERIOD_NANOS);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private void read() throws IOException {
    if (file.length() > MOST_BYTES) {
      throw new InputException(
          path
              + " has "
              + (file.length() >> 20)
              + " MB, too much to continue from; name a new file");
    }
    Require.heapFor("reading " + path, HEAP_PER_BYTE * file.length());
    byte[] bytes = new byte[(int) file.length()];
    file.readFully(bytes);
    text = new String(bytes, StandardCharsets.UTF_8);
    wholeBytes = bytes.length;
    while (wholeBytes > 0 && bytes[wholeBytes - 1] != '\n') {
      wholeBytes--;
    }
  }

  private void write(String line, boolean sync) {
    try {
      file.write(line.getBytes(StandardCharsets.UTF_8));
      if (sync) {
        file.getFD().sync();
        lastSync = System.nanoTime();
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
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

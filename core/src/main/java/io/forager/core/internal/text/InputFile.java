package io.forager.core.internal.text;

import io.forager.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The checks that every input passes before it is read. */
public final class InputFile {
  /** The largest file that is read, and the most that a workbook may unpack to. */
  public static final long MOST_BYTES = 1L << 30;

  private InputFile() {}

  /** The size of a file that exists, is not empty and is within the limit. */
  public static long size(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder; give a file");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file
              + (Files.exists(file)
                  ? " is not a plain file; save its content to one"
                  : " does not exist; check the path"));
    }
    long size;
    try {
      size = Files.size(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    if (size == 0) {
      throw new InputException(file + " is empty; give a file with data");
    }
    if (size > MOST_BYTES) {
      throw new InputException(
          file
              + " has "
              + (size >> 20)
              + " MB; the limit is "
              + (MOST_BYTES >> 20)
              + " MB, so split it");
    }
    return size;
  }

  /** Whether a file begins as a workbook does. */
  public static boolean isWorkbook(Path file) {
    return Files.isRegularFile(file) && startsWith(head(file), 'P', 'K', 3, 4);
  }

  /** The error for a file that the system will not read. */
  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file
            + " cannot be read ("
            + cause.getClass().getSimpleName()
            + "); check the path and its permissions",
        cause);
  }

  static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> bytes[at] == (byte) mark[at]);
  }

  private static byte[] head(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return stream.readNBytes(4);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }
}

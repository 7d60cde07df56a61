package io.forager.core.internal.text;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** The checks that every input passes before it is read. */
public final class InputFile {
  /** The largest file that is read, and the most that a workbook may unpack to. */
  public static final long MOST_BYTES = 1L << 30;

  private static final int HEAP_PER_BYTE = 4;
  private static final int HEAD_BYTES = 4096;
  private static final int UNPACKING_STEP = 1 << 16;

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

  /** The first characters of a file, for a guess at what it holds; none if it is no plain file. */
  public static String opening(Path file) {
    return Files.isRegularFile(file) ? new String(head(file), StandardCharsets.ISO_8859_1) : "";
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

  /** A file's content, unpacked if it is gzipped. */
  static byte[] bytes(Path file) {
    Require.heapFor("reading " + file, (double) HEAP_PER_BYTE * size(file));
    try {
      byte[] bytes = Files.readAllBytes(file);
      return startsWith(bytes, 0x1F, 0x8B) ? unpacked(file, bytes) : bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static byte[] unpacked(Path file, byte[] packed) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      byte[] step = new byte[UNPACKING_STEP];
      for (int read = stream.read(step); read >= 0; read = stream.read(step)) {
        if (all.size() > MOST_BYTES - read) {
          throw new InputException(
              file + " unpacks to more than the limit of " + (MOST_BYTES >> 20) + " MB; split it");
        }
        // The buffer doubles as it grows.
        Require.heapFor("unpacking " + file, 2.0 * HEAP_PER_BYTE * all.size());
        all.write(step, 0, read);
      }
    } catch (IOException e) {
      throw new InputException(file + " is a damaged or cut gzip file; pack or copy it again", e);
    }
    return all.toByteArray();
  }

  static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> bytes[at] == (byte) mark[at]);
  }

  private static byte[] head(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return stream.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }
}

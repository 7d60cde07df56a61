package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Lets {@code -} stand for an input file. Readers take paths and a workbook is read out of order,
 * so the stream is copied to a file that lasts as long as the command.
 */
public final class StandardInput implements AutoCloseable {
  private static final String FOLDER = "forager-input";
  private static final String NAME = "standard input";
  private static final int STEP_BYTES = 1 << 16;
  private static final Pattern COPY =
      Pattern.compile(
          Pattern.quote(Path.of(System.getProperty("java.io.tmpdir"), FOLDER).toString())
              + "\\d+"
              + Pattern.quote(File.separator));

  private @Nullable Path copy;

  /** A message without the folder of the copy. */
  public static String tidy(String message) {
    return COPY.matcher(message).replaceAll("");
  }

  /** Puts the copy in place of a {@code -} among a command's inputs. */
  public void replaceDash(PositionalParamSpec input) {
    Object value = input.getValue();
    if (value instanceof Path path) {
      input.setValue(replace(path));
    } else if (value instanceof List<?> all) {
      input.setValue(
          all.stream().map(one -> one instanceof Path path ? replace(path) : one).toList());
    }
  }

  @Override
  public void close() {
    if (copy != null) {
      copy.toFile().delete();
      copy.toFile().getParentFile().delete();
    }
  }

  private Path replace(Path path) {
    if (!path.toString().equals("-")) {
      return path;
    }
    if (copy != null) {
      throw new InputException("- is given twice; only one input can come from standard input");
    }
    try {
      copy = Files.createTempDirectory(FOLDER).resolve(NAME);
      try (OutputStream file = Files.newOutputStream(copy)) {
        transfer(System.in, file);
      }
      return copy;
    } catch (IOException e) {
      throw new InputException(NAME + " cannot be copied (" + e.getMessage() + "); give a file", e);
    }
  }

  /** Stops once past the limit of a file, which the reader then reports. */
  private static void transfer(InputStream from, OutputStream to) throws IOException {
    byte[] step = new byte[STEP_BYTES];
    long total = 0;
    for (int read = from.read(step);
        read >= 0 && total <= InputFile.MOST_BYTES;
        read = from.read(step)) {
      to.write(step, 0, read);
      total += read;
    }
  }
}

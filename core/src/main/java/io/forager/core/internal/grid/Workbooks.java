package io.forager.core.internal.grid;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The door to workbooks: checks what one unpacks to, and that the optional reader is there. */
public final class Workbooks {
  /** Real sheets pack about 10 to 1, and very regular ones 30 to 1. */
  private static final long MOST_PACKING = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 16L << 20;
  private static final int HEAP_PER_UNPACKED_BYTE = 3;

  private Workbooks() {}

  /** One sheet, with the name on its tab. */
  public record Worksheet(String name, boolean isHidden, Grid grid) {}

  /** The sheets that have cells. */
  public static List<Worksheet> read(Path file) {
    long allowed =
        Math.min(
            InputFile.MOST_BYTES,
            Math.max(ALWAYS_ALLOWED_BYTES, MOST_PACKING * InputFile.size(file)));
    try {
      Require.heapFor(
          "reading " + file, (double) HEAP_PER_UNPACKED_BYTE * unpackedSize(file, allowed));
      return WorkbookGrids.read(file);
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          file
              + " is a workbook; add the dependency org.dhatim:fastexcel-reader, or save it as CSV",
          e);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file + " is damaged or is no .xlsx workbook; save it again as .xlsx or CSV", e);
    }
  }

  /** Unpacks for real, since the sizes that an archive declares can lie. */
  private static long unpackedSize(Path file, long allowed) throws IOException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile archive = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        try (InputStream stream = archive.getInputStream(entry)) {
          for (int read = 0; read >= 0 && total <= allowed; read = stream.read(buffer)) {
            total += read;
          }
        }
        if (total > allowed) {
          throw new InputException(
              file
                  + " unpacks to more than "
                  + (allowed >> 20)
                  + " MB, the limit for a workbook of its size; save the sheets as CSV");
        }
      }
    }
    return total;
  }
}

package io.forager.core.internal.grid;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The door to workbooks: checks what one unpacks to, and that the optional reader is there. */
public final class Workbooks {
  /** Real sheets pack about 10 to 1, and very regular ones 30 to 1. */
  private static final long MOST_PACKING = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 16L << 20;
  private static final int HEAP_PER_UNPACKED_BYTE = 3;
  private static final int STEP = 1 << 16;
  private static final int OVERLAP = 64;

  /** Columns end at XFD. The library would make room for every cell up to one beyond that. */
  private static final Pattern FAR_CELL = Pattern.compile(" r=[\"']\\$?[A-Za-z]{4,40}\\$?\\d");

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

    try (ZipFile archive = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        try (InputStream stream = archive.getInputStream(entry)) {
          String tail = "";
          for (byte[] step = stream.readNBytes(STEP);
              step.length > 0 && total <= allowed;
              step = stream.readNBytes(STEP)) {
            total += step.length;
            String text = tail + new String(step, StandardCharsets.ISO_8859_1);
            if (entry.getName().contains("worksheets/") && FAR_CELL.matcher(text).find()) {
              throw new IOException("a cell lies beyond the last column");
            }
            tail = text.substring(Math.max(0, text.length() - OVERLAP));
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

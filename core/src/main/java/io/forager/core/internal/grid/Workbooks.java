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
  private static final int OVERLAP = 128;
  private static final int SHORTEST_SHARED_TEXT = "<si/>".length();

  /** Columns end at XFD. The library would make room for every cell up to one beyond that. */
  private static final Pattern FAR_CELL = Pattern.compile(" r=[\"']\\$?[A-Za-z]{4,40}\\$?\\d");

  /** A cell's number in the list of shared texts. The library counts up to it, list or no list. */
  private static final Pattern SHARED_TEXT =
      Pattern.compile(" t=[\"']s[\"'][^<>]{0,40}><(?:\\w{1,9}:)?v>(\\d{1,18})");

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
    long lastText = 0;

    try (ZipFile archive = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        try (InputStream stream = archive.getInputStream(entry)) {
          String tail = "";
          for (byte[] step = stream.readNBytes(STEP);
              step.length > 0 && total <= allowed;
              step = stream.readNBytes(STEP)) {
            total += step.length;
            String text = tail + new String(step, StandardCharsets.ISO_8859_1);
            if (entry.getName().contains("worksheets/")) {
              lastText = Math.max(lastText, vetCells(text));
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
    if (lastText > total / SHORTEST_SHARED_TEXT) {
      throw new IOException("a cell refers to a text that is not there");
    }
    return total;
  }

  /** Refuses a cell beyond the last column, and returns the highest number of a shared text. */
  private static long vetCells(String xml) throws IOException {
    if (FAR_CELL.matcher(xml).find()) {
      throw new IOException("a cell lies beyond the last column");
    }
    return SHARED_TEXT
        .matcher(xml)
        .results()
        .mapToLong(cell -> Long.parseLong(cell.group(1)))
        .max()
        .orElse(0);
  }
}

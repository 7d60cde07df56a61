package io.forager.core.internal.output;

import io.forager.core.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** Writes a file beside its place and then renames it, so that nobody ever sees half of it. */
public final class WholeFile {
  private WholeFile() {}

  /** Writes text in UTF-8, making the folder if need be. */
  public static void write(Path file, String text) {
    writeAll(Map.of(file, text));
  }

  /** Writes bytes, making the folder if need be. */
  public static void write(Path file, byte[] bytes) {
    writeAll(Map.of(file, bytes), Function.identity());
  }

  /** Writes several files; none is replaced until all have been written. */
  public static void writeAll(Map<Path, String> texts) {
    writeAll(texts, text -> text.getBytes(StandardCharsets.UTF_8));
  }

  private static <T> void writeAll(Map<Path, T> contents, Function<T, byte[]> encoder) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, T> entry : contents.entrySet()) {
        current = entry.getKey();
        Path draft = draftFor(current);
        drafts.put(current, draft);
        Files.write(
            draft,
            encoder.apply(entry.getValue()),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.SYNC);
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        current = draft.getKey();
        Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      drafts.values().forEach(draft -> discard(draft, e));
      throw new InputException(
          current
              + " cannot be written ("
              + e.getMessage()
              + "); choose a place that you may write to, with room to spare",
          e);
    }
  }

  private static Path draftFor(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new IOException("it is not a plain file");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return folder.resolve("." + UUID.randomUUID() + ".part");
  }

  private static void discard(Path draft, IOException cause) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }
}

package io.forager.networkdesign.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * Matrices in the Open Matrix format, version 0.2: an HDF5 file with square matrices under {@code
 * /data} and the ids of their zones under {@code /lookup}. It needs the optional library jHDF.
 */
public final class Omx {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'};

  private Omx() {}

  static boolean recognises(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return Arrays.equals(stream.readNBytes(SIGNATURE.length), SIGNATURE);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  /** Writes matrices by name, with a lookup called "zone", whole or not at all. */
  public static void write(Path file, List<String> zones, Map<String, double[][]> matrices) {
    requireLibrary(file);
    Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try {
        Files.createDirectories(Objects.requireNonNull(draft.getParent()));
        OmxFile.write(draft, zones, matrices);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          file
              + " cannot be written ("
              + e.getMessage()
              + "); choose a place that you may write to, with room to spare",
          e);
    }
  }

  static void requireLibrary(Path file) {
    try {
      Class.forName("io.jhdf.HdfFile", false, Omx.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new InputException(
          file + " is an OMX file, which needs a further library; add the dependency io.jhdf:jhdf",
          e);
    }
  }
}

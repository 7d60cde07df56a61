package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a file that is about to be written. */
final class Targets {
  private Targets() {}

  static void requireSafe(String flag, Path target, List<Path> inputs) {
    Path folder = target.toAbsolutePath().getParent();
    boolean isTable = target.toString().matches("(?is).*\\.(?:csv|xlsx|geojson)");
    for (Path input : inputs) {
      // A new table in an input folder would be read as input next time.
      boolean amongInputs =
          folder != null
              && isSame(folder, input)
              && (isTable || (Files.exists(target) && !target.toString().endsWith(".html")));
      if (amongInputs || isSame(target, input)) {
        throw new InputException(
            flag
                + " would write "
                + target
                + " over or into the input "
                + input
                + "; choose another place");
      }
    }
    Path existing = folder;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (Files.isDirectory(target)
        || existing == null
        || !Files.isDirectory(existing)
        || !Files.isWritable(existing)) {
      throw new InputException(
          flag + " cannot write " + target + "; choose a place in a folder that you may write to");
    }
  }

  static void requireApart(String flag, Path target, String otherFlag, @Nullable Path other) {
    if (other != null
        && !flag.equals(otherFlag)
        && target.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
      throw new InputException(
          "%s and %s would both write %s; give each its own name"
              .formatted(flag, otherFlag, target));
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
    } catch (IOException e) {
      throw InputFile.unreadable(first, e);
    }
  }
}

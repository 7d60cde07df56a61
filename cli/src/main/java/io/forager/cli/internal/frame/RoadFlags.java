package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.roads.Mode;
import io.forager.roads.RoadMap;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that take distances and times from a map. */
public final class RoadFlags {
  @Option(
      names = "--roads",
      paramLabel = "FILE",
      order = 20,
      description = "Travel by the roads of this OpenStreetMap file, .osm.pbf or .osm.")
  private @Nullable Path file;

  @Option(
      names = "--mode",
      paramLabel = "car|truck|foot",
      order = 21,
      description = "How those roads are travelled (default: car).")
  private @Nullable String mode;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      order = 22,
      description = "Where imported maps are kept (default: forager/roads in your cache folder).")
  private @Nullable Path cache;

  /** The map's file, if one is named. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Refuses a map for a built-in example, which lies on a plane. */
  public void requireNone() {
    if (file != null) {
      throw new InputException("--roads is for your own places; the example lies on no map");
    }
  }

  /** Such as "by car" or "on foot". */
  public String manner() {
    return mode() == Mode.FOOT ? "on foot" : "by " + Choices.word(mode());
  }

  Optional<RoadMap> open(int threads, Consumer<Path> onImport) {
    if (file == null && (mode != null || cache != null)) {
      throw new InputException("--mode and --cache concern a map; name one with --roads");
    }
    return file()
        .map(
            path -> {
              RoadMap.Builder map =
                  RoadMap.builder(path)
                      .mode(mode())
                      .threads(threads)
                      .importListener(() -> onImport.accept(path));
              return (cache == null ? map : map.cache(cache)).open();
            });
  }

  private Mode mode() {
    return mode == null ? Mode.CAR : Choices.parse("--mode", mode, Mode.class);
  }
}

package io.forager.roads.internal.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.Helper;
import io.forager.core.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Keeps one imported graph for each map file and vehicle. A graph's folder is named after the
 * file's content and appears whole or not at all, so one that is there is never stale.
 */
public final class GraphCache {
  /** Raise it with any change to how graphs are imported. */
  private static final int REVISION = 1;

  private static final String UNFINISHED = ".part";

  /** An import that is this old was killed. */
  private static final Duration LONGEST_IMPORT = Duration.ofDays(1);

  private final Path folder;
  private final Path map;
  private final Vehicle vehicle;

  /** What the names of all graphs of this file and vehicle begin with. */
  private final String family;

  /** A cache in this folder, for one map and vehicle. */
  public GraphCache(Path folder, Path map, Vehicle vehicle) {
    this.folder = folder;
    this.map = map;
    this.vehicle = vehicle;
    byte[] path = map.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8);
    family = UUID.nameUUIDFromBytes(path) + "-" + vehicle.word() + "-";
  }

  /** The folder in which this system's users keep caches. */
  public static Path usualFolder() {
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .flatMap(name -> Stream.ofNullable(System.getenv(name)))
        .filter(value -> !value.isEmpty())
        .map(Path::of)
        .findFirst()
        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
        .resolve("forager/roads");
  }

  /** The graph, which is imported first if need be; the listener hears of that. */
  public Streets open(int threads, Runnable onImport) {
    Path stored = folder.resolve(family + REVISION + "-" + MapFile.fingerprint(map));
    return new Streets(
        load(stored).orElseGet(() -> importInto(stored, threads, onImport)),
        vehicle,
        map.toString());
  }

  private Optional<GraphHopper> load(Path stored) {
    if (!Files.isDirectory(stored)) {
      return Optional.empty();
    }
    try {
      GraphHopper graph = configured(stored).setAllowWrites(false);
      return graph.load() ? Optional.of(graph) : Optional.empty();
    } catch (RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private GraphHopper importInto(Path stored, int threads, Runnable onImport) {
    MapFile.requireMap(map);
    onImport.run();
    Path draft = newDraft();
    try {
      GraphHopper graph = imported(draft, threads);
      keep(draft, stored);
      return graph;
    } finally {
      Helper.removeDir(draft.toFile());
    }
  }

  /** Where the cache cannot be written, the graph is made elsewhere and not kept. */
  private Path newDraft() {
    try {
      return Files.createDirectory(
          Files.createDirectories(folder).resolve(family + UUID.randomUUID() + UNFINISHED));
    } catch (IOException closed) {
      try {
        return Files.createTempDirectory("forager-roads");
      } catch (IOException e) {
        throw new InputException(
            "the cache " + folder + " cannot be written; choose another folder", e);
      }
    }
  }

  private GraphHopper imported(Path draft, int threads) {
    GraphHopper graph = configured(draft).setOSMFile(map.toString());
    graph
        .getReaderConfig()
        .setIgnoredHighways(vehicle.barredHighways())
        .setParseWayNames(false)
        .setWorkerThreads(threads);
    try {
      return graph.importOrLoad();
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new InputException(
          "%s cannot be imported (%s); it must be whole, hold roads, and list its nodes before its ways"
              .formatted(map, String.valueOf(cause.getMessage()).lines().findFirst().orElse("")),
          e);
    }
  }

  private GraphHopper configured(Path place) {
    return new GraphHopper()
        .setGraphHopperLocation(place.toString())
        .setEncodedValuesString(vehicle.attributes())
        .setProfiles(vehicle.profile());
  }

  private void keep(Path draft, Path stored) {
    try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, family + "*")) {
      Instant longAgo = Instant.now().minus(LONGEST_IMPORT);
      for (Path graph : earlier) {
        if (!graph.toString().endsWith(UNFINISHED)
            || Files.getLastModifiedTime(graph).toInstant().isBefore(longAgo)) {
          Helper.removeDir(graph.toFile());
        }
      }
      Files.move(draft, stored, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // The graph is in memory, and the next run imports it again.
    }
  }
}

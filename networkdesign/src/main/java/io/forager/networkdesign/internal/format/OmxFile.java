package io.forager.networkdesign.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An open {@link Omx} file. No other class touches jHDF, so none fails to load without it. */
final class OmxFile implements AutoCloseable {
  /** A cell is held as packed bytes, as the file's own number and as a double. */
  private static final double BYTES_PER_CELL = 24;

  private static final Pattern SMALL_WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");

  private final Path path;
  private final HdfFile file;

  OmxFile(Path path) {
    this.path = path;
    file = guarded(path, () -> new HdfFile(path));
  }

  static void write(Path path, List<String> zones, Map<String, double[][]> matrices)
      throws IOException {
    try (WritableHdfFile file = HdfFile.write(path)) {
      file.putAttribute("OMX_VERSION", "0.2");
      file.putAttribute("SHAPE", new int[] {zones.size(), zones.size()});
      WritableGroup data = file.putGroup("data");
      matrices.forEach(data::putDataset);
      file.putGroup("lookup")
          .putDataset(
              "zone",
              zones.stream().allMatch(SMALL_WHOLE.asMatchPredicate())
                  ? zones.stream().mapToInt(Integer::parseInt).toArray()
                  : zones.toArray(String[]::new));
    } catch (HdfException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The dimensions of each matrix, by name. */
  Map<String, int[]> shapes() {
    Map<String, int[]> shapes = new TreeMap<>();
    datasets("data")
        .forEach((name, matrix) -> shapes.put(name, guarded(path, matrix::getDimensions)));
    return shapes;
  }

  /** The ids of each lookup that has so many, by name. */
  Map<String, List<String>> lookups(int size) {
    Map<String, List<String>> lookups = new TreeMap<>();
    datasets("lookup")
        .forEach(
            (name, lookup) -> {
              if (Arrays.equals(guarded(path, lookup::getDimensions), new int[] {size})) {
                Object ids = cellsOf(lookup);
                lookups.put(
                    name,
                    IntStream.range(0, Array.getLength(ids))
                        .mapToObj(at -> id(Array.get(ids, at)))
                        .toList());
              }
            });
    return lookups;
  }

  /** The cells of a matrix, row by row. */
  double[] cells(String matrix) {
    Object cells = cellsOf(Objects.requireNonNull(datasets("data").get(matrix)));
    if (cells instanceof double[] doubles) {
      return doubles;
    }
    double[] doubles = new double[Array.getLength(cells)];
    for (int at = 0; at < doubles.length; at++) {
      if (!(Array.get(cells, at) instanceof Number number)) {
        throw new InputException(
            "%s: matrix %s holds no numbers; leave it out with --ignore"
                .formatted(path, Words.quote(matrix)));
      }
      doubles[at] = number.doubleValue();
    }
    return doubles;
  }

  @Override
  public void close() {
    file.close();
  }

  private Object cellsOf(Dataset dataset) {
    double count =
        Arrays.stream(guarded(path, dataset::getDimensions))
            .asDoubleStream()
            .reduce(1, (product, side) -> product * side);
    Require.heapFor("reading " + path, BYTES_PER_CELL * count);
    return guarded(path, dataset::getDataFlat);
  }

  /** Links to other places or files are not followed. */
  private Map<String, Dataset> datasets(String group) {
    return guarded(
        path,
        () -> {
          Map<String, Dataset> datasets = new TreeMap<>();
          if (file.getChildren().get(group) instanceof Group found) {
            found.getChildren().values().stream()
                .filter(Dataset.class::isInstance)
                .forEach(node -> datasets.put(node.getName(), (Dataset) node));
          }
          return datasets;
        });
  }

  private static String id(@Nullable Object cell) {
    return cell instanceof Double || cell instanceof Float
        ? Words.number(((Number) cell).doubleValue(), 15)
        : String.valueOf(cell).strip();
  }

  /** The library answers a damaged file with whatever exception it runs into. */
  private static <T> T guarded(Path path, Supplier<T> step) {
    try {
      return step.get();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw new InputException(
          path
              + " is damaged, or HDF5 of a kind that cannot be read; export it again, or give a"
              + " table",
          e);
    }
  }
}

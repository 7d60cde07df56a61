package io.forager.routing.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.schema.Positions;
import io.forager.core.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The sites and the legs between them, which need be neither symmetric nor metric.
 *
 * @param positions x and y of each site; NaN where it has none
 * @param distances by origin, then destination
 * @param inbound the same by destination, then origin; the same array if they are symmetric
 */
public record Geography(
    Ids ids,
    List<double[]> positions,
    boolean geographic,
    double[][] distances,
    double[][] inbound) {
  /** The depot's index. */
  public static final int DEPOT = 0;

  /** The number of sites, the depot included. */
  public int size() {
    return distances.length;
  }

  /** Whether every leg is as long as its reverse. */
  public boolean isSymmetric() {
    return distances == inbound;
  }

  /** A site as messages name it. */
  public String name(int site) {
    return Words.quote(ids.get(site));
  }

  /** A copy of a site's coordinates, if it has any. */
  public Optional<double[]> position(String id) {
    return Optional.of(positions.get(ids.indexOf(id)).clone())
        .filter(position -> !Double.isNaN(position[0]));
  }

  /** A plan's tables, with the position of each row of {@code stops}. */
  public List<Table> locate(List<Table> tables) {
    Positions located = new Positions(geographic, this::position);
    return tables.stream()
        .map(table -> table.name().equals("stops") ? located.addTo(table, "customer") : table)
        .toList();
  }

  /** The distance of driving from the depot to each of these sites, and straight back. */
  public double outAndBack(IntStream sites) {
    return sites.mapToDouble(site -> distances[DEPOT][site] + distances[site][DEPOT]).sum();
  }

  /** The customers' ids. */
  public List<String> customers() {
    return ids.list().subList(1, size());
  }

  /** With further sites, each of which lies where one of the present ones does. */
  Geography withTwins(List<String> names, List<Integer> originals) {
    if (names.isEmpty()) {
      return this;
    }
    Ids all = ids.copy();
    names.forEach(all::add);
    List<double[]> located = new ArrayList<>(positions);
    originals.forEach(site -> located.add(positions.get(site)));
    double[][] legs = withTwins(distances, originals);
    return new Geography(all, List.copyOf(located), geographic, legs, transposed(legs));
  }

  /** A matrix of legs with a further row and column for the twin of each of these sites. */
  static double[][] withTwins(double[][] matrix, List<Integer> originals) {
    if (originals.isEmpty()) {
      return matrix;
    }
    int[] places =
        IntStream.concat(
                IntStream.range(0, matrix.length), originals.stream().mapToInt(Integer::intValue))
            .toArray();
    return Arrays.stream(places)
        .mapToObj(from -> Arrays.stream(places).mapToDouble(to -> matrix[from][to]).toArray())
        .toArray(double[][]::new);
  }

  /** The matrix with rows for columns; the matrix itself if that is the same. */
  public static double[][] transposed(double[][] matrix) {
    double[][] turned = new double[matrix.length][matrix.length];
    for (int from = 0; from < matrix.length; from++) {
      for (int to = 0; to < matrix.length; to++) {
        turned[to][from] = matrix[from][to];
      }
    }
    return Arrays.deepEquals(matrix, turned) ? matrix : turned;
  }
}

package io.forager.networkdesign.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Flags;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Names;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.NetworkDraft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads trips from an {@link Omx} file with a matrix for each vehicle class. */
final class OmxDemand {
  /** A lookup of this name goes before others, such as districts or areas. */
  private static final Pattern OF_ZONES =
      Pattern.compile("(?i).*(?:zone|taz|centroid|main_index).*");

  private final Path path;
  private final String name;
  private final NetworkDraft draft;
  private final Receipt receipt;

  OmxDemand(Path path, NetworkDraft draft, Receipt receipt) {
    this.path = path;
    this.draft = draft;
    this.receipt = receipt;
    name = path.toString();
  }

  void read() {
    Omx.requireLibrary(path);
    receipt.opened(path);
    receipt.used(name, "", "format omx");
    try (OmxFile file = new OmxFile(path)) {
      Map<String, int[]> shapes = file.shapes();
      Map<String, Integer> fleets = fleetsOf(List.copyOf(shapes.keySet()));
      int size = size(shapes, fleets.keySet());
      List<String> zones = zones(file.lookups(size), size);
      fleets.forEach((matrix, fleet) -> add(matrix, file.cells(matrix), zones, fleet));
    }
  }

  /** The class of each matrix that is read. Where classes are defined, other matrices are not. */
  private Map<String, Integer> fleetsOf(List<String> all) {
    List<String> matrices = new ArrayList<>(all);
    matrices.removeIf(
        matrix -> receipt.options().ignored().stream().anyMatch(left -> Names.same(left, matrix)));
    all.stream()
        .filter(matrix -> !matrices.contains(matrix))
        .forEach(matrix -> receipt.ignored(name, "matrix " + matrix, ""));
    List<String> defined = List.copyOf(draft.fleetNames());
    Map<String, Integer> fleets = new LinkedHashMap<>();
    for (String matrix : matrices) {
      Optional<String> known = defined.stream().filter(own -> Names.same(own, matrix)).findFirst();
      if (known.isPresent()
          || draft.uses.carEquivalents(matrix).isPresent()
          || matrix.equals(Fleet.DEFAULT_NAME)) {
        fleets.put(matrix, draft.fleet(known.orElse(matrix)));
      } else if (matrices.size() == 1) {
        fleets.put(matrix, draft.fleet(defined.size() == 1 ? defined.get(0) : Fleet.DEFAULT_NAME));
      } else if (defined.isEmpty()) {
        fleets.put(matrix, draft.add(Fleet.plain(matrix)));
        receipt.doubt(
            name,
            "",
            "each matrix is a class of its own, whose vehicles count as cars",
            "a table of classes gives their size, and --ignore MATRIX leaves out one that holds no"
                + " trips of its own");
      } else {
        receipt.notRead(
            name,
            "matrix " + matrix,
            "its trips are left out",
            "add a class of that name, or --ignore " + Flags.quote(matrix));
      }
    }
    if (fleets.isEmpty()) {
      throw new InputException(
          "%s has no matrix of trips (it has %s); give an OMX file with a matrix named after each class"
              .formatted(name, all.isEmpty() ? "none" : Words.list(all)));
    }
    fleets.forEach(
        (matrix, fleet) ->
            receipt.used(
                name, "matrix " + matrix, "trips of class " + draft.fleetNames().get(fleet)));
    return fleets;
  }

  private int size(Map<String, int[]> shapes, Set<String> matrices) {
    int size = -1;
    for (String matrix : matrices) {
      int[] shape = shapes.getOrDefault(matrix, new int[0]);
      size = size < 0 && shape.length > 0 ? shape[0] : size;
      if (!Arrays.equals(shape, new int[] {size, size}) || size < 1) {
        throw new InputException(
            "%s: matrix %s has the shape %s; give square matrices of one size"
                .formatted(name, Words.quote(matrix), Arrays.toString(shape)));
      }
    }
    Require.heapFor("reading " + name, (double) Double.BYTES * size * size);
    return size;
  }

  private List<String> zones(Map<String, List<String>> lookups, int size) {
    Optional<Map.Entry<String, List<String>>> chosen =
        lookups.entrySet().stream()
            .filter(lookup -> Set.copyOf(lookup.getValue()).size() == size)
            .max(
                Comparator.comparing(
                        (Map.Entry<String, List<String>> lookup) ->
                            OF_ZONES.matcher(lookup.getKey()).matches())
                    .thenComparing(
                        lookup -> lookup.getValue().stream().filter(draft.zones::has).count()));
    if (chosen.isPresent()) {
      lookups
          .keySet()
          .forEach(
              lookup ->
                  receipt.used(
                      name,
                      "lookup " + lookup,
                      lookup.equals(chosen.get().getKey())
                          ? "the zones"
                          : "known, and not needed"));
      return chosen.get().getValue();
    }
    if (!draft.zones.areNodes() && draft.zones.defined() != size) {
      throw new InputException(
          "%s has %s and no lookup that names them, but the network has %d; add a lookup of zone ids"
              .formatted(name, Words.count(size, "zone"), draft.zones.defined()));
    }
    receipt.doubt(name, "", "its zones are taken to be 1 to " + size, "add a lookup of zone ids");
    return Ids.numbered("zone", size).list();
  }

  private void add(String matrix, double[] cells, List<String> zones, int fleet) {
    int size = zones.size();
    Set<String> unknown = new LinkedHashSet<>();
    boolean[] known = new boolean[size];
    for (int zone = 0; zone < size; zone++) {
      known[zone] = draft.zones.mention(zones.get(zone));
    }
    for (int cell = 0; cell < cells.length; cell++) {
      int origin = cell / size;
      int destination = cell % size;
      if (!(cells[cell] >= 0 && cells[cell] < Double.POSITIVE_INFINITY)) {
        Require.nonNegative(
            "%s, matrix %s: the demand from %s to %s"
                .formatted(name, matrix, zones.get(origin), zones.get(destination)),
            cells[cell]);
      } else if (cells[cell] > 0 && known[origin] && known[destination]) {
        draft.demand.addBetweenZones(fleet, zones.get(origin), zones.get(destination), cells[cell]);
      } else if (cells[cell] > 0) {
        unknown.add(zones.get(known[origin] ? destination : origin));
      }
    }
    if (!unknown.isEmpty()) {
      throw new InputException(
          "%s: matrix %s has trips in %s that the network lacks (%s); give the matrix of this network, or correct its lookup"
              .formatted(
                  name,
                  Words.quote(matrix),
                  Words.count(unknown.size(), "zone"),
                  Words.list(unknown)));
    }
  }
}

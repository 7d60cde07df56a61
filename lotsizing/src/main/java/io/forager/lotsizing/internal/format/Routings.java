package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.BOUGHT;
import static io.forager.lotsizing.internal.format.Schemas.RESOURCE;

import io.forager.core.internal.input.Row;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Resource;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The resources on which each product can be made, as the products table names them. */
final class Routings {
  private final InstanceBuilder builder;

  /** By product and plant, in the order of the rows. */
  private final Map<List<Integer>, Set<Integer>> resources = new LinkedHashMap<>();

  Routings(InstanceBuilder builder) {
    this.builder = builder;
  }

  /** Whether a row is about one resource, or about buying. */
  static boolean namesResource(Row row) {
    return row.has(RESOURCE) || row.flag(BOUGHT, false);
  }

  /** Notes a row's resource, if it names one. Do this for all rows before asking about any. */
  void declare(Row row, int product, int[] plants) {
    if (namesResource(row)) {
      Arrays.stream(plants)
          .forEach(plant -> at(product, plant).add(builder.resource(plant, name(row))));
    }
  }

  /** A row's own resource or else all the product's; the whole plant where it has none. */
  int[] meantBy(Row row, int product, int[] plants) {
    return Arrays.stream(plants).flatMap(plant -> meantBy(row, product, plant)).toArray();
  }

  /** The resources of a product at a plant. */
  Set<Integer> at(int product, int plant) {
    return resources.computeIfAbsent(List.of(product, plant), key -> new LinkedHashSet<>());
  }

  boolean isPurchase(int resource) {
    return builder.resources().get(resource).isPurchase();
  }

  private IntStream meantBy(Row row, int product, int plant) {
    if (namesResource(row)) {
      return IntStream.of(builder.resource(plant, name(row)));
    }
    // A row that says "not bought" is no wider row for the purchases.
    int[] known =
        at(product, plant).stream()
            .mapToInt(Integer::intValue)
            .filter(resource -> !row.has(BOUGHT) || !isPurchase(resource))
            .toArray();
    if (known.length > 0) {
      return Arrays.stream(known);
    }
    at(product, plant).add(builder.resource(plant, ""));
    return IntStream.of(builder.resource(plant, ""));
  }

  private static String name(Row row) {
    String name = row.text(RESOURCE, Resource.BOUGHT);
    if (row.flag(BOUGHT, false) && !name.equals(Resource.BOUGHT)) {
      row.fault(
          RESOURCE,
          "is named for a product that is bought; empty the cell, or give making a row of its own");
    }
    return name;
  }
}

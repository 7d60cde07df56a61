package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each product is made of. It has no cycle. Immutable. */
public final class BillOfMaterials {
  private final List<List<Use>> components;
  private final List<List<Use>> parents;
  private final int[] parentsFirst;

  /** Each unit of the parent takes this quantity of the component. */
  public record Use(int parent, int component, double quantity) {}

  BillOfMaterials(Ids products, Collection<Use> uses) {
    components = Stream.<List<Use>>generate(ArrayList::new).limit(products.size()).toList();
    parents = Stream.<List<Use>>generate(ArrayList::new).limit(products.size()).toList();
    for (Use use : uses) {
      components.get(use.parent()).add(use);
      parents.get(use.component()).add(use);
    }
    parentsFirst = sort(products);
  }

  /** What a product is made of. */
  public List<Use> componentsOf(int product) {
    return components.get(product);
  }

  /** What a product goes into. */
  public List<Use> parentsOf(int product) {
    return parents.get(product);
  }

  /** All products, each before its components; not a copy. */
  public int[] parentsFirst() {
    return parentsFirst;
  }

  /** All products, each after its components. */
  public int[] componentsFirst() {
    return IntStream.range(0, parentsFirst.length)
        .map(place -> parentsFirst[parentsFirst.length - 1 - place])
        .toArray();
  }

  /** Whether no product is made of another. */
  public boolean isEmpty() {
    return components.stream().allMatch(List::isEmpty);
  }

  private int[] sort(Ids products) {
    int[] waiting = parents.stream().mapToInt(List::size).toArray();
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, waiting.length).filter(product -> waiting[product] == 0).forEach(order::add);
    for (int next = 0; next < order.size(); next++) {
      for (Use use : components.get(order.get(next))) {
        if (--waiting[use.component()] == 0) {
          order.add(use.component());
        }
      }
    }
    if (order.size() < waiting.length) {
      throw new InputException(
          "the bill of materials has a cycle: "
              + cycle(waiting).stream()
                  .map(product -> Words.quote(products.get(product)))
                  .collect(Collectors.joining(" needs "))
              + "; remove one of these rows");
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Every product that is still waiting has a parent that is too, so going up must come round. */
  private List<Integer> cycle(int[] waiting) {
    Set<Integer> seen = new LinkedHashSet<>();
    int product =
        IntStream.range(0, waiting.length).filter(each -> waiting[each] > 0).min().orElseThrow();
    while (seen.add(product)) {
      product =
          parents.get(product).stream()
              .mapToInt(Use::parent)
              .filter(parent -> waiting[parent] > 0)
              .findFirst()
              .orElseThrow();
    }
    List<Integer> path = new ArrayList<>(seen);
    path.subList(0, path.indexOf(product)).clear();
    path.add(product);
    Collections.reverse(path);
    return path;
  }
}

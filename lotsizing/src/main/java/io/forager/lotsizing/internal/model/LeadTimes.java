package io.forager.lotsizing.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How soon goods can be had if nothing is in stock. */
final class LeadTimes {
  private LeadTimes() {}

  /**
   * By product and site: the first period in which a new lot can be there, all of whose parts are
   * new too. It is the number of periods if there is none.
   */
  static int[][] firstSupplies(Instance instance) {
    int[][] first = new int[instance.products()][instance.sites()];
    for (int product : instance.bom().componentsFirst()) {
      Arrays.fill(first[product], instance.periods());
      for (int resource : instance.resourcesOf(product)) {
        int site = instance.siteOf(resource);
        int partsReady =
            instance.bom().componentsOf(product).stream()
                .mapToInt(use -> first[use.component()][site])
                .max()
                .orElse(0);
        IntStream.range(partsReady, instance.periods())
            .filter(period -> instance.mayStart(product, resource, period))
            .map(period -> period + instance.leadTime(product, resource))
            .findFirst()
            .ifPresent(ready -> first[product][site] = Math.min(first[product][site], ready));
      }
      boolean sooner = true;
      while (sooner) {
        sooner = shipOn(instance, product, first[product]);
      }
    }
    return first;
  }

  /** Tries every lane once, and says whether one brought the product anywhere sooner. */
  private static boolean shipOn(Instance instance, int product, int[] first) {
    boolean sooner = false;
    for (int index = 0; index < instance.lanes().size(); index++) {
      Lane lane = instance.lanes().get(index);
      int transit = instance.transitTime(product, index);
      for (int period = first[lane.from()]; period + transit < first[lane.to()]; period++) {
        if (instance.isOpen(product, index, period)) {
          first[lane.to()] = period + transit;
          sooner = true;
        }
      }
    }
    return sooner;
  }
}

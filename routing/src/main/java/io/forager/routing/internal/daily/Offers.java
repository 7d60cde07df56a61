package io.forager.routing.internal.daily;

import io.forager.routing.internal.model.Geography;

/** The ways to visit one customer on one day: none is both dearer and fuller than another. */
final class Offers {
  final double[] detours;
  final double[] spares;
  final int[] trucks;

  /** The place in the route after which the visit would go. */
  final int[] places;

  int size;

  Offers(int fleet) {
    detours = new double[fleet];
    spares = new double[fleet];
    trucks = new int[fleet];
    places = new int[fleet];
  }

  /** Finds each route's cheapest detour; spare load beyond what is useful counts for nothing. */
  void collect(
      Geography geography, Route[] routes, int customer, double useful, double detourWeight) {
    double[] in = geography.inbound()[customer];
    double[] out = geography.distances()[customer];
    size = 0;
    for (Route route : routes) {
      int[] sites = route.sites;
      double[] legs = route.legs;
      double cheapest = Double.POSITIVE_INFINITY;
      int after = 0;
      for (int place = 0; place <= route.size; place++) {
        double detour = in[sites[place]] + out[sites[place + 1]] - legs[place];
        if (detour < cheapest) {
          cheapest = detour;
          after = place;
        }
      }
      add(
          cheapest * detourWeight,
          Math.max(0, Math.min(useful, route.capacity - route.load)),
          route.truck,
          after);
    }
  }

  private void add(double detour, double spare, int truck, int place) {
    for (int offer = size - 1; offer >= 0; offer--) {
      if (detours[offer] <= detour && spares[offer] >= spare) {
        return;
      }
      if (detours[offer] >= detour && spares[offer] <= spare) {
        size--;
        set(offer, detours[size], spares[size], trucks[size], places[size]);
      }
    }
    set(size++, detour, spare, truck, place);
  }

  private void set(int offer, double detour, double spare, int truck, int place) {
    detours[offer] = detour;
    spares[offer] = spare;
    trucks[offer] = truck;
    places[offer] = place;
  }
}

package io.forager.pmedian.internal.format;

import io.forager.pmedian.internal.model.Draft;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Passes a table's distances on, and notes what tables between the same places often leave out. */
final class Pairs {
  private final Draft draft;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, BitSet> sitesOfClient = new LinkedHashMap<>();

  Pairs(Draft draft) {
    this.draft = draft;
  }

  /** Notes a client, whose row may be empty, and returns the numbers of its sites. */
  BitSet addClient(String client) {
    return sitesOfClient.computeIfAbsent(client, id -> new BitSet());
  }

  void add(String client, String site, double distance) {
    draft.addDistance(client, site, distance);
    addClient(client).set(number(site));
  }

  /** Puts each place at 0 from itself if none is; ids that merely coincide have a distance. */
  void fillDiagonal() {
    if (sitesOfClient.keySet().stream()
        .allMatch(place -> draft.hasSite(place) && draft.hasClient(place) && !has(place, place))) {
      sitesOfClient.keySet().forEach(place -> draft.addDistance(place, place, 0));
    }
  }

  /** Whether every two clients have a distance in exactly one direction. */
  boolean isTriangle() {
    return sitesOfClient.size() > 2
        && sitesOfClient.keySet().stream()
            .allMatch(
                from ->
                    sitesOfClient.keySet().stream()
                        .allMatch(to -> from.equals(to) || has(from, to) != has(to, from)));
  }

  private boolean has(String client, String site) {
    return addClient(client).get(number(site));
  }

  private int number(String place) {
    return numbers.computeIfAbsent(place, id -> numbers.size());
  }
}

package io.forager.networkdesign;

import io.forager.networkdesign.Scenario.Street;
import io.forager.networkdesign.internal.model.Uses;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Random {@code allowed_uses} for a scenario's links and new streets, and the manual's rules. */
final class Access {
  private static final List<Set<String>> LISTS =
      List.of(
          Set.of("auto"),
          Set.of("bus"),
          Set.of("class 0"),
          Set.of("class 1"),
          Set.of("sov", "class 1"),
          Set.of("class 0", "class 1"));

  private final Map<Integer, Set<String>> ofLink = new HashMap<>();
  private final Map<Street, Set<String>> ofNewStreet = new IdentityHashMap<>();
  private final int linksToday;

  /** Two scenarios in three restrict nothing. */
  Access(Scenario given, Random random) {
    linksToday = given.links.size();
    if (random.nextInt(3) > 0) {
      return;
    }
    for (int more = random.nextInt(3); more > 0; more--) {
      ofLink.put(random.nextInt(given.ownLinks), LISTS.get(random.nextInt(LISTS.size())));
    }
    given.schemes.stream()
        .flatMap(scheme -> scheme.added().stream())
        .forEach(street -> ofNewStreet.put(street, LISTS.get(random.nextInt(LISTS.size()))));
  }

  Link restrict(int index, Link link) {
    return keptFor(ofLink.getOrDefault(index, Set.of()), link);
  }

  Link restrict(Street added, Link link) {
    return keptFor(ofNewStreet.getOrDefault(added, Set.of()), link);
  }

  /** A class goes where it is named. Unless one of today's links names it, it is a car too. */
  boolean admits(int vehicles, int link, Street street) {
    Set<String> uses = link < linksToday ? ofLink.get(link) : ofNewStreet.get(street);
    String name = "class " + vehicles;
    boolean isCar = ofLink.values().stream().noneMatch(listed -> listed.contains(name));
    return uses == null
        || uses.contains(name)
        || (isCar && (uses.contains("auto") || uses.contains("sov")));
  }

  private static Link keptFor(Set<String> uses, Link link) {
    return new Link(link.road.withUses(Uses.parse(String.join(",", uses))));
  }
}

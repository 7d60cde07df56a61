package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a link costs each class beside its time, and which links and turns a class may use. */
public final class Tariffs {
  private final NetworkDraft draft;
  private final double[] tollWeights;
  private final BitSet[] bans;
  private final String[] uses;

  /** By class: the uses that name it. */
  private final List<List<String>> spellings;

  Tariffs(NetworkDraft draft) {
    this.draft = draft;
    Set<String> listed =
        Stream.concat(
                draft.links.roads().stream().flatMap(road -> road.uses().stream()),
                draft.turns.usesListed())
            .collect(Collectors.toSet());
    int fleets = draft.fleets.size();
    tollWeights = new double[fleets];
    bans = new BitSet[fleets];
    uses = new String[fleets];
    spellings = draft.fleetNames().stream().map(Uses::spellings).toList();
    for (int at = 0; at < fleets; at++) {
      Fleet fleet = draft.fleets.get(at);
      tollWeights[at] = Objects.requireNonNullElse(fleet.tollWeight(), draft.tollWeight);
      bans[at] = new BitSet();
      fleet.bannedLinks().stream().map(draft.links::indexOf).forEach(bans[at]::set);
      uses[at] = draft.uses.useOf(fleet.name(), listed);
    }
  }

  /**
   * The weighted toll and length of a road in a link's place; infinite if the class may not use it.
   */
  public double charge(int fleet, int link, Road road) {
    return road.isClosed() || isBanned(fleet, link, road)
        ? Double.POSITIVE_INFINITY
        : tollWeights[fleet] * road.toll() + draft.distanceWeight * road.length();
  }

  /** A road's toll and length at the problem's own weights. */
  public double charge(Road road) {
    return draft.tollWeight * road.toll() + draft.distanceWeight * road.length();
  }

  boolean isBanned(int fleet, int link, Road road) {
    return bans[fleet].get(link) || !admits(road, fleet);
  }

  /** The time that a turn takes each class. */
  double[] penalties(LinkList links, Turn turn) {
    return Arrays.stream(uses)
        .mapToDouble(
            use -> draft.turns.penalty(links, turn, listed -> draft.uses.allow(listed, use)))
        .toArray();
  }

  void describe(Receipt receipt) {
    boolean usesMatter =
        draft.roadsTodayAndOffered().anyMatch(road -> !road.isClosed() && !road.uses().isEmpty());
    for (int at = 0; at < uses.length; at++) {
      int fleet = at;
      String name = draft.fleets.get(fleet).name();
      if (usesMatter && !spellings.get(fleet).contains(uses[fleet])) {
        receipt.assumed("", "", "class %s may go wherever a car may".formatted(name));
      }
      long barred =
          draft.links.roads().stream()
              .filter(road -> !road.isClosed() && !admits(road, fleet))
              .count();
      if (barred > 0) {
        receipt.assumed(
            "",
            "",
            "allowed_uses keep class %s off %s".formatted(name, Words.count(barred, "link")));
      }
    }
    warnOfUselessOffers(receipt);
  }

  /** A misspelt use would make its project seem worthless. */
  private void warnOfUselessOffers(Receipt receipt) {
    List<String> useless =
        draft.offered.stream()
            .filter(road -> !road.isClosed())
            .filter(road -> IntStream.range(0, uses.length).noneMatch(fleet -> admits(road, fleet)))
            .map(road -> road.from() + "-" + road.to())
            .toList();
    if (!useless.isEmpty()) {
      receipt.doubt(
          "",
          "",
          "the allowed_uses of a project keep every class off " + Words.list(useless),
          "name a class, or close the link with the time inf");
    }
  }

  /** A project may name a class that today's links do not, and that counts as a car on them. */
  private boolean admits(Road road, int fleet) {
    return draft.uses.allow(road.uses(), uses[fleet])
        || !Collections.disjoint(road.uses(), spellings.get(fleet));
  }
}

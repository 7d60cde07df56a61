package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a link costs each class beside its time, and which links and turns a class may use. */
public final class Tariffs {
  private final NetworkDraft draft;
  private final double[] tollWeights;
  private final BitSet[] bans;
  private final String[] uses;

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
    return bans[fleet].get(link) || !draft.uses.allow(road.uses(), uses[fleet]);
  }

  /** The time that a turn takes each class. */
  double[] penalties(LinkList links, Turn turn) {
    return Arrays.stream(uses)
        .mapToDouble(
            use -> draft.turns.penalty(links, turn, listed -> draft.uses.allow(listed, use)))
        .toArray();
  }

  void describe(Receipt receipt) {
    for (int fleet = 0; fleet < uses.length; fleet++) {
      String use = uses[fleet];
      long barred =
          draft.links.roads().stream().filter(road -> !draft.uses.allow(road.uses(), use)).count();
      if (barred > 0) {
        receipt.assumed(
            "",
            "",
            "class %s has the use %s, so allowed_uses keep it off %s"
                .formatted(draft.fleets.get(fleet).name(), use, Words.count(barred, "link")));
      }
    }
  }
}

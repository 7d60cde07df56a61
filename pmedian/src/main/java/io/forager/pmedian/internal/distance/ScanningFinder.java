package io.forager.pmedian.internal.distance;

import io.forager.core.internal.sort.Shortlist;

/** A finder whose shortlist is keyed by the distances themselves. */
abstract class ScanningFinder implements Distances.Finder {
  private final int members;
  private final double longest;

  ScanningFinder(int members, double longest) {
    this.members = members;
    this.longest = longest;
  }

  /** Offers at least every member that could make the shortlist. */
  abstract void offerAll(int client, Shortlist shortlist);

  @Override
  public int find(int client, int count, Shortlist shortlist) {
    shortlist.reset(count, longest);
    offerAll(client, shortlist);
    return shortlist.finish();
  }

  @Override
  public final int findAll(int client, double reach, Shortlist shortlist) {
    shortlist.reset(members, Math.min(reach, longest));
    offerAll(client, shortlist);
    return shortlist.size();
  }

  @Override
  public final double distance(Shortlist shortlist, int rank) {
    return shortlist.key(rank);
  }
}

package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which duties stop at each site. It catches up only when it is asked, since most changes have been
 * undone by then.
 */
final class DutyIndex {
  private final List<Site> sites;
  private final List<List<Duty>> bySite;

  /** By duty: the sites under which it is listed, in the order driven. */
  private final int[][] listed;

  private final int[] counts;
  private final List<Duty> stale = new ArrayList<>();
  private final boolean[] isStale;

  DutyIndex(List<Site> sites, int duties) {
    this.sites = sites;
    bySite = Stream.<List<Duty>>generate(ArrayList::new).limit(sites.size()).toList();
    listed = new int[duties][0];
    counts = new int[duties];
    isStale = new boolean[duties];
  }

  /** Those that deliver to a customer. */
  List<Duty> at(int site) {
    if (!stale.isEmpty()) {
      stale.forEach(this::update);
      stale.clear();
    }
    return bySite.get(site);
  }

  /** Notes a duty that has been retimed. */
  void markStale(Duty duty) {
    if (!isStale[duty.index]) {
      isStale[duty.index] = true;
      stale.add(duty);
    }
  }

  /** Most changes leave both ends of a duty as they were. */
  private void update(Duty duty) {
    isStale[duty.index] = false;
    int[] old = listed[duty.index];
    int oldEnd = counts[duty.index];
    int newEnd = duty.lastPlace;
    int first = 1;
    while (first < Math.min(oldEnd, newEnd) && old[first] == duty.sites[first]) {
      first++;
    }
    while (Math.min(oldEnd, newEnd) > first && old[oldEnd - 1] == duty.sites[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    for (int place = first; place < oldEnd; place++) {
      if (!stopsAt(duty, old[place])) {
        bySite.get(old[place]).remove(duty);
      }
    }
    for (int place = first; place < newEnd; place++) {
      List<Duty> serving = bySite.get(duty.sites[place]);
      if (sites.get(duty.sites[place]).isCustomer() && !serving.contains(duty)) {
        serving.add(duty);
      }
    }
    if (old.length < duty.lastPlace) {
      listed[duty.index] = new int[duty.sites.length];
    }
    System.arraycopy(duty.sites, 0, listed[duty.index], 0, duty.lastPlace);
    counts[duty.index] = duty.lastPlace;
  }

  private static boolean stopsAt(Duty duty, int site) {
    for (int place = 1; place < duty.lastPlace; place++) {
      if (duty.sites[place] == site) {
        return true;
      }
    }
    return false;
  }
}

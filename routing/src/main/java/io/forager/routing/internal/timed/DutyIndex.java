package io.forager.routing.internal.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Which duties stop at each site. */
final class DutyIndex {
  private final List<List<Duty>> bySite;

  /** By duty: the sites under which it is listed, in the order driven. */
  private final int[][] listed;

  private final int[] counts;

  DutyIndex(int sites, int duties) {
    bySite = Stream.<List<Duty>>generate(ArrayList::new).limit(sites).toList();
    listed = new int[duties][0];
    counts = new int[duties];
  }

  /** Those that deliver to a customer. */
  List<Duty> at(int site) {
    return bySite.get(site);
  }

  /** Follows a duty that has been retimed. Most changes leave both of its ends as they were. */
  void update(Duty duty) {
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
      if (!duty.calls.get(place).isLoading() && !serving.contains(duty)) {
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

package io.forager.pmedian.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Open sites, and the site of each client. */
public final class Plan {
  private final Instance instance;
  private final int[] sites;
  private volatile int @Nullable [] assignment;

  /**
   * Without an assignment each client goes to its nearest site, which is worked out when first
   * needed.
   */
  public Plan(Instance instance, int[] sites, int @Nullable [] assignment) {
    this.instance = instance;
    this.sites = sites.clone();
    Arrays.sort(this.sites);
    this.assignment = assignment;
  }

  /** The problem whose indices this plan uses. */
  public Instance instance() {
    return instance;
  }

  /** The open sites, in order; not a copy. */
  public int[] sites() {
    return sites;
  }

  /** Each client's site, or {@link Instance#UNSERVED}; not a copy. */
  public int[] assignment() {
    int[] known = assignment;
    if (known == null) {
      known = instance.nearestOf(sites);
      assignment = known;
    }
    return known;
  }

  /** The summed load that is sent to each site of the problem. */
  public double[] loads() {
    Tally[] tallies = new Tally[instance.sites().ids().size()];
    Arrays.setAll(tallies, site -> new Tally());
    int[] served = assignment();
    for (int client = 0; client < served.length; client++) {
      if (served[client] != Instance.UNSERVED) {
        tallies[served[client]].add(instance.clients().loads()[client]);
      }
    }
    return Arrays.stream(tallies).mapToDouble(Tally::value).toArray();
  }

  /** The clients that have no site. */
  public IntStream unserved() {
    int[] served = assignment();
    return IntStream.range(0, served.length).filter(client -> served[client] == Instance.UNSERVED);
  }

  /**
   * The same plan on another problem's indices, matched by id. A client new to it goes to its
   * nearest site.
   */
  public Plan on(Instance other) {
    if (other.clients().ids().equals(instance.clients().ids())
        && other.sites().ids().equals(instance.sites().ids())) {
      return new Plan(other, sites, assignment());
    }
    Plan moved = sitesOn(other);
    int[] served = moved.assignment();
    for (int client = 0; client < served.length; client++) {
      int own = instance.clients().ids().find(other.clients().ids().get(client));
      served[client] = own < 0 ? served[client] : translate(assignment()[own], other);
    }
    return moved;
  }

  /** The same sites on another problem's indices, with every client at the nearest. */
  public Plan sitesOn(Instance other) {
    return new Plan(
        other, Arrays.stream(sites).map(site -> translate(site, other)).toArray(), null);
  }

  private int translate(int site, Instance other) {
    return site == Instance.UNSERVED
        ? site
        : other.sites().ids().indexOf(instance.sites().ids().get(site));
  }
}

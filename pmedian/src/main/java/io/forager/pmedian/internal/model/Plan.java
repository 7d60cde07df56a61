package io.forager.pmedian.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Open sites, and who serves each client. Where the problem has a radius, serving means covering: a
 * client that is not covered has no site here, and travels to the {@link #nearest}.
 */
public final class Plan {
  private final Instance instance;
  private final int[] sites;
  private final @Nullable List<Part> given;
  private volatile @Nullable List<Part> parts;
  private volatile int @Nullable [] nearest;

  /** A share of a client, and the site that serves it or {@link Instance#UNSERVED}. */
  public record Part(int client, int site, double share) {
    /** Whether a site serves this part. */
    public boolean isServed() {
      return site != Instance.UNSERVED;
    }
  }

  /** Each client goes to its nearest site, which is worked out when first needed. */
  public Plan(Instance instance, int[] sites) {
    this(instance, sites, null);
  }

  /** A client that has no part among those given goes to its nearest site. */
  public Plan(Instance instance, int[] sites, @Nullable List<Part> given) {
    this.instance = instance;
    this.sites = sites.clone();
    Arrays.sort(this.sites);
    this.given = given;
  }

  /** The problem whose indices this plan uses. */
  public Instance instance() {
    return instance;
  }

  /** The open sites, in order; not a copy. */
  public int[] sites() {
    return sites;
  }

  /** At least one part for each client, in the clients' order and with the largest first. */
  public List<Part> parts() {
    List<Part> known = parts;
    if (known == null) {
      known = given == null ? nearestParts(new boolean[instance.clientCount()]) : completed(given);
      parts = known;
    }
    return known;
  }

  /** One client's parts. */
  public List<Part> partsOf(int client) {
    List<Part> all = parts();
    int first = client;
    // Only shared clients push a client's parts back from its own place, and there are few.
    while (all.get(first).client() < client) {
      first += client - all.get(first).client();
    }
    int end = first;
    while (end < all.size() && all.get(end).client() == client) {
      end++;
    }
    return all.subList(first, end);
  }

  /** The weight of a part. */
  public double weight(Part part) {
    return part.share() * instance.clients().weights()[part.client()];
  }

  /** Each client's nearest open site at any distance, or {@link Instance#UNSERVED}; not a copy. */
  public int[] nearest() {
    int[] known = nearest;
    if (known == null) {
      known = instance.nearestOf(sites);
      nearest = known;
    }
    return known;
  }

  /** Where a part travels to: the site that serves it or, if it is not covered, the nearest. */
  public int destination(Part part) {
    return part.isServed() || !instance.hasRadius() ? part.site() : nearest()[part.client()];
  }

  /** How far a part that has a destination travels. */
  public double distance(Part part) {
    return instance.distances().between(part.client(), destination(part));
  }

  /** The summed load that is sent to each site of the problem. */
  public double[] loads() {
    CompensatedSum[] sums = new CompensatedSum[instance.siteCount()];
    Arrays.setAll(sums, site -> new CompensatedSum());
    for (Part part : parts()) {
      if (part.isServed()) {
        sums[part.site()].add(part.share() * instance.clients().loads()[part.client()]);
      }
    }
    return Arrays.stream(sums).mapToDouble(CompensatedSum::value).toArray();
  }

  /** The clients of which some part is not served. */
  public IntStream unserved() {
    return parts().stream().filter(part -> !part.isServed()).mapToInt(Part::client).distinct();
  }

  /**
   * The same plan on another problem's indices, matched by id. A client new to it goes to its
   * nearest site.
   */
  public Plan on(Instance other) {
    if (given == null && instance.hasRadius()) {
      // Whom these sites cover depends on the other problem's radius.
      return sitesOn(other);
    }
    if (hasIndicesOf(other)) {
      return other.equals(instance) ? this : new Plan(other, sites, parts());
    }
    List<Part> moved = new ArrayList<>();
    for (Part part : parts()) {
      int client = other.clients().ids().find(instance.clients().ids().get(part.client()));
      if (client >= 0) {
        moved.add(new Part(client, translate(part.site(), other), part.share()));
      }
    }
    return new Plan(other, sitesOn(other).sites, moved);
  }

  /** The same sites on another problem's indices, with every client at the nearest. */
  public Plan sitesOn(Instance other) {
    Plan moved =
        new Plan(other, Arrays.stream(sites).map(site -> translate(site, other)).toArray());
    if (hasIndicesOf(other) && other.distances() == instance.distances()) {
      moved.nearest = nearest;
    }
    return moved;
  }

  private boolean hasIndicesOf(Instance other) {
    return other.clients().ids() == instance.clients().ids()
        && other.sites().ids() == instance.sites().ids();
  }

  private List<Part> completed(List<Part> listed) {
    boolean[] isListed = new boolean[instance.clientCount()];
    listed.forEach(part -> isListed[part.client()] = true);
    List<Part> all = nearestParts(isListed);
    listed.forEach(part -> all.add(withinRadius(part)));
    all.sort(
        Comparator.comparingInt(Part::client)
            .thenComparing(part -> !part.isServed())
            .thenComparingDouble(part -> -part.share())
            .thenComparingInt(Part::site));
    return all;
  }

  private List<Part> nearestParts(boolean[] isListed) {
    List<Part> others = new ArrayList<>(isListed.length);
    for (int client = 0; client < isListed.length; client++) {
      if (!isListed[client]) {
        others.add(withinRadius(new Part(client, nearest()[client], 1)));
      }
    }
    return others;
  }

  private Part withinRadius(Part part) {
    boolean beyond =
        instance.hasRadius()
            && part.isServed()
            && instance.distances().between(part.client(), part.site())
                > instance.question().radius();
    return beyond ? new Part(part.client(), Instance.UNSERVED, part.share()) : part;
  }

  private int translate(int site, Instance other) {
    return site == Instance.UNSERVED
        ? site
        : other.sites().ids().indexOf(instance.sites().ids().get(site));
  }
}

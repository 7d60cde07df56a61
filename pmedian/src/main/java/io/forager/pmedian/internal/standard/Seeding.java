package io.forager.pmedian.internal.standard;

import io.forager.core.internal.random.Draws;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws sites that are spread as the demand is, in the manner of k-means++. */
public final class Seeding {
  /**
   * Each round adds this share of the sites so far, so there are few rounds however many are drawn.
   */
  private static final double GROWTH = 0.6;

  /** An unserved client draws this many times as strongly as one at the longest distance. */
  private static final double UNSERVED_PULL = 1024;

  private Seeding() {}

  /**
   * The required sites, then the given ones that are allowed, then drawn ones, up to the count. A
   * client draws its nearest site, with a chance in proportion to what it costs so far.
   */
  public static int[] spread(Incumbent incumbent, int[] given, int count, RandomGenerator random) {
    Instance instance = incumbent.instance();
    Set<Integer> chosen = new LinkedHashSet<>();
    IntStream.concat(Arrays.stream(instance.requiredSites()), Arrays.stream(given))
        .filter(site -> !instance.sites().forbidden()[site])
        .distinct()
        .limit(count)
        .forEach(chosen::add);
    int[] allowed = instance.allowedSites();
    Distances.Finder finder = instance.distances().among(allowed);
    Shortlist shortlist = new Shortlist();
    double[] distances = new double[instance.clientCount()];
    double longest = instance.distances().longest();
    double unserved = longest > 0 ? UNSERVED_PULL * longest : 1;
    Arrays.setAll(distances, client -> instance.matters(client) ? unserved : 0);
    int counted = 0;
    while (chosen.size() < count && !incumbent.timeIsUp()) {
      double[] cumulative =
          update(
              incumbent,
              distances,
              chosen.stream().skip(counted).mapToInt(Integer::intValue).toArray());
      counted = chosen.size();
      int wanted = Math.min(count, counted + 1 + (int) (GROWTH * counted));
      for (int draw = 2 * (wanted - counted) + 4;
          draw > 0 && chosen.size() < wanted && !incumbent.timeIsUp();
          draw--) {
        int found =
            Arrays.binarySearch(
                cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        int client = Math.min(cumulative.length - 1, found < 0 ? -found - 1 : found);
        if (finder.find(client, 1, shortlist) > 0) {
          chosen.add(allowed[shortlist.id(0)]);
        }
      }
      if (chosen.size() - counted < (wanted - counted + 1) / 2) {
        break;
      }
    }
    int[] rest = allowed.clone();
    Draws.shuffle(rest, random);
    for (int place = 0; chosen.size() < count; place++) {
      chosen.add(rest[place]);
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Offers a first plan. Where the number of sites is free, it is doubled for as long as that pays.
   */
  static void offerFirst(Incumbent incumbent, int[] given, RandomGenerator random) {
    Instance instance = incumbent.instance();
    int allowed = instance.allowedSites().length;
    long kept =
        IntStream.concat(Arrays.stream(instance.requiredSites()), Arrays.stream(given))
            .filter(site -> !instance.sites().forbidden()[site])
            .distinct()
            .count();
    int count = instance.hasFreeCount() ? (int) Math.max(1, kept) : instance.facilities();
    int[] sites = spread(incumbent, given, count, random);
    boolean paid = incumbent.offer(new Plan(instance, sites));
    while (instance.hasFreeCount()
        && (paid || incumbent.fallsShort())
        && sites.length < allowed
        && !incumbent.timeIsUp()) {
      sites = spread(incumbent, sites, Math.min(allowed, 2 * sites.length), random);
      paid = incumbent.offer(new Plan(instance, sites));
    }
  }

  /** Shortens each client's distance by the new sites, and returns the running sum of costs. */
  private static double[] update(Incumbent incumbent, double[] distances, int[] fresh) {
    Distances.Finder finder = incumbent.instance().distances().among(fresh);
    Shortlist shortlist = new Shortlist();
    double[] cumulative = new double[distances.length];
    double total = 0;
    for (int client = 0;
        client < distances.length && (client % 256 != 0 || !incumbent.timeIsUp());
        client++) {
      if (finder.find(client, 1, shortlist) > 0) {
        distances[client] = Math.min(distances[client], finder.distance(shortlist, 0));
      }
      total += incumbent.instance().clients().weights()[client] * distances[client];
      cumulative[client] = total;
    }
    return cumulative;
  }
}

package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.flow.Demand;
import io.forager.pmedian.internal.flow.Transport;
import io.forager.pmedian.internal.model.NearbySites;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cooper's alternation (1964) under capacities: a min-cost flow assigns the clients, each site
 * moves to the best place for its own, and so on until nothing moves. Whole clients are then
 * rounded and, in a region, annealed. Safe to share between threads.
 */
final class LocationAllocation {
  private static final int MOST_PASSES = 6;

  /** A site looks beside its closest client, and beside so many others. */
  private static final int FARTHER_LOOKS = 4;

  /** A region is given up once so many passes like the last would not bring it to the limit. */
  private static final double HOPE = 2;

  /** Annealing holds a cost for every pair, and is for a region only. */
  private static final int MOST_ANNEALED_SITES = 24;

  private final ServiceCosts costs;
  private final NearbySites nearby;
  private final Transport transport;
  private final BooleanSupplier timeIsUp;

  LocationAllocation(ServiceCosts costs, NearbySites nearby, BooleanSupplier timeIsUp) {
    this.costs = costs;
    this.nearby = nearby;
    this.timeIsUp = timeIsUp;
    transport = new Transport(costs.instance);
  }

  /** The best way found to serve all clients from about these sites. It fits the capacities. */
  Patch solveAll(int[] sites, RandomGenerator random) {
    return solve(Demand.ofAll(costs.instance), sites, site -> false, score -> true, random)
        .orElseGet(() -> fill(sites));
  }

  /** Each client in turn at the nearest of these sites that has room. */
  Patch fill(int[] sites) {
    int[] clients = IntStream.range(0, costs.instance.clientCount()).toArray();
    return costs.patch(sites, new Rounding(costs, sites).place(List.of(), clients));
  }

  /**
   * A way to serve a demand from about these sites that fits the capacities and is acceptable.
   *
   * @param isTaken the sites that are open elsewhere
   */
  Optional<Patch> solve(
      Demand demand,
      int[] start,
      IntPredicate isTaken,
      Predicate<Score> isAcceptable,
      RandomGenerator random) {
    Transport.Flow flow = transport.solve(demand, start, true, timeIsUp);
    Patch shared = costs.patch(start, flow.parts());
    for (int pass = 0; pass < MOST_PASSES && !timeIsUp.getAsBoolean(); pass++) {
      Patch centred = recentred(shared, isTaken, random);
      if (Arrays.equals(centred.sites(), shared.sites())) {
        break;
      }
      double before = shared.score().cost();
      flow = transport.solve(demand, centred.sites(), true, timeIsUp);
      shared = costs.patch(centred.sites(), flow.parts());
      Score hope =
          shared.score().plus(new Score(0, HOPE * Math.min(0, shared.score().cost() - before)));
      if (!isAcceptable.test(hope)) {
        return Optional.empty();
      }
    }
    // Whole clients cost no less than shared ones.
    if (!isAcceptable.test(shared.score())) {
      return Optional.empty();
    }
    double price = costs.scale * Arrays.stream(flow.prices()).max().orElse(0);
    Patch result =
        costs.instance.question().split() ? shared : whole(shared, price, isTaken, random);
    return Optional.of(result)
        .filter(patch -> patch.fits(costs.instance) && isAcceptable.test(patch.score()));
  }

  private Patch whole(Patch shared, double price, IntPredicate isTaken, RandomGenerator random) {
    int[] sites = shared.sites();
    List<Plan.Part> parts = shared.parts();
    List<Plan.Part> intact =
        parts.stream().filter(part -> part.isServed() && part.share() == 1).toList();
    int[] loose = clients(parts.stream().filter(part -> !part.isServed() || part.share() < 1));
    Patch rounded = costs.patch(sites, new Rounding(costs, sites).place(intact, loose));
    if (loose.length == 0 || sites.length > MOST_ANNEALED_SITES) {
      return rounded;
    }
    int[] leftOut = clients(shared.unserved().stream());
    List<Plan.Part> largestParts =
        parts.stream()
            .filter(part -> Arrays.binarySearch(leftOut, part.client()) < 0)
            .collect(
                Collectors.toMap(
                    Plan.Part::client,
                    part -> part,
                    (one, other) -> one.share() >= other.share() ? one : other,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    return new AssignmentAnnealing(costs, nearby, sites, largestParts, random)
        .run(price, isTaken, timeIsUp)
        .map(
            best ->
                costs.patch(
                    best.sites(), new Rounding(costs, best.sites()).place(best.parts(), leftOut)))
        .filter(
            annealed -> annealed.fits(costs.instance) && annealed.score().beats(rounded.score()))
        .orElse(rounded);
  }

  private Patch recentred(Patch patch, IntPredicate isTaken, RandomGenerator random) {
    BitSet used = new BitSet();
    Arrays.stream(patch.sites()).forEach(used::set);
    List<Cluster> clusters = new ArrayList<>();
    for (Cluster cluster : patch.clusters()) {
      int site = centre(cluster, other -> used.get(other) || isTaken.test(other), random);
      used.clear(cluster.site());
      used.set(site);
      clusters.add(site == cluster.site() ? cluster : costs.moved(cluster, site));
    }
    return costs.patch(clusters, patch.unserved());
  }

  /** Walks downhill over the sites beside the cluster's clients that have room for all of it. */
  private int centre(Cluster cluster, IntPredicate isTaken, RandomGenerator random) {
    int best = cluster.site();
    if (cluster.parts().isEmpty() || costs.instance.sites().required()[best]) {
      return best;
    }
    double least = cluster.cost();
    Set<Integer> tried = new HashSet<>();
    int[] farther =
        IntStream.range(0, FARTHER_LOOKS)
            .map(look -> nearby.draw(cluster.anyClient(random), random))
            .toArray();
    for (int from = -1; from != best; ) {
      from = best;
      for (int[] sites : List.of(farther, nearby.of(closestClient(cluster, from)))) {
        for (int site : sites) {
          if (!isTaken.test(site)
              && cluster.load() <= costs.instance.room(site)
              && tried.add(site)) {
            double cost = costs.at(site, cluster.parts());
            best = cost < least ? site : best;
            least = Math.min(least, cost);
          }
        }
      }
    }
    return best;
  }

  private int closestClient(Cluster cluster, int site) {
    int closest = cluster.parts().get(0).client();
    double least = Double.POSITIVE_INFINITY;
    for (Plan.Part part : cluster.parts()) {
      double distance = costs.instance.distances().between(part.client(), site);
      closest = distance < least ? part.client() : closest;
      least = Math.min(least, distance);
    }
    return closest;
  }

  private static int[] clients(Stream<Plan.Part> parts) {
    return parts.mapToInt(Plan.Part::client).sorted().distinct().toArray();
  }
}

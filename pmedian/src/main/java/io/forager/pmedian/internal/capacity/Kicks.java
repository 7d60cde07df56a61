package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.NearbySites;
import io.forager.pmedian.internal.model.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws regions of an allocation, and changes to their sites. It only reads the allocation. */
final class Kicks {
  private static final int FEWEST_CLUSTERS = 4;
  private static final int MOST_CLUSTERS = 12;

  /** A region has as many clusters as hold about this many clients, within those limits. */
  private static final int CLIENTS_PER_REGION = 1200;

  /** A region takes in no more of the unserved clients than this. */
  private static final int MOST_UNSERVED = 2000;

  /** The site to give up is the cheapest of so many, and the one to relieve the dearest. */
  private static final int TOURNAMENT = 3;

  /** Draws of a site in search of a closed one. */
  private static final int MOST_DRAWS = 8;

  private static final List<Kick.Kind> AT_FIXED_COUNT =
      List.of(Kick.Kind.NONE, Kick.Kind.NUDGE, Kick.Kind.JUMP, Kick.Kind.JUMP, Kick.Kind.FETCH);
  private static final List<Kick.Kind> AT_FREE_COUNT =
      List.of(
          Kick.Kind.NONE,
          Kick.Kind.NUDGE,
          Kick.Kind.JUMP,
          Kick.Kind.OPEN,
          Kick.Kind.CLOSE,
          Kick.Kind.CLOSE);

  private final ServiceCosts costs;
  private final NearbySites nearby;
  private final Allocation allocation;
  private final RandomGenerator random;
  private final Set<Integer> region = new LinkedHashSet<>();

  Kicks(ServiceCosts costs, NearbySites nearby, Allocation allocation, RandomGenerator random) {
    this.costs = costs;
    this.nearby = nearby;
    this.allocation = allocation;
    this.random = random;
  }

  /** Any kick that suits the problem. */
  Kick draw() {
    List<Kick.Kind> kinds = costs.instance.hasFreeCount() ? AT_FREE_COUNT : AT_FIXED_COUNT;
    Kick.Kind kind = kinds.get(random.nextInt(kinds.size()));
    boolean relieves = kind == Kick.Kind.FETCH || kind == Kick.Kind.OPEN;
    Cluster focus =
        relieves
            ? best(Comparator.comparingDouble(Cluster::cost).reversed())
            : allocation.anyCluster(random);
    boolean atUnserved =
        allocation.unservedCount() > 0 && kind != Kick.Kind.CLOSE && random.nextBoolean();
    int client =
        atUnserved
            ? allocation.unserved(random.nextInt(allocation.unservedCount())).client()
            : clientOf(focus);
    int size = size();
    if (!atUnserved) {
      region.add(focus.site());
    }
    grow(client, kind == Kick.Kind.FETCH ? (size + 1) * 2 / 3 : size);
    Cluster leaving =
        switch (kind) {
          case FETCH -> best(Comparator.comparingDouble(Cluster::load));
          case JUMP -> region.isEmpty() ? focus : anyInRegion();
          default -> focus;
        };
    if (region.add(leaving.site())) {
      grow(clientOf(leaving), region.size() + size / 2);
    }
    int[] sites = changed(kind, leaving.site(), client);
    List<Cluster> clusters = region.stream().map(allocation::at).toList();
    return new Kick(costs.patch(clusters, unservedNear(sites)), sites);
  }

  private int[] changed(Kick.Kind kind, int leaving, int client) {
    Set<Integer> sites = new LinkedHashSet<>(region);
    boolean mayLeave = !costs.instance.sites().required()[leaving];
    if (kind == Kick.Kind.CLOSE && mayLeave && sites.size() > 1) {
      sites.remove(leaving);
    } else if (kind == Kick.Kind.OPEN) {
      closedSiteNear(client).ifPresent(sites::add);
    } else if (kind != Kick.Kind.NONE && mayLeave) {
      closedSiteNear(client)
          .ifPresent(
              site -> {
                sites.remove(leaving);
                sites.add(site);
              });
    }
    return sites.stream().mapToInt(Integer::intValue).toArray();
  }

  private OptionalInt closedSiteNear(int client) {
    return IntStream.generate(() -> nearby.draw(client, random))
        .limit(MOST_DRAWS)
        .filter(site -> !allocation.isOpen(site))
        .findFirst();
  }

  /** About how many clients a region has. */
  static double typicalClients(Instance instance, int open) {
    return (double) instance.clientCount() * Math.min(open, mostClusters(instance, open)) / open;
  }

  private static int mostClusters(Instance instance, int open) {
    long byClients = (long) CLIENTS_PER_REGION * open / instance.clientCount();
    return (int) Math.max(FEWEST_CLUSTERS, Math.min(MOST_CLUSTERS, byClients));
  }

  private int size() {
    int most = mostClusters(costs.instance, allocation.openCount());
    return random.nextInt((most + 1) / 2, most + 1);
  }

  /** Adds the open sites nearest to a client and, if those are too few, to clients of theirs. */
  private void grow(int first, int size) {
    int listed =
        (int)
            Math.min(
                nearby.allowedCount(), 2L * size * nearby.allowedCount() / allocation.openCount());
    int client = first;
    for (int tries = 0;
        tries < size && region.size() < Math.min(size, allocation.openCount());
        tries++) {
      for (int site : nearby.nearest(client, listed)) {
        if (region.size() < size && allocation.isOpen(site)) {
          region.add(site);
        }
      }
      client = clientOf(region.isEmpty() ? allocation.anyCluster(random) : anyInRegion());
    }
  }

  private List<Plan.Part> unservedNear(int[] sites) {
    List<Plan.Part> near = new ArrayList<>();
    int count = allocation.unservedCount();
    int offset = count == 0 ? 0 : random.nextInt(count);
    for (int place = 0; place < count && near.size() < MOST_UNSERVED; place++) {
      Plan.Part part = allocation.unserved((offset + place) % count);
      for (int site : sites) {
        if (costs.of(part.client(), site) < Double.POSITIVE_INFINITY) {
          near.add(part);
          break;
        }
      }
    }
    return near;
  }

  private Cluster best(Comparator<Cluster> order) {
    return Stream.generate(() -> allocation.anyCluster(random))
        .limit(TOURNAMENT)
        .min(order)
        .orElseThrow();
  }

  private Cluster anyInRegion() {
    return allocation.at(List.copyOf(region).get(random.nextInt(region.size())));
  }

  private int clientOf(Cluster cluster) {
    return cluster.parts().isEmpty()
        ? random.nextInt(costs.instance.clientCount())
        : cluster.anyClient(random);
  }
}

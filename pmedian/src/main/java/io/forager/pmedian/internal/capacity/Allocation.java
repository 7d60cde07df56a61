package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.model.CompensatedSum;
import io.forager.pmedian.internal.model.IndexSet;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Score;
import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole plan that keeps every capacity, whose regions can be replaced one by one. */
final class Allocation {
  private final ServiceCosts costs;
  private final @Nullable Cluster[] clusters;
  private final IndexSet open;
  private final IndexSet unserved;
  private final double[] unservedShares;
  private final CompensatedSum cost = new CompensatedSum();
  private long shortfall;

  Allocation(ServiceCosts costs, Patch whole) {
    this.costs = costs;
    clusters = new Cluster[costs.instance.siteCount()];
    open = new IndexSet(clusters.length);
    unservedShares = new double[costs.instance.clientCount()];
    unserved = new IndexSet(unservedShares.length);
    add(whole);
  }

  Score score() {
    return new Score(shortfall, cost.value());
  }

  int openCount() {
    return open.size();
  }

  boolean isOpen(int site) {
    return clusters[site] != null;
  }

  Cluster at(int site) {
    return Objects.requireNonNull(clusters[site]);
  }

  Cluster anyCluster(RandomGenerator random) {
    return at(open.get(random.nextInt(open.size())));
  }

  int unservedCount() {
    return unserved.size();
  }

  Plan.Part unserved(int place) {
    int client = unserved.get(place);
    return new Plan.Part(client, Instance.UNSERVED, unservedShares[client]);
  }

  /** The plan as it stands, which later changes leave alone. */
  Patch snapshot() {
    return costs.patch(
        Arrays.stream(open.toArray()).mapToObj(this::at).toList(),
        IntStream.range(0, unserved.size()).mapToObj(this::unserved).toList());
  }

  /** Replaces a region, unless another change has touched it or taken one of the new sites. */
  boolean replace(Patch region, Patch replacement) {
    boolean untouched =
        region.clusters().stream().allMatch(each -> each.equals(clusters[each.site()]))
            && region.unserved().stream()
                .allMatch(part -> unservedShares[part.client()] == part.share());
    int[] freed = region.sites();
    boolean free =
        Arrays.stream(replacement.sites())
            .allMatch(site -> !isOpen(site) || Arrays.stream(freed).anyMatch(each -> each == site));
    if (untouched && free) {
      remove(region);
      add(replacement);
    }
    return untouched && free;
  }

  private void add(Patch patch) {
    for (Cluster cluster : patch.clusters()) {
      clusters[cluster.site()] = cluster;
      open.add(cluster.site());
    }
    for (Plan.Part part : patch.unserved()) {
      if (!unserved.contains(part.client())) {
        unserved.add(part.client());
      }
      unservedShares[part.client()] += part.share();
    }
    // Shares that were joined may round to another stake than their parts did.
    shortfall = unserved.size() == 0 ? 0 : shortfall + patch.score().shortfall();
    cost.add(patch.score().cost());
  }

  private void remove(Patch patch) {
    for (Cluster cluster : patch.clusters()) {
      clusters[cluster.site()] = null;
      open.remove(cluster.site());
    }
    for (Plan.Part part : patch.unserved()) {
      unserved.remove(part.client());
      unservedShares[part.client()] = 0;
    }
    shortfall -= patch.score().shortfall();
    cost.add(-patch.score().cost());
  }
}

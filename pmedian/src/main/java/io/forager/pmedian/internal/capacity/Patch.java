package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.ArrayList;
import java.util.List;

/** Some clusters and some unserved parts: a region of a plan, or what is to replace it. */
record Patch(List<Cluster> clusters, List<Plan.Part> unserved, Score score) {
  int[] sites() {
    return clusters.stream().mapToInt(Cluster::site).toArray();
  }

  List<Plan.Part> parts() {
    List<Plan.Part> parts = new ArrayList<>(unserved);
    clusters.forEach(cluster -> parts.addAll(cluster.parts()));
    return parts;
  }

  boolean fits(Instance instance) {
    double rounding = instance.question().split() ? 1 + Tolerances.SHARES / 2 : 1;
    return clusters.stream().allMatch(each -> each.load() <= rounding * instance.room(each.site()));
  }
}

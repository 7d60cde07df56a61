package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.model.Plan;
import java.util.List;
import java.util.random.RandomGenerator;

/** An open site with the parts of clients that it serves, their load, and what it all costs. */
record Cluster(int site, List<Plan.Part> parts, double load, double cost) {
  int anyClient(RandomGenerator random) {
    return parts.get(random.nextInt(parts.size())).client();
  }
}

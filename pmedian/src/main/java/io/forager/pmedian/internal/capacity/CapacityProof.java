package io.forager.pmedian.internal.capacity;

import io.forager.core.internal.check.Words;
import io.forager.pmedian.internal.model.Checker;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The two plain reasons why no plan can fit the capacities. */
final class CapacityProof {
  private CapacityProof() {}

  static Optional<String> whyImpossible(Instance instance) {
    if (instance.reach().hasGaps()) {
      return Optional.empty();
    }
    double[] capacities = instance.sites().capacities();
    double[] roomiest =
        Arrays.stream(instance.allowedSites())
            .boxed()
            .sorted(
                Comparator.comparing((Integer site) -> !instance.sites().required()[site])
                    .thenComparing(site -> -capacities[site]))
            .limit(instance.facilities())
            .mapToDouble(site -> capacities[site])
            .toArray();
    double[] loads = instance.clients().loads();
    double demand = Arrays.stream(loads).sum();
    double room = Arrays.stream(roomiest).sum();
    if (demand > room * (1 + 2 * Tolerances.DECIMALS)) {
      return Optional.of(
          "the clients' loads add up to "
              + Words.number(demand, Checker.ALL_DIGITS)
              + ", but "
              + Words.count(instance.facilities(), "site")
              + " can hold at most "
              + Words.number(room, Checker.ALL_DIGITS)
              + "; open more sites or raise capacities");
    }
    double largest = Arrays.stream(roomiest).max().orElse(0);
    return IntStream.range(0, loads.length)
        .filter(client -> loads[client] > largest * (1 + Tolerances.DECIMALS))
        .mapToObj(
            client ->
                "client "
                    + Words.quote(instance.clients().ids().get(client))
                    + " has a load of "
                    + Words.number(loads[client], Checker.ALL_DIGITS)
                    + ", but no site holds more than "
                    + Words.number(largest, Checker.ALL_DIGITS)
                    + "; split the client or raise a capacity")
        .findFirst();
  }
}

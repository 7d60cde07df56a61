package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Small random problems, against every possible plan. */
class EnumerationTest {
  private record Case(
      double[] weights,
      double[][] distances,
      int facilities,
      boolean firstRequired,
      boolean lastForbidden,
      double capacity) {
    static Case random(long seed, int mostClients, int mostSites, boolean capacitated) {
      Random random = new Random(seed);
      int clients = 1 + random.nextInt(mostClients);
      int sites = 2 + random.nextInt(mostSites - 1);
      boolean whole = random.nextBoolean();
      double missing = random.nextInt(3) == 0 ? 0.6 : 0;
      double[][] distances = new double[clients][sites];
      for (double[] row : distances) {
        Arrays.setAll(
            row,
            site ->
                random.nextDouble() < missing
                    ? Double.POSITIVE_INFINITY
                    : whole ? random.nextInt(20) : 100 * random.nextDouble());
      }
      double[] weights =
          random
              .ints(clients, 0, 6)
              .mapToDouble(weight -> whole ? weight : weight * 0.25)
              .toArray();
      int facilities = 1 + random.nextInt(sites - 1);
      double capacity =
          capacitated
              ? Math.ceil(Arrays.stream(weights).sum() / facilities * (1 + random.nextDouble()))
              : Double.POSITIVE_INFINITY;
      return new Case(
          weights, distances, facilities, random.nextInt(4) == 0, random.nextInt(4) == 0, capacity);
    }

    int sites() {
      return distances[0].length;
    }

    PMedianProblem problem() {
      PMedianProblem.Builder builder =
          PMedianProblem.builder().facilities(facilities).distances(distances);
      IntStream.range(0, weights.length)
          .forEach(client -> builder.client("c" + client, weights[client]));
      IntStream.range(0, sites()).forEach(site -> builder.site("s" + site));
      if (firstRequired) {
        builder.require("s0");
      }
      if (lastForbidden) {
        builder.forbid("s" + (sites() - 1));
      }
      return (Double.isFinite(capacity) ? builder.capacity(capacity) : builder).build();
    }

    /** The least shortfall and, at it, the least cost. */
    double[] optimum() {
      double[] best = {Double.POSITIVE_INFINITY, 0};
      for (int open = 0; open < 1 << (lastForbidden ? sites() - 1 : sites()); open++) {
        if (Integer.bitCount(open) == facilities && (!firstRequired || (open & 1) == 1)) {
          assign(0, open, new double[sites()], 0, 0, best);
        }
      }
      return best;
    }

    private void assign(
        int client, int open, double[] loads, double shortfall, double cost, double[] best) {
      if (client == weights.length) {
        if (shortfall < best[0] || (shortfall == best[0] && cost < best[1])) {
          best[0] = shortfall;
          best[1] = cost;
        }
        return;
      }
      int[] reachable =
          IntStream.range(0, sites())
              .filter(site -> (open >> site & 1) == 1 && Double.isFinite(distances[client][site]))
              .boxed()
              .sorted(Comparator.comparingDouble(site -> distances[client][site]))
              .limit(Double.isFinite(capacity) ? sites() : 1)
              .mapToInt(site -> site)
              .toArray();
      for (int site : reachable) {
        loads[site] += weights[client];
        if (loads[site] <= capacity) {
          assign(
              client + 1,
              open,
              loads,
              shortfall,
              cost + weights[client] * distances[client][site],
              best);
        }
        loads[site] -= weights[client];
      }
      if (reachable.length == 0
          || (Double.isFinite(capacity)
              && Arrays.stream(distances)
                  .flatMapToDouble(Arrays::stream)
                  .anyMatch(Double::isInfinite))) {
        assign(client + 1, open, loads, shortfall + weights[client], cost, best);
      }
    }
  }

  @Property(seed = "1", tries = 400)
  void theDefaultSolverProvesTheEnumeratedOptimum(@ForAll long seed) {
    Case given = Case.random(seed, 25, 11, false);
    double[] optimum = given.optimum();
    Result<Placement> result = PMedianSolvers.standard().solve(given.problem());

    assertThat(result.shortfall()).isEqualTo(optimum[0]);
    assertThat(result.objective()).isCloseTo(optimum[1], within(1e-6));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(seed = "2", tries = 120)
  void withCapacitiesThePlanMeetsTheOptimumAndTheBoundStaysBelow(@ForAll long seed) {
    Case given = Case.random(seed, 7, 4, true);
    double[] optimum = given.optimum();
    Result<Placement> result = PMedianSolvers.standard().solve(given.problem());

    assertThat(result.hasSolution()).isEqualTo(Double.isFinite(optimum[0]));
    if (result.hasSolution()) {
      assertThat(result.shortfall()).isEqualTo(optimum[0]);
      assertThat(result.objective()).isCloseTo(optimum[1], within(1e-6));
      assertThat(result.bound().orElse(0)).isLessThanOrEqualTo(optimum[1] + 1e-6);
    }
  }

  @Property(seed = "3", tries = 25)
  void theFuzzyGaFindsTheOptimumAndKeepsTheSiteRules(@ForAll long seed) {
    Case given = Case.random(seed, 15, 8, false);
    Result<Placement> result =
        PMedianSolvers.fuzzyGa(FuzzyGaSettings.builder().patience(10).build())
            .solve(given.problem());

    assertThat(result.shortfall()).isEqualTo(given.optimum()[0]);
    assertThat(result.objective()).isCloseTo(given.optimum()[1], within(1e-6));
  }
}

package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.lotsizing.internal.mip.Backend;
import io.forager.lotsizing.internal.mip.Effort;
import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import io.forager.lotsizing.internal.quantity.Quantities;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The purpose-built simplex, the bounds and the solvers, against the textbook model in OR-Tools.
 */
class EnumerationTest {
  private static final Effort UNLIMITED = new Effort(1_000_000, 1, false);

  private final Search<Plan> search = Search.start(Sense.MIN, SolveOptions.defaults());

  private double textbook(Instance instance, Fixing fixing) {
    return new Models(instance, null, Backend.SCIP, search).solve(fixing, UNLIMITED).bound();
  }

  @Property(seed = "1", tries = 8)
  void bothSolversMeetTheBestOfAllPatternsAndNoBoundPassesIt(@ForAll long seed) {
    int plants = 1 + Math.floorMod(seed, 2);
    LotSizingProblem problem = RandomProblems.of(seed, 3 - plants, plants, 3).build();
    double best =
        IntStream.range(0, 64)
            .mapToDouble(
                pattern ->
                    textbook(
                        problem.instance,
                        (product, site, period) ->
                            (pattern >> (3 * (product + site) + period) & 1) == 1
                                ? Fixing.State.OPEN
                                : Fixing.State.CLOSED))
            .min()
            .orElseThrow();

    assertSolvesTo(problem, best);
  }

  @Property(seed = "2", tries = 15)
  void theDefaultSolverMeetsTheTextbookModelWithEveryFeature(@ForAll long seed) {
    LotSizingProblem.Builder builder = RandomProblems.of(seed, 2, 2, 3);
    switch (Math.floorMod(seed, 5)) {
      case 0 -> builder.wholeUnits(true);
      case 1 -> builder.balance(0.2);
      case 2 -> builder.maxLot("p0", "f0", 9);
      case 3 ->
          builder.laneCost("p1", "f0", "f1", "rail", 0).laneFixedCost("p1", "f0", "f1", "rail", 7);
      default -> builder.capacity("f1", 0);
    }

    assertSolvesTo(builder.build(), textbook(builder.build().instance, Fixing.NONE));
  }

  @Property(seed = "3", tries = 30)
  void quantitiesStayExactThroughRandomChanges(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = RandomProblems.of(seed, 3, 1 + random.nextInt(3), 4).build().instance;
    Network network = Network.of(instance, search).orElseThrow();
    boolean[] all = new boolean[network.sources().length];
    Arrays.fill(all, true);
    Quantities quantities = new Quantities(network);
    assertThat(quantities.load(all, new double[network.capacities().length], 1e4, () -> false))
        .isTrue();
    for (int step = 1; step <= 120; step++) {
      Source source = network.sources()[random.nextInt(all.length)];
      boolean changed =
          source.kind() == Source.Kind.SETUP
              && quantities.change(new Source[] {source}, 1, quantities.cost() + 40);
      if (changed && step % 5 == 0 && quantities.overtime() == 0) {
        double free =
            textbook(
                instance,
                (product, site, period) -> {
                  Source setup =
                      network.products()[product].setupAt()[site * instance.periods() + period];
                  return setup != null && quantities.open()[setup.id()]
                      ? Fixing.State.OPEN
                      : Fixing.State.CLOSED;
                });

        assertThat(quantities.cost()).isCloseTo(free, within(1e-4));
        assertThat(new Ledger(quantities.plan()).verdict().violations()).isEmpty();
      }
    }
  }

  private static void assertSolvesTo(LotSizingProblem problem, double best) {
    for (Solver<LotSizingProblem, ProductionPlan> solver :
        List.of(LotSizingSolvers.standard(), LotSizingSolvers.mip())) {
      Result<ProductionPlan> result = solver.solve(problem);
      if (Double.isInfinite(best)) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.warnings()).isNotEmpty();
      } else {
        assertThat(result.objective()).isCloseTo(best, within(1e-3));
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(best + 1e-3);
      }
    }
  }
}

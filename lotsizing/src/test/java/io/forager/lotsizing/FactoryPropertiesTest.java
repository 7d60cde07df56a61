package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.Verdict;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * What must hold between two problems, on the soak's mix of options and sizes. It needs no oracle:
 * a plan that one of them accepts refutes any claim that passes it.
 */
class FactoryPropertiesTest {
  private static final SolveOptions BRIEF = SolveOptions.builder().evaluationLimit(8).build();
  private static final double TOLERANCE = 2e-6;

  private static Factory factory(long seed) {
    return Factories.draw(new Random(new Random(seed).nextLong()));
  }

  private static Result<ProductionPlan> solve(LotSizingProblem problem) {
    return LotSizingSolvers.standard().solve(problem, BRIEF);
  }

  private static void assertNoClaimPasses(Result<ProductionPlan> result, double knownCost) {
    assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
    assertThat(result.bound().orElse(Double.NEGATIVE_INFINITY))
        .isLessThanOrEqualTo(knownCost + TOLERANCE * Math.abs(knownCost));
  }

  /** The problem must accept the plan of its stricter form, at no higher cost. */
  private static void assertRelaxes(long seed, Consumer<LotSizingProblem.Builder> tighten) {
    LotSizingProblem problem = factory(seed).problem(Factory.Wording.PLAIN);
    LotSizingProblem.Builder stricter = problem.toBuilder();
    tighten.accept(stricter);
    Result<ProductionPlan> strict = solve(stricter.build());
    if (strict.hasSolution()) {
      assertThat(problem.check(strict.solution()).violations()).isEmpty();
      assertNoClaimPasses(solve(problem), strict.objective());
    }
  }

  @Property(seed = "19", tries = 40)
  void carryOverAndDemandLeftUnmetNeverCostMore(@ForAll long seed) {
    assertRelaxes(seed, stricter -> stricter.carryOver(false).meetAllDemand(true));
  }

  @Property(seed = "20", tries = 40)
  void planningAnewKeepsTheFrozenLotsAndCostsNoMore(@ForAll long seed) {
    LotSizingProblem problem = factory(seed).problem(Factory.Wording.PLAIN);
    Result<ProductionPlan> first = solve(problem);
    if (!first.hasSolution()) {
      return;
    }
    LotSizingProblem frozen = problem.toBuilder().frozen(2).build();
    Result<ProductionPlan> again =
        LotSizingSolvers.standard().solve(frozen, first.solution(), BRIEF);

    assertNoClaimPasses(again, first.objective());
    assertThat(again.objective())
        .isLessThanOrEqualTo(first.objective() + TOLERANCE * Math.abs(first.objective()));
    assertThat(frozen.check(again.solution()).violations()).isEmpty();
    for (String product : problem.products()) {
      for (String site : problem.sites()) {
        assertThat(again.solution().production(product, site, 2))
            .isEqualTo(first.solution().production(product, site, 2));
      }
    }
  }

  @Property(seed = "21", tries = 40)
  void lotForLotRefutesNoBoundAndNoVerdictOfInfeasible(@ForAll long seed) {
    LotSizingProblem problem = factory(seed).problem(Factory.Wording.PLAIN);
    Verdict plain = problem.check(problem.lotForLot());
    if (plain.isFeasible()) {
      assertNoClaimPasses(solve(problem), plain.objective());
    }
  }
}

package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.core.testing.Soak;
import io.forager.lotsizing.Factory.Wording;
import io.forager.lotsizing.internal.network.Network;
import java.util.Random;
import java.util.stream.LongStream;

/** Both solvers and the checker, against a plain MIP in exact arithmetic. */
class LotSizingSoakTest extends Soak {
  /** "Optimal" means to within 1e-6, and so does a rule that is kept. */
  private static final double TOLERANCE = 2e-6;

  /** The sizes at which the solvers change their method, in arcs. */
  private static final double[] SWITCHES = {300, 8000, 25_000, 60_000};

  private static final ExactMip.Range UNKNOWN =
      new ExactMip.Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private Random random;
  private Factory factory;
  private ExactMip.Range truth;

  @Override
  protected int instancesInTheBuild() {
    return 200;
  }

  /**
   * SCIP's bound lies above its own plan, in a fine and in a coarse unit of cost; and above the
   * best plan, beside a prohibitive lane or backlog cost, or a dear lot that is tiny beside the
   * demand.
   */
  @Override
  protected LongStream hardSeeds() {
    return LongStream.of(4189, 6333, 60788, 61378, 70468);
  }

  @Override
  protected void tryInstance(long seed) {
    random = new Random(new Random(seed).nextLong());
    factory = Factories.draw(random);
    truth = factory.isSmall() ? ExactModel.leastCost(factory) : UNKNOWN;
    SolveOptions options =
        SolveOptions.builder()
            .seed(seed)
            .evaluationLimit(factory.tame && factory.isSmall() ? 100 : 12)
            .build();
    boolean mipFirst = random.nextInt(3) == 0;
    double cost =
        solve(
            mipFirst ? LotSizingSolvers.mip() : LotSizingSolvers.standard(),
            Wording.PLAIN,
            options);
    if (random.nextInt(3) == 0 || !factory.isSmall()) {
      // Where the oracle has no plan, the first solver's is the one that no claim may pass.
      truth = Double.isFinite(truth.most()) ? truth : new ExactMip.Range(truth.least(), cost);
      solve(
          mipFirst ? LotSizingSolvers.standard() : LotSizingSolvers.mip(), otherWording(), options);
    }
  }

  /** Other ids, units and order and, now and then, idle products up to either side of a switch. */
  private Wording otherWording() {
    double arcsEach = Network.arcs(factory.problem(Wording.PLAIN).instance) / factory.products();
    double arcs = SWITCHES[random.nextInt(SWITCHES.length)] * (random.nextBoolean() ? 0.9 : 1.1);
    int idle =
        random.nextInt(10) == 0 && !factory.tame && arcsEach > 8 ? (int) (arcs / arcsEach) : 0;
    return new Wording("other ", factory.wholeUnits ? 1 : 0.25, 60, 0.01, true, idle);
  }

  /** Returns the cost of the plan, or infinity. */
  private double solve(
      Solver<LotSizingProblem, ProductionPlan> solver, Wording words, SolveOptions options) {
    LotSizingProblem problem = factory.problem(words);
    Result<ProductionPlan> result = solver.solve(problem, options);
    assertNothingWithdrawn(result);
    if (result.status() == Status.INFEASIBLE) {
      assertThat(truth.most()).as("the least cost of what was called infeasible").isInfinite();
    }
    if (factory.tame && truth.least() == truth.most() && !hasPartsInSteps()) {
      assertThat(result.status())
          .as("the status of an everyday problem")
          .isEqualTo(Double.isFinite(truth.most()) ? Status.OPTIMAL : Status.INFEASIBLE);
    }
    if (!result.hasSolution()) {
      return Double.POSITIVE_INFINITY;
    }
    Audit.Quantities plan = Audit.Quantities.of(factory, words, problem, result.solution());
    Audit audit = new Audit(factory, plan);
    assertThat(audit.faults).isEmpty();
    assertThat(result.objective() / words.money())
        .isCloseTo(audit.cost, within(TOLERANCE * Math.abs(audit.cost) + audit.doubt));
    double bound = result.bound().orElse(Double.NEGATIVE_INFINITY) / words.money();
    assertThat(bound)
        .as("the bound")
        .isLessThanOrEqualTo(
            truth.most() + TOLERANCE * Math.abs(truth.most()) + 1e-12 * Math.abs(audit.cost));
    if (words == Wording.PLAIN) {
      assertTheCheckerMissesNoGap(plan, problem);
    }
    return audit.cost;
  }

  /** The manual promises no proof where parts come in multiples or in whole units. */
  private boolean hasPartsInSteps() {
    return factory.hasParts()
        && factory.jobs.stream().anyMatch(job -> job.product > 0 && factory.step(job) > 0);
  }

  /** Leaves out or shrinks one lot or shipment. */
  private void assertTheCheckerMissesNoGap(Audit.Quantities plan, LotSizingProblem problem) {
    double[] row =
        factory.roads.isEmpty() || random.nextBoolean()
            ? plan.lots()[random.nextInt(factory.jobs.size())]
            : plan.shipments()[random.nextInt(factory.roads.size())];
    int period = random.nextInt(factory.periods);
    row[period] = random.nextBoolean() ? 0 : Math.max(0, row[period] - 5);
    if (problem.check(plan.toPlan(factory, problem)).isFeasible()) {
      assertThat(new Audit(factory, plan).faults).as("what the checker passed").isEmpty();
    }
  }
}

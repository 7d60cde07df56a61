package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SolverContractTest {
  abstract static class Checked extends SolverContract<LotSizingProblem, ProductionPlan> {
    @Override
    protected Verdict check(LotSizingProblem problem, ProductionPlan solution) {
      return problem.check(solution);
    }
  }

  @Nested
  class Standard extends Checked {
    @Override
    protected Solver<LotSizingProblem, ProductionPlan> solver() {
      return LotSizingSolvers.standard();
    }

    @Override
    protected LotSizingProblem problem() {
      return LotSizingExamples.multiPlant(2, 2, 3, 2).build();
    }

    @Override
    protected LotSizingProblem longProblem() {
      return LotSizingExamples.multiPlant(10, 3, 10, 1).build();
    }

    @Override
    protected long evaluations() {
      return 24;
    }
  }

  @Nested
  class SeveralLevels extends Standard {
    @Override
    protected LotSizingProblem problem() {
      return LotSizingExamples.factory(4, 2, 2, 5, 1).carryOver(true).build();
    }

    /** Large enough for the threads to share one schedule. */
    @Override
    protected LotSizingProblem longProblem() {
      return LotSizingExamples.factory(200, 4, 6, 16, 1).build();
    }

    @Test
    void threadsThatShareAScheduleChangeNothing() {
      SolveOptions.Builder options = SolveOptions.builder().evaluationLimit(5);

      assertThat(solver().solve(longProblem(), options.threads(2).build()).solution())
          .isEqualTo(solver().solve(longProblem(), options.threads(1).build()).solution());
    }
  }

  @Nested
  class Mip extends Checked {
    @Override
    protected Solver<LotSizingProblem, ProductionPlan> solver() {
      return LotSizingSolvers.mip();
    }

    @Override
    protected LotSizingProblem problem() {
      return LotSizingExamples.multiPlant(2, 2, 3, 2).build();
    }
  }

  @Nested
  class Paca extends Checked {
    @Override
    protected Solver<LotSizingProblem, ProductionPlan> solver() {
      return LotSizingSolvers.paca(ColonySettings.builder().iterations(200).build());
    }

    @Override
    protected LotSizingProblem problem() {
      return LotSizingExamples.paper();
    }
  }

  @Nested
  class Aca extends Paca {
    @Override
    protected Solver<LotSizingProblem, ProductionPlan> solver() {
      return LotSizingSolvers.aca(ColonySettings.builder().iterations(200).build());
    }
  }
}

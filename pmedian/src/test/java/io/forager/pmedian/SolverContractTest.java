package io.forager.pmedian;

import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;

class SolverContractTest {
  abstract static class OnTowns extends SolverContract<PMedianProblem, Placement> {
    @Override
    protected PMedianProblem problem() {
      return PMedianExamples.clustered(90, 3).facilities(7).build();
    }

    @Override
    protected Verdict check(PMedianProblem problem, Placement solution) {
      return problem.check(solution);
    }
  }

  @Nested
  class Standard extends OnTowns {
    @Override
    protected Solver<PMedianProblem, Placement> solver() {
      return PMedianSolvers.standard();
    }

    @Override
    protected PMedianProblem longProblem() {
      return PMedianExamples.clustered(3000, 3).facilities(40).build();
    }
  }

  @Nested
  class Capacitated extends OnTowns {
    @Override
    protected Solver<PMedianProblem, Placement> solver() {
      return PMedianSolvers.standard();
    }

    @Override
    protected PMedianProblem problem() {
      return PMedianExamples.clustered(30, 3).facilities(4).capacity(320).build();
    }

    @Override
    protected long evaluations() {
      return 30;
    }
  }

  @Nested
  class FuzzyGa extends OnTowns {
    @Override
    protected Solver<PMedianProblem, Placement> solver() {
      return PMedianSolvers.fuzzyGa();
    }
  }

  @Nested
  class PlainGa extends OnTowns {
    @Override
    protected Solver<PMedianProblem, Placement> solver() {
      return PMedianSolvers.plainGa();
    }
  }
}

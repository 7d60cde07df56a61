package io.forager.core.blackbox;

import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;

class BlackBoxContractTest {
  abstract static class OnTanks extends SolverContract<BlackBoxProblem, Point> {
    private final BlackBoxSolver solver;
    private final int objectives;

    OnTanks(BlackBoxSolver solver, int objectives) {
      this.solver = solver;
      this.objectives = objectives;
    }

    @Override
    protected Solver<BlackBoxProblem, Point> solver() {
      return solver;
    }

    @Override
    protected BlackBoxProblem problem() {
      BlackBoxProblem.Builder problem =
          Tanks.variables()
              .maximise("thrift", point -> -Tanks.cost(point))
              .atMost("stress", Tanks::stress, 1e5);
      if (objectives > 1) {
        problem.minimise("strain", Tanks::stress).maximise("size", point -> point.real("radius"));
      }
      return problem.build();
    }

    @Override
    protected Verdict check(BlackBoxProblem problem, Point solution) {
      return problem.check(solution);
    }
  }

  @Nested
  class Standard extends OnTanks {
    Standard() {
      super(BlackBoxSolvers.standard(), 1);
    }
  }

  @Nested
  class Cma extends OnTanks {
    Cma() {
      super(BlackBoxSolvers.cmaEs(), 1);
    }
  }

  @Nested
  class Shade extends OnTanks {
    Shade() {
      super(BlackBoxSolvers.lShade(), 1);
    }
  }

  @Nested
  class Nsga2 extends OnTanks {
    Nsga2() {
      super(BlackBoxSolvers.nsga2(), 3);
    }
  }

  @Nested
  class Nsga3 extends OnTanks {
    Nsga3() {
      super(BlackBoxSolvers.nsga3(), 3);
    }
  }
}

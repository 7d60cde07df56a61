package io.forager.routing;

import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;

class SolverContractTest {
  abstract static class InContinuousTime extends SolverContract<RoutingProblem, Schedule> {
    private final Solver<RoutingProblem, Schedule> solver;
    private final Goal goal;

    InContinuousTime(Solver<RoutingProblem, Schedule> solver, Goal goal) {
      this.solver = solver;
      this.goal = goal;
    }

    @Override
    protected Solver<RoutingProblem, Schedule> solver() {
      return solver;
    }

    @Override
    protected RoutingProblem problem() {
      return RoutingExamples.generated(5, 3, 1).goal(goal).build();
    }

    @Override
    protected Verdict check(RoutingProblem problem, Schedule solution) {
      return problem.check(solution);
    }
  }

  @Nested
  class Standard extends InContinuousTime {
    Standard() {
      super(RoutingSolvers.standard(), Goal.COST);
    }
  }

  @Nested
  class Fleet extends InContinuousTime {
    Fleet() {
      super(RoutingSolvers.standard(), Goal.FLEET);
    }
  }

  @Nested
  class CostPerUnit extends InContinuousTime {
    CostPerUnit() {
      super(RoutingSolvers.standard(), Goal.COST_PER_UNIT);
    }

    @Override
    protected RoutingProblem problem() {
      return RoutingExamples.heatingOil(8, 2, 7, 1).build();
    }
  }

  @Nested
  class RowEa extends InContinuousTime {
    RowEa() {
      super(RoutingSolvers.rowEa(), Goal.PAPER_FITNESS);
    }
  }

  @Nested
  class ColumnEa extends InContinuousTime {
    ColumnEa() {
      super(RoutingSolvers.columnEa(), Goal.PAPER_FITNESS);
    }
  }

  @Nested
  class HillClimber extends InContinuousTime {
    HillClimber() {
      super(RoutingSolvers.hillClimber(), Goal.RATIO);
    }
  }

  @Nested
  class BiasedRandom extends InContinuousTime {
    BiasedRandom() {
      super(RoutingSolvers.biasedRandom(), Goal.COST);
    }
  }

  @Nested
  class ByDay extends SolverContract<DailyRoutingProblem, Schedule> {
    @Override
    protected Solver<DailyRoutingProblem, Schedule> solver() {
      return DailyRoutingSolvers.standard();
    }

    @Override
    protected DailyRoutingProblem problem() {
      return DailyRoutingExamples.week(6, 2, 1).build();
    }

    @Override
    protected Verdict check(DailyRoutingProblem problem, Schedule solution) {
      return problem.check(solution);
    }
  }
}

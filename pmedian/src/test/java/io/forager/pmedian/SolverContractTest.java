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

  abstract static class OfGoal extends OnTowns {
    abstract PMedianProblem.Builder ask(PMedianProblem.Builder towns);

    @Override
    protected Solver<PMedianProblem, Placement> solver() {
      return PMedianSolvers.standard();
    }

    @Override
    protected PMedianProblem problem() {
      return ask(PMedianExamples.clustered(40, 3)).build();
    }

    @Override
    protected long evaluations() {
      return 40;
    }
  }

  @Nested
  class SplitCost extends OfGoal {
    @Override
    PMedianProblem.Builder ask(PMedianProblem.Builder towns) {
      return towns.fixedCost(20_000).capacity(300).split(true);
    }
  }

  @Nested
  class Cover extends OfGoal {
    @Override
    PMedianProblem.Builder ask(PMedianProblem.Builder towns) {
      return towns.goal(Goal.COVER).radius(80).facilities(4);
    }
  }

  @Nested
  class Fewest extends OfGoal {
    @Override
    PMedianProblem.Builder ask(PMedianProblem.Builder towns) {
      return towns.goal(Goal.FEWEST).radius(80).share(0.9);
    }
  }

  @Nested
  class Largest extends OfGoal {
    @Override
    PMedianProblem.Builder ask(PMedianProblem.Builder towns) {
      return towns.goal(Goal.LARGEST).facilities(4);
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

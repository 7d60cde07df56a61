package io.forager.knapsack;

import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;

class SolverContractTest {
  abstract static class Contract extends SolverContract<KnapsackProblem, Portfolio> {
    @Override
    protected Solver<KnapsackProblem, Portfolio> solver() {
      return KnapsackSolvers.standard();
    }

    @Override
    protected KnapsackProblem problem() {
      return Generated.severalBudgets(20, 3, 1).build();
    }

    @Override
    protected KnapsackProblem longProblem() {
      return Generated.severalBudgets(200, 10, 1).build();
    }

    @Override
    protected Verdict check(KnapsackProblem problem, Portfolio portfolio) {
      return problem.check(portfolio);
    }
  }

  @Nested
  class OneBudget extends Contract {
    @Override
    protected KnapsackProblem problem() {
      return Generated.hard(60, 100_000, 1);
    }

    @Override
    protected KnapsackProblem longProblem() {
      return Generated.hard(1000, 10_000_000_000L, 1);
    }
  }

  @Nested
  class SeveralBudgets extends Contract {}

  @Nested
  class WithRules extends Contract {
    @Override
    protected KnapsackProblem problem() {
      return super.problem().toBuilder().requires("i0", "i1").floor("year 0", 1000).build();
    }

    @Override
    protected KnapsackProblem longProblem() {
      return super.longProblem().toBuilder().floor("year 0", 1000).build();
    }
  }

  @Nested
  class Programme extends Contract {
    @Override
    protected KnapsackProblem problem() {
      return Generated.programme(5, 3, 1).build();
    }

    @Override
    protected KnapsackProblem longProblem() {
      return Generated.programme(100, 8, 1).build();
    }
  }

  @Nested
  class Genetic extends Contract {
    @Override
    protected Solver<KnapsackProblem, Portfolio> solver() {
      return KnapsackSolvers.genetic();
    }
  }

  @Nested
  class CpSat extends Contract {
    @Override
    protected Solver<KnapsackProblem, Portfolio> solver() {
      return KnapsackSolvers.cpSat();
    }
  }
}

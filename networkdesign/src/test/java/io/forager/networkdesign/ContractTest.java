package io.forager.networkdesign;

import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
  private static final GeneticSettings SHORT =
      GeneticSettings.builder().populationSize(20).generations(30).build();

  abstract static class Assignment extends SolverContract<AssignmentProblem, Flows> {
    @Override
    protected AssignmentProblem problem() {
      return RandomNetworks.of(3, 20).build();
    }

    @Override
    protected Verdict check(AssignmentProblem problem, Flows flows) {
      return problem.check(flows);
    }
  }

  abstract static class Designing extends SolverContract<DesignProblem, Design> {
    @Override
    protected DesignProblem problem() {
      return NetworkExamples.paper();
    }

    @Override
    protected Verdict check(DesignProblem problem, Design design) {
      return problem.check(design);
    }
  }

  @Nested
  class Projection extends Assignment {
    @Override
    protected Solver<AssignmentProblem, Flows> solver() {
      return AssignmentSolvers.standard();
    }
  }

  @Nested
  class Plain extends Assignment {
    @Override
    protected Solver<AssignmentProblem, Flows> solver() {
      return AssignmentSolvers.frankWolfe();
    }
  }

  @Nested
  class Conjugate extends Assignment {
    @Override
    protected Solver<AssignmentProblem, Flows> solver() {
      return AssignmentSolvers.conjugate();
    }
  }

  @Nested
  class Biconjugate extends Assignment {
    @Override
    protected Solver<AssignmentProblem, Flows> solver() {
      return AssignmentSolvers.biconjugate();
    }
  }

  @Nested
  class Gradient extends Designing {
    @Override
    protected Solver<DesignProblem, Design> solver() {
      return DesignSolvers.standard();
    }
  }

  @Nested
  class GradientOnABudget extends Gradient {
    @Override
    protected DesignProblem problem() {
      return NetworkExamples.paper().toBuilder().budget(8).build();
    }
  }

  @Nested
  class Projects extends Gradient {
    @Override
    protected DesignProblem problem() {
      return ProjectsTest.widenings(14).budget(20).build();
    }
  }

  @Nested
  class Diploid extends Designing {
    @Override
    protected Solver<DesignProblem, Design> solver() {
      return DesignSolvers.diploid(SHORT);
    }
  }

  @Nested
  class Simple extends Designing {
    @Override
    protected Solver<DesignProblem, Design> solver() {
      return DesignSolvers.simpleGa(SHORT);
    }
  }

  @Nested
  class Statistical extends Designing {
    @Override
    protected Solver<DesignProblem, Design> solver() {
      return DesignSolvers.statisticalGa(SHORT);
    }
  }
}

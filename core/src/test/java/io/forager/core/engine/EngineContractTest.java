package io.forager.core.engine;

import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;

class EngineContractTest {
  private static final Bits BITS = Bits.of(60);

  abstract static class OnOneMax extends SolverContract<Objective<BitString>, BitString> {
    @Override
    protected Objective<BitString> problem() {
      return Objective.maximise(BitString::count);
    }

    @Override
    protected Verdict check(Objective<BitString> problem, BitString solution) {
      return Verdict.of(solution.count());
    }
  }

  @Nested
  class Generational extends OnOneMax {
    @Override
    protected Solver<Objective<BitString>, BitString> solver() {
      return GeneticAlgorithm.builder(BITS)
          .populationSize(21)
          .crossover(BITS.uniform(), 0.9)
          .mutation(BITS.flip(), 0.02)
          .localSearch((bits, random, timeIsUp) -> bits.set(random.nextInt(60), true), 0.2)
          .filtration(10, 0.1)
          .build();
    }
  }

  @Nested
  class Steady extends OnOneMax {
    @Override
    protected Solver<Objective<BitString>, BitString> solver() {
      return SteadyState.builder(BITS)
          .batchSize(4)
          .crossover(BITS.onePoint(), 1)
          .mutation(BITS.flip(), 0.02)
          .distinct()
          .build();
    }
  }

  @Nested
  class HillClimber extends OnOneMax {
    @Override
    protected Solver<Objective<BitString>, BitString> solver() {
      return MutationSearch.hillClimber(BITS, BITS.flip(), 0.02);
    }
  }

  @Nested
  class BiasedRandom extends OnOneMax {
    @Override
    protected Solver<Objective<BitString>, BitString> solver() {
      return MutationSearch.biasedRandom(BITS, BITS.flip(), 0.2);
    }
  }

  @Nested
  class Colony extends OnOneMax {
    @Override
    protected Solver<Objective<BitString>, BitString> solver() {
      return AntColony.builder(new BitTrail(60)).ants(6, 2).pheromoneBounds(0.02, 1).build();
    }
  }

  @Nested
  class MaxMinColony extends OnOneMax {
    @Override
    protected Solver<Objective<BitString>, BitString> solver() {
      return AntColony.builder(new BitTrail(60)).ants(4, 0).build();
    }
  }

  @Nested
  class Pareto extends OnOneMax {
    @Override
    protected Objective<BitString> problem() {
      return super.problem().andMinimise(bits -> bits.count() % 7);
    }

    @Override
    protected Solver<Objective<BitString>, BitString> solver() {
      return ParetoSearch.builder(BITS).populationSize(15).build();
    }
  }
}

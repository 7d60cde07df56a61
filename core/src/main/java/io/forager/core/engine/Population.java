package io.forager.core.engine;

import io.forager.core.genome.Encoding;
import java.util.List;

/**
 * A population as operators and hooks see it: ranked, best first, and to be read only. A cost is
 * the objective, negated when maximising, so lower is always better; an infeasible member's is
 * infinite.
 *
 * @param <G> the genome
 */
public final class Population<G> {
  final List<Individual<G>> members;
  long generation;
  private final Ranker<G> ranker = new Ranker<>();

  Population(List<Individual<G>> members) {
    this.members = members;
  }

  /** The number of members. */
  public int size() {
    return members.size();
  }

  /** The genome at a rank; 0 is the best. The engine reuses it, so copy what you keep. */
  public G genome(int rank) {
    return members.get(rank).genome;
  }

  /** The cost at a rank. */
  public double cost(int rank) {
    return members.get(rank).cost;
  }

  /** By how much the member at a rank breaks the constraints; 0 if it is feasible. */
  public double violation(int rank) {
    return members.get(rank).violation;
  }

  /** The generation being bred from this population, counted from 1. */
  public long generation() {
    return generation;
  }

  void rank() {
    ranker.sort(members);
  }

  /** Whether one of the first {@code ranks} members is the same solution. Copies cost the same. */
  boolean holdsCopy(Individual<G> individual, int ranks, Encoding<G> encoding) {
    for (int rank = ranks - 1; rank >= 0 && cost(rank) >= individual.cost; rank--) {
      if (cost(rank) == individual.cost && encoding.same(genome(rank), individual.genome)) {
        return true;
      }
    }
    return false;
  }
}

package io.forager.core.engine;

import org.jspecify.annotations.Nullable;

/**
 * The MAX-MIN ant system (Stützle and Hoos 2000), on a scale where the upper bound is 1. One
 * solution lays what evaporates, the lower bound keeps every choice possible, and a colony that has
 * settled starts afresh.
 */
final class MaxMin<G> {
  /**
   * The chance that an ant of a settled colony builds exactly its best solution, were all its links
   * the most visible. Many are not, so the true chance is far lower.
   */
  private static final double CHANCE_OF_BEST = 0.5;

  /** A local search undoes small deviations, so with one the ants must stray further. */
  private static final double CHANCE_OF_BEST_WITH_SEARCH = 0.005;

  /** In so many lifetimes of the pheromone without a gain, the colony has settled. */
  private static final double IDLE_LIFETIMES = 30;

  /**
   * After so many lifetimes, the best since the restart has taken over from the iteration's best.
   */
  private static final double EXPLORING_LIFETIMES = 15;

  /** At first the best since the restart lays once in so many iterations. */
  private static final int LONGEST_PERIOD = 25;

  /** However fast pheromone fades, a colony gets this many iterations to gain again. */
  private static final double FEWEST_IDLE_ITERATIONS = 100;

  private final Trail<G> trail;
  private final Pheromone pheromone;
  private final double evaporation;
  private final double chanceOfBest;
  private @Nullable Individual<G> sinceRestart;
  private long age;
  private long idle;

  MaxMin(Trail<G> trail, Pheromone pheromone, double evaporation, boolean searches) {
    this.trail = trail;
    this.pheromone = pheromone;
    this.evaporation = evaporation;
    chanceOfBest = searches ? CHANCE_OF_BEST_WITH_SEARCH : CHANCE_OF_BEST;
  }

  /**
   * Sets the lower bound from how many decisions an ant makes, and among how many options. Unlike
   * the paper we count options by their visibility, since those that are hardly seen are hardly
   * tried.
   */
  void calibrate(double decisions, double options) {
    double keeping = Math.pow(chanceOfBest, 1 / Math.max(1, decisions));
    // With few decisions the formula would leave the pheromone no say at all.
    pheromone.setFloor(Math.min(0.25, (1 - keeping) / (Math.max(1, options - 1) * keeping)));
  }

  /** Lays pheromone after an iteration with this best solution, or starts afresh. */
  void reinforce(Individual<G> leader) {
    age++;
    idle++;
    if (leader.violation < Double.POSITIVE_INFINITY
        && (sinceRestart == null || leader.beats(sinceRestart))) {
      sinceRestart = leader.copy(trail::copy);
      idle = 0;
    }
    if (idle > Math.max(FEWEST_IDLE_ITERATIONS, IDLE_LIFETIMES / evaporation)) {
      pheromone.reset();
      sinceRestart = null;
      age = 0;
    } else if (sinceRestart != null) {
      double exploring = Math.max(0, 1 - age * evaporation / EXPLORING_LIFETIMES);
      long period = 1 + (long) (LONGEST_PERIOD * exploring * exploring);
      boolean elder = age % period == 0 || leader.violation == Double.POSITIVE_INFINITY;
      pheromone.deposit(trail, elder ? sinceRestart.genome : leader.genome, evaporation);
    }
  }
}

package io.forager.core.engine;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.Sense;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The colony's loop: build, improve, evaluate, evaporate, deposit. */
final class ColonyRun<G> extends Run<G> {
  private final AntColony<G> colony;
  private final Sense sense;
  private final List<G> starts;
  private final Pheromone pheromone;
  private final List<Ant> ants = new ArrayList<>();
  private final List<@Nullable Individual<G>> slots = new ArrayList<>();
  private final List<Individual<G>> built = new ArrayList<>();
  private final ParallelLoop buildLoop;
  private final IntConsumer buildOne = this::build;

  ColonyRun(
      AntColony<G> colony, Objective<G> objective, List<G> starts, Search<?> search, long stream) {
    super(objective, search, stream, colony.effort, colony.improvement, colony.trail::copy);
    this.colony = colony;
    this.starts = starts.stream().map(colony.trail::copy).toList();
    sense = objective.sense();
    pheromone = new Pheromone(colony.trail, colony.rule);
    buildLoop = search.parallelLoop();
    for (int ant = 0; ant < colony.guidedAnts + colony.randomAnts; ant++) {
      ants.add(new Ant(pheromone, ant < colony.guidedAnts));
      slots.add(null);
    }
  }

  @Override
  void begin() {
    if (!starts.isEmpty()) {
      starts.forEach(start -> built.add(new Individual<>(start)));
      assessor.assess(built);
      deposit();
    }
  }

  @Override
  void advance() {
    int marching = (int) Math.min(ants.size(), search.evaluationsLeft());
    for (int ant = 0; ant < marching; ant++) {
      ants.get(ant).random.reseed(random.nextLong());
    }
    buildLoop.run(marching, buildOne);
    built.clear();
    for (int ant = 0; ant < marching; ant++) {
      Individual<G> solution = slots.get(ant);
      if (solution != null) {
        built.add(solution);
      }
    }
    assessor.assess(built);
    pheromone.evaporate();
    deposit();
  }

  private void build(int ant) {
    if (ant > 0 && search.timeIsUp()) {
      return;
    }
    Individual<G> solution = slots.get(ant);
    if (solution == null) {
      solution = new Individual<>(colony.trail.build(ants.get(ant)));
      slots.set(ant, solution);
    } else {
      solution.genome = colony.trail.buildInto(ants.get(ant), solution.genome);
    }
    solution.markChanged();
    solution.dueForLocalSearch = true;
  }

  private void deposit() {
    Individual<G> leader = built.get(0);
    for (int ant = 0; ant < built.size(); ant++) {
      Individual<G> solution = built.get(ant);
      leader = solution.cost < leader.cost ? solution : leader;
      if (colony.depositors == AntColony.Depositors.ALL) {
        lay(solution.genome, solution.cost);
      }
    }
    if (colony.depositors == AntColony.Depositors.ITERATION_BEST) {
      lay(leader.genome, leader.cost);
    } else if (colony.depositors == AntColony.Depositors.BEST_SO_FAR) {
      lay(assessor.best(), assessor.bestCost());
    }
    pheromone.settle();
  }

  private void lay(@Nullable G solution, double cost) {
    if (solution != null && cost < Double.POSITIVE_INFINITY) {
      pheromone.deposit(colony.trail, solution, colony.deposit.applyAsDouble(sense.cost(cost)));
    }
  }
}

package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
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
  private final @Nullable MaxMin<G> maxMin;
  private final List<Ant> ants = new ArrayList<>();
  private final List<@Nullable Individual<G>> slots = new ArrayList<>();
  private final List<Individual<G>> built = new ArrayList<>();
  private final ParallelLoop buildLoop;
  private final IntConsumer buildOne = this::build;

  ColonyRun(
      AntColony<G> colony, Objective<G> objective, List<G> starts, Search<?> search, long stream) {
    super(objective, search, stream, colony.effort, colony.improvement, colony.trail::copy);
    this.colony = colony;
    starts.forEach(start -> requireValid(colony.trail, start));
    this.starts = starts.stream().map(colony.trail::copy).toList();
    sense = objective.sense();
    pheromone = new Pheromone(colony.trail, colony.rule);
    maxMin =
        colony.maxMin
            ? new MaxMin<>(
                colony.trail,
                pheromone,
                colony.rule.evaporation(),
                colony.improvement.localSearch() != null)
            : null;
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
      ants.get(ant).counting = maxMin != null && iteration() == 1;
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
    if (maxMin != null && iteration() == 1) {
      calibrate(maxMin);
    }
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

  private void calibrate(MaxMin<G> rule) {
    double decisions = ants.stream().mapToLong(ant -> ant.decisions).sum();
    if (decisions > 0) {
      rule.calibrate(
          decisions / built.size(),
          ants.stream().mapToDouble(ant -> ant.options).sum() / decisions);
      return;
    }
    // This trail reads the pheromone itself, so a component marked stands for a decision.
    int[] marks = {0};
    colony.trail.mark(built.get(0).genome, (component, share) -> marks[0]++);
    rule.calibrate(marks[0], (double) colony.trail.components() / Math.max(1, marks[0]));
  }

  private void deposit() {
    Individual<G> leader = built.get(0);
    for (int ant = 1; ant < built.size(); ant++) {
      leader = built.get(ant).beats(leader) ? built.get(ant) : leader;
    }
    if (maxMin != null) {
      maxMin.reinforce(leader);
    } else if (colony.depositors == AntColony.Depositors.ALL) {
      for (int ant = 0; ant < built.size(); ant++) {
        lay(built.get(ant).genome, built.get(ant).cost);
      }
    } else if (colony.depositors == AntColony.Depositors.ITERATION_BEST) {
      lay(leader.genome, leader.cost);
    } else {
      lay(assessor.best(), assessor.bestCost());
    }
    pheromone.settle();
  }

  private void lay(@Nullable G solution, double cost) {
    if (solution != null && cost < Double.POSITIVE_INFINITY) {
      pheromone.deposit(colony.trail, solution, colony.deposit.applyAsDouble(sense.cost(cost)));
    }
  }

  private static <G> void requireValid(Trail<G> trail, G start) {
    trail.validate(start);
    int last = trail.components() - 1;
    try {
      trail.mark(
          start,
          (component, share) ->
              Require.between("a component of the starting solution", component, 0, last));
    } catch (IndexOutOfBoundsException e) {
      throw new InputException(
          "the starting solution "
              + Words.quote(Assessor.show(start))
              + " does not fit the trail ("
              + e.getMessage()
              + "); give one that an ant could build",
          e);
    }
  }
}

package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.internal.front.Layers;
import io.forager.core.internal.front.Thinning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The loop of NSGA-II and NSGA-III. Members stand layer by layer, and the infeasible last. */
final class ParetoRun<G> extends Run<G> {
  private static final int UNASKED_GENERATIONS = 250;

  private final ParetoSearch<G> engine;
  private final int goals;
  private final Thinning thinning;
  private final List<Individual<G>> members;
  private final List<Individual<G>> children;

  /** The second child of the last pair when the population size is odd. */
  private final Individual<G> discarded;

  /** The layer of each member; every infeasible one has its own. */
  private final int[] standings;

  private int frontSize;

  ParetoRun(
      ParetoSearch<G> engine,
      Objective<G> objective,
      List<G> starts,
      Search<?> search,
      long stream) {
    super(objective, search, stream, effort(search), engine.improvement, engine.encoding::copy);
    this.engine = engine;
    goals = objective.senses.size();
    thinning = engine.thinning(goals, random);
    members = Individual.founders(engine.populationSize, starts, engine.encoding, random);
    children = Individual.spares(members.size(), members.get(0).genome, engine.encoding);
    discarded = members.get(0).copy(engine.encoding::copy);
    standings = new int[members.size()];
  }

  private static Effort effort(Search<?> search) {
    return new Effort(
        search.isLimited() ? Effort.UNLIMITED : UNASKED_GENERATIONS,
        Effort.UNLIMITED,
        Effort.UNLIMITED);
  }

  @Override
  void begin() {
    assessor.assess(members);
    children.forEach(Individual::ruleOut);
    survive();
  }

  @Override
  void advance() {
    for (int place = 0; place < children.size(); place += 2) {
      Individual<G> first = children.get(place);
      Individual<G> second = place + 1 < children.size() ? children.get(place + 1) : discarded;
      first.become(tournament(), engine.encoding);
      second.become(tournament(), engine.encoding);
      engine.variation.cross(first, second, random);
      engine.variation.mutate(first, random);
      engine.variation.mutate(second, random);
    }
    assessor.assess(children);
    if (search.options().stagnation().isPresent()
        && children.stream().anyMatch(this::advancesFront)) {
      search.noteProgress();
    }
    survive();
  }

  @Override
  List<Individual<G>> undominated() {
    return members.subList(0, frontSize).stream()
        .sorted((one, other) -> Arrays.compare(one.figures, other.figures))
        .toList();
  }

  @Override
  boolean weighsSeveralObjectives() {
    return true;
  }

  private Individual<G> tournament() {
    int one = random.nextInt(members.size());
    int other = random.nextInt(members.size());
    return members.get(standings[other] < standings[one] ? other : one);
  }

  private boolean advancesFront(Individual<G> child) {
    List<Individual<G>> front = members.subList(0, frontSize);
    if (child.violation > 0
        || front.stream().anyMatch(member -> Layers.covers(member.figures, child.figures, goals))) {
      return false;
    }
    return frontSize < members.size()
        || front.stream().anyMatch(member -> Layers.covers(child.figures, member.figures, goals))
        || IntStream.range(0, goals)
            .anyMatch(
                goal ->
                    front.stream().allMatch(member -> child.figures[goal] < member.figures[goal]));
  }

  /** Leaves the survivors in {@code members}, and the others in {@code children} for reuse. */
  private void survive() {
    List<Individual<G>> feasible = new ArrayList<>(2 * members.size());
    List<Individual<G>> infeasible = new ArrayList<>();
    for (List<Individual<G>> group : List.of(members, children)) {
      group.forEach(
          individual -> (individual.violation == 0 ? feasible : infeasible).add(individual));
      group.clear();
    }
    admit(feasible);
    infeasible.sort(Comparator.comparingDouble(individual -> individual.violation));
    for (Individual<G> individual : infeasible) {
      if (members.size() < standings.length) {
        standings[members.size()] = members.size();
        members.add(individual);
      } else {
        children.add(individual);
      }
    }
  }

  private void admit(List<Individual<G>> feasible) {
    double[][] costs = new double[feasible.size()][];
    Arrays.setAll(costs, index -> feasible.get(index).figures);
    int[] kept = new int[standings.length];
    boolean[] survives = new boolean[costs.length];
    List<int[]> layers = Layers.of(costs, goals);
    frontSize = layers.isEmpty() ? 0 : Math.min(layers.get(0).length, standings.length);
    for (int depth = 0; depth < layers.size() && members.size() < standings.length; depth++) {
      int room = standings.length - members.size();
      int[] layer = layers.get(depth);
      if (layer.length > room) {
        layer = thinning.choose(costs, Arrays.copyOf(kept, members.size()), layer, room);
      }
      for (int index : layer) {
        kept[members.size()] = index;
        standings[members.size()] = depth;
        survives[index] = true;
        members.add(feasible.get(index));
      }
    }
    for (int index = 0; index < survives.length; index++) {
      if (!survives[index]) {
        children.add(feasible.get(index));
      }
    }
  }
}

package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.internal.numeric.Box;
import io.forager.core.internal.numeric.Candidate;
import io.forager.core.internal.numeric.Portfolio;
import java.util.ArrayList;
import java.util.List;

/** Has the candidates of a {@link Portfolio} assessed, one generation in each step. */
final class RealRun extends Run<double[]> {
  private static final Effort ENDLESS =
      new Effort(Effort.UNLIMITED, Effort.UNLIMITED, Effort.UNLIMITED);
  private static final long UNASKED_EVALUATIONS_PER_GENE = 3000;

  private final Box box;
  private final Portfolio portfolio;
  private final List<Individual<double[]>> starts;
  private final List<Individual<double[]>> generation = new ArrayList<>();
  private final ViolationScale violationScale;
  private long evaluationsLeft = Long.MAX_VALUE;

  RealRun(
      RealSearch engine,
      Objective<double[]> objective,
      List<double[]> starts,
      Search<?> search,
      long stream) {
    super(
        objective,
        search,
        stream,
        ENDLESS,
        new Assessor.Improvement<>(null, null),
        double[]::clone);
    this.starts = Individual.founders(starts.size(), starts, engine.reals, random);
    box = new Box(engine.reals);
    if (!search.isLimited()) {
      evaluationsLeft = UNASKED_EVALUATIONS_PER_GENE * box.size();
    } else if (search.options().evaluationLimit().isPresent()) {
      evaluationsLeft = search.evaluationsLeft();
    }
    violationScale = new ViolationScale(objective.constraints.size());
    portfolio = new Portfolio(box, engine.mix, evaluationsLeft, random);
  }

  @Override
  void begin() {
    if (starts.isEmpty()) {
      advance();
      return;
    }
    evaluationsLeft -= assessor.assess(starts);
    Individual<double[]> leader = assessor.leader();
    portfolio.startAt((leader == null ? starts.get(0) : leader).genome);
  }

  @Override
  void advance() {
    List<Candidate> candidates = portfolio.ask();
    generation.clear();
    for (Candidate candidate : candidates) {
      generation.add(new Individual<>(box.round(candidate.position)));
    }
    evaluationsLeft -= assessor.assess(generation);
    violationScale.learnFrom(generation);
    for (int index = 0; index < candidates.size(); index++) {
      Individual<double[]> individual = generation.get(index);
      candidates.get(index).score(individual.uncheckedCost(), violationScale.weigh(individual));
    }
    portfolio.tell();
  }

  @Override
  boolean hasEnded() {
    return evaluationsLeft <= 0;
  }
}

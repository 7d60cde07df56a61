package io.forager.core.engine;

import io.forager.core.Search;
import java.util.List;

/** The loop of the hill-climber and of biased random search. */
final class MutationRun<G> extends Run<G> {
  private final MutationSearch<G> engine;
  private final List<Individual<G>> current;
  private final List<Individual<G>> mutant;

  MutationRun(
      MutationSearch<G> engine,
      Objective<G> objective,
      List<G> starts,
      Search<?> search,
      long stream) {
    super(
        objective,
        search,
        stream,
        engine.effort,
        new Assessor.Improvement<>(null, null),
        engine.encoding::copy);
    this.engine = engine;
    current = Individual.founders(1, starts, engine.encoding, random);
    mutant = Individual.spares(1, current.get(0).genome, engine.encoding);
  }

  @Override
  void begin() {
    assessor.assess(current);
  }

  @Override
  void advance() {
    Individual<G> trial = mutant.get(0);
    trial.become(current.get(0), engine.encoding);
    engine.variation.mutate(trial, random);
    trial.markChanged();
    assessor.assess(mutant);
    if (engine.climbs && !current.get(0).beats(trial)) {
      mutant.set(0, current.set(0, trial));
    }
  }
}

package io.forager.core.engine;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Adds one figure of its own, at a place, to those that an inner objective's evaluator gives. */
record ExtendedBatch<G>(
    Batch<G> batch, Objective<G> inner, int place, ToDoubleFunction<? super G> figure)
    implements Batch<G> {
  @Override
  public int size() {
    return batch.size();
  }

  @Override
  public G genome(int index) {
    return batch.genome(index);
  }

  @Override
  public long seed(int index) {
    return batch.seed(index);
  }

  @Override
  public void score(int index, double objective) {
    scoreAll(index, new double[] {objective});
  }

  @Override
  public void scoreAll(int index, double[] figures) {
    inner.requireFigures(figures.length);
    double[] extended = Arrays.copyOf(figures, figures.length + 1);
    System.arraycopy(figures, place, extended, place + 1, figures.length - place);
    extended[place] = figure.applyAsDouble(genome(index));
    batch.scoreAll(index, extended);
  }

  @Override
  public boolean timeIsUp() {
    return batch.timeIsUp();
  }
}

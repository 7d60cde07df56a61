package io.forager.routing.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws one of some choices, each with its own weight. */
public final class Odds<T> {
  private final List<T> choices = new ArrayList<>();
  private double[] bounds = {};

  /** Adds a choice. */
  public Odds<T> with(double weight, T choice) {
    double before = bounds.length == 0 ? 0 : bounds[bounds.length - 1];
    choices.add(choice);
    bounds = Arrays.copyOf(bounds, choices.size());
    bounds[bounds.length - 1] = before + weight;
    return this;
  }

  /** One of the choices. */
  public T draw(RandomGenerator random) {
    double draw = random.nextDouble() * bounds[bounds.length - 1];
    int choice = 0;
    while (choice + 1 < bounds.length && draw >= bounds[choice]) {
      choice++;
    }
    return choices.get(choice);
  }
}

package io.forager.core.study;

import java.util.List;
import java.util.function.Consumer;

/** Runs a study's trials somewhere, by calling {@link Study#trial} on an equal study. */
@FunctionalInterface
public interface TrialRunner {
  /**
   * Runs the trials with these indices and hands over each as it ends, from any thread and in any
   * order. A trial handed over twice counts once.
   */
  void run(List<Integer> pending, Consumer<Trial> finished);
}

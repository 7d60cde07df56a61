package io.forager.knapsack.internal.model;

/** Something that every plan must keep: a budget's ceiling or floor, or a rule. */
public sealed interface Limit permits Budget, Rule {
  /** Whether a set of items keeps it, in exact arithmetic. */
  boolean isKeptBy(boolean[] chosen);

  /** The limit in the user's words. */
  String describe();
}

package io.forager.lotsizing.internal.search;

/**
 * One way of working on a problem. The default solver gives each that suits a turn in every round.
 */
interface Method {
  /** Does what gives a first plan or bound soonest. */
  void start();

  /** Takes a turn. Later rounds are longer. */
  void round(int round);
}

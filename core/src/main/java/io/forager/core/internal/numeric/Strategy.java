package io.forager.core.internal.numeric;

import java.util.List;

/** One attempt of one method, from its first generation until it has nothing more to learn. */
interface Strategy {
  /** The next generation, to be scored. */
  List<Candidate> ask();

  /** Learns from the scores of the generation last asked for. */
  void tell();

  /** Whether the attempt has converged or spent its budget. */
  boolean hasEnded();
}

package io.forager.networkdesign.internal.design;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.model.Network;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A link that may be widened within bounds, at a price for each unit of expansion or its square.
 *
 * @param isImplied whether it is only the other direction of a two-way road that was offered
 */
public record Candidate(String link, double price, double least, double most, boolean isImplied) {
  /** Checks every figure. */
  public Candidate {
    Require.nonNegative("the price d of link " + link, price);
    Require.nonNegative("y_min of link " + link, least);
    Require.finite("y_max of link " + link, most);
    if (most < least) {
      throw new InputException(
          "y_max of link "
              + link
              + " is "
              + Words.number(most)
              + "; give at least its y_min, "
              + Words.number(least));
    }
  }

  /** A link that was named itself. */
  public Candidate(String link, double price, double least, double most) {
    this(link, price, least, most, false);
  }

  /** The same offer for the other direction of its road. */
  public Candidate implying(String reverse) {
    return new Candidate(reverse, price, least, most, true);
  }

  /** Leaves out each implied candidate whose link was also named itself. */
  public static List<Candidate> withoutOverruled(List<Candidate> candidates, Network network) {
    Set<Integer> named =
        candidates.stream()
            .filter(candidate -> !candidate.isImplied)
            .map(candidate -> network.link(candidate.link))
            .collect(Collectors.toSet());
    return candidates.stream()
        .filter(candidate -> !candidate.isImplied || !named.contains(network.link(candidate.link)))
        .toList();
  }
}

package io.forager.networkdesign;

import io.forager.core.internal.check.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The capacity added to each link. Immutable. */
public final class Design {
  private final double[] expansions;

  private Design(double[] expansions) {
    this.expansions = expansions;
  }

  /** A design with an expansion for every link of the network, in input order. */
  public static Design of(double... expansions) {
    return new Design(
        Arrays.stream(expansions).map(value -> Require.finite("an expansion", value)).toArray());
  }

  /** The capacity added to a link, counted from 0 in input order. */
  public double expansion(int link) {
    return expansions[link];
  }

  /** The capacity added to each link. */
  public double[] expansions() {
    return expansions.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design && Arrays.equals(expansions, design.expansions);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(expansions);
  }

  @Override
  public String toString() {
    return Arrays.toString(expansions);
  }
}

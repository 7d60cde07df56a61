package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle class as it was given.
 *
 * @param tollWeight null where the problem's own weight holds
 */
public record Fleet(
    String name, double carEquivalents, @Nullable Double tollWeight, List<String> bannedLinks) {
  /** The class of demand that names none. */
  public static final String DEFAULT_NAME = "car";

  /** Checks every figure. */
  public Fleet {
    Require.positive("the car equivalents of class " + name, carEquivalents);
    if (tollWeight != null) {
      Require.nonNegative("the toll weight of class " + name, tollWeight);
    }
    bannedLinks = List.copyOf(bannedLinks);
  }

  /** A class of cars that may go anywhere. */
  public static Fleet plain(String name) {
    return new Fleet(name, 1, null, List.of());
  }
}

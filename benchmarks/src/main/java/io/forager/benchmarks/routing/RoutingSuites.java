package io.forager.benchmarks.routing;

import io.forager.benchmarks.frame.Suite;
import java.util.List;

/** This package's suites. */
public final class RoutingSuites {
  private RoutingSuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return List.of();
  }
}

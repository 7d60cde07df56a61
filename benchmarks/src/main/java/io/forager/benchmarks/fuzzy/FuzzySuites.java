package io.forager.benchmarks.fuzzy;

import io.forager.benchmarks.frame.Suite;
import java.util.List;

/** This package's suites. */
public final class FuzzySuites {
  private FuzzySuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return List.of();
  }
}

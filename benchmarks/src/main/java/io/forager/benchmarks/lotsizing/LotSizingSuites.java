package io.forager.benchmarks.lotsizing;

import io.forager.benchmarks.frame.Suite;
import java.util.List;

/** This package's suites. */
public final class LotSizingSuites {
  private LotSizingSuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return List.of();
  }
}

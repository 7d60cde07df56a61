package io.forager.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Tries a module on generated instances, and counts those on which it claims something false. The
 * build tries a few hundred; {@code benchmarks/run soak} sets {@code forager.soak} for more, and
 * {@code forager.soak.first} names the first seed, so that one failure can be repeated alone.
 */
public abstract class Soak {
  private static final int MOST_SHOWN = 5;

  /** Makes this seed's instance, solves it, and asserts all that the result claims. */
  protected abstract void tryInstance(long seed) throws Exception;

  /** How many instances every build tries. */
  protected int instancesInTheBuild() {
    return 300;
  }

  /** Seeds beyond those of the build that have each shown a fault, and so are always tried. */
  protected LongStream hardSeeds() {
    return LongStream.empty();
  }

  /** Fails if the search had to withdraw a bound or a plan, which a user only hears of. */
  public static void assertNothingWithdrawn(Result<?> result) {
    assertThat(result.warnings()).noneMatch(warning -> warning.endsWith("report this"));
  }

  @Test
  void noClaimIsFalse() {
    int instances = Integer.getInteger("forager.soak", instancesInTheBuild());
    long first = Long.getLong("forager.soak.first", 0);
    long[] seeds =
        LongStream.concat(LongStream.range(first, first + instances), hardSeeds())
            .distinct()
            .toArray();
    List<AssertionError> falseClaims = new ArrayList<>();
    for (long seed : seeds) {
      try {
        tryInstance(seed);
      } catch (Exception | AssertionError fault) {
        falseClaims.add(new AssertionError("seed " + seed + ": " + fault, fault));
      }
    }
    String tally =
        "%s: %d instances, %d false claims"
            .formatted(getClass().getSimpleName(), seeds.length, falseClaims.size());
    System.out.println(tally);
    if (!falseClaims.isEmpty()) {
      AssertionError failure = new AssertionError(tally, falseClaims.get(0));
      falseClaims.stream().skip(1).limit(MOST_SHOWN - 1).forEach(failure::addSuppressed);
      throw failure;
    }
  }
}

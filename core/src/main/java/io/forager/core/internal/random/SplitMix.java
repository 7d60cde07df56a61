package io.forager.core.internal.random;

import java.util.random.RandomGenerator;

/**
 * The SplitMix64 generator (Steele, Lea and Flood 2014). Unlike the JDK's it can be reseeded, so a
 * loop can move from stream to stream without allocating.
 */
public final class SplitMix implements RandomGenerator {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  /** Starts the stream of this seed. */
  public SplitMix(long seed) {
    state = seed;
  }

  /** The seed of the stream that belongs to one slot of one iteration. */
  public static long derive(long seed, long iteration, long slot) {
    return mix(mix(mix(seed + GOLDEN_GAMMA) + iteration * GOLDEN_GAMMA) + slot * GOLDEN_GAMMA);
  }

  /** Scrambles the bits of a number; also a good hash. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Moves to the start of another stream. */
  public void reseed(long seed) {
    state = seed;
  }

  @Override
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Multiplies where the default divides; the bias is below bound / 2^63. */
  @Override
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive: " + bound);
    }
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }
}

package io.forager.core.genome;

import io.forager.core.internal.check.Require;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Bit strings of one length. */
public final class Bits implements Encoding<BitString> {
  private final int length;

  private Bits(int length) {
    this.length = length;
  }

  /** Strings of this many bits. */
  public static Bits of(int length) {
    return new Bits(Require.atLeast("number of bits", length, 1));
  }

  /** Exchanges the tails behind a cut drawn uniformly between two bits. */
  public Crossover<BitString> onePoint() {
    return (first, second, random) -> {
      int cut = length == 1 ? 0 : 1 + random.nextInt(length - 1);
      exchange(first, second, cut >>> 6, -1L << cut);
      for (int word = (cut >>> 6) + 1; word < first.words.length; word++) {
        exchange(first, second, word, -1L);
      }
    };
  }

  /** Exchanges each bit with chance one half. */
  public Crossover<BitString> uniform() {
    return (first, second, random) -> {
      for (int word = 0; word < first.words.length; word++) {
        exchange(first, second, word, random.nextLong());
      }
    };
  }

  /** Inverts each bit with the rate as its chance. */
  public Mutation<BitString> flip() {
    return PerGene.mutation(length, (bits, gene, random) -> bits.flip(gene));
  }

  @Override
  public Optional<Crossover<BitString>> defaultCrossover() {
    return Optional.of(uniform());
  }

  @Override
  public Optional<Mutation<BitString>> defaultMutation() {
    return Optional.of(flip());
  }

  @Override
  public double defaultMutationRate() {
    return PerGene.usualRate(length);
  }

  @Override
  public BitString random(RandomGenerator random) {
    BitString bits = BitString.zeros(length);
    Arrays.setAll(bits.words, word -> random.nextLong());
    bits.words[bits.words.length - 1] &= -1L >>> -length;
    return bits;
  }

  @Override
  public BitString copy(BitString genome) {
    return copyInto(genome, BitString.zeros(length));
  }

  @Override
  public BitString copyInto(BitString genome, BitString spare) {
    System.arraycopy(genome.words, 0, spare.words, 0, spare.words.length);
    return spare;
  }

  @Override
  public void validate(BitString genome) {
    PerGene.requireLength(genome.length(), length);
  }

  private static void exchange(BitString first, BitString second, int word, long mask) {
    long differing = (first.words[word] ^ second.words[word]) & mask;
    first.words[word] ^= differing;
    second.words[word] ^= differing;
  }
}

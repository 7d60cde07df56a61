package io.forager.core.genome;

import io.forager.core.internal.check.Require;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mutable string of bits of fixed length, packed 64 to a word. */
public final class BitString implements Serializable {
  private static final long serialVersionUID = 1;

  final long[] words;
  private final int length;

  private BitString(int length) {
    this.length = length;
    words = new long[(int) ((length + 63L) >>> 6)];
  }

  /** A string of zeros. */
  public static BitString zeros(int length) {
    return new BitString(Require.atLeast("length", length, 0));
  }

  /** The number of bits. */
  public int length() {
    return length;
  }

  /** Whether a bit is one. */
  public boolean get(int index) {
    return (words[Objects.checkIndex(index, length) >>> 6] & (1L << index)) != 0;
  }

  /** Sets a bit. */
  public void set(int index, boolean one) {
    if (get(index) != one) {
      flip(index);
    }
  }

  /** Inverts a bit. */
  public void flip(int index) {
    words[Objects.checkIndex(index, length) >>> 6] ^= 1L << index;
  }

  /** The number of ones. */
  public int count() {
    int ones = 0;
    for (long word : words) {
      ones += Long.bitCount(word);
    }
    return ones;
  }

  /** The index of the first one at or after an index, or -1. */
  public int nextOne(int from) {
    long mask = -1L << Require.atLeast("from", from, 0);
    for (int word = from >>> 6; word < words.length; word++) {
      long ones = words[word] & mask;
      if (ones != 0) {
        return (word << 6) + Long.numberOfTrailingZeros(ones);
      }
      mask = -1L;
    }
    return -1;
  }

  /** Reads up to 63 bits as a plain binary number, lowest digit first. */
  public long number(int from, int width) {
    Objects.checkFromIndexSize(from, Objects.checkIndex(width, Long.SIZE), length);
    long number = 0;
    for (int digit = 0; digit < width; digit++) {
      number |= (get(from + digit) ? 1L : 0L) << digit;
    }
    return number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BitString bits
        && length == bits.length
        && Arrays.equals(words, bits.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(length);
    for (int index = 0; index < length; index++) {
      text.append(get(index) ? '1' : '0');
    }
    return text.toString();
  }
}

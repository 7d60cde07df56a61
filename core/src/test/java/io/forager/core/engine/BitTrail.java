package io.forager.core.engine;

import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;

/** Component 2i + v stands for "bit i has value v". */
record BitTrail(int length) implements Trail<BitString> {
  @Override
  public int components() {
    return 2 * length;
  }

  @Override
  public BitString build(Ant ant) {
    BitString bits = BitString.zeros(length);
    for (int bit = 0; bit < length; bit++) {
      bits.set(bit, ant.choose(new int[] {2 * bit, 2 * bit + 1}, 2) == 1);
    }
    return bits;
  }

  @Override
  public BitString copy(BitString bits) {
    return Bits.of(length).copy(bits);
  }

  @Override
  public void mark(BitString bits, Marker marker) {
    for (int bit = 0; bit < length; bit++) {
      marker.lay(2 * bit + (bits.get(bit) ? 1 : 0), 1);
    }
  }
}

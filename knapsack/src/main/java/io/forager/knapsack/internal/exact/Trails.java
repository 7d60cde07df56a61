package io.forager.knapsack.internal.exact;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Remembers in which steps each state left the break solution. A trail holds a bit for each of the
 * current 32 steps, and above them the index of an archived trail for the steps before.
 */
final class Trails {
  static final int BYTES_EACH = 16;
  private static final int BLOCK = Integer.SIZE;

  private long[] archive = new long[256];
  private int[] firstSteps = new int[256];

  /** Entry 0 stands for the start. */
  private int size = 1;

  static long bit(int step) {
    return 1L << (step % BLOCK);
  }

  static boolean endsBlock(int step) {
    return step % BLOCK == BLOCK - 1;
  }

  int size() {
    return size;
  }

  /** Archives the block that ends with this step. */
  void closeBlock(States states, int step) {
    if (size + states.size > archive.length) {
      dropUnreachable(states);
      int wanted = size + size / 2 + states.size;
      if (wanted > archive.length) {
        archive = Arrays.copyOf(archive, wanted);
        firstSteps = Arrays.copyOf(firstSteps, wanted);
      }
    }
    for (int state = 0; state < states.size; state++) {
      if ((int) states.trails[state] != 0) {
        archive[size] = states.trails[state];
        firstSteps[size] = step - step % BLOCK;
        states.trails[state] = (long) size++ << BLOCK;
      }
    }
  }

  /** Names each step, up to this one, at which a trail left the break solution. */
  void replay(long trail, int step, IntConsumer departure) {
    long link = trail;
    int firstStep = step - step % BLOCK;
    while (link != 0) {
      for (int bits = (int) link; bits != 0; bits &= bits - 1) {
        departure.accept(firstStep + Integer.numberOfTrailingZeros(bits));
      }
      firstStep = firstSteps[parent(link)];
      link = archive[parent(link)];
    }
  }

  private void dropUnreachable(States states) {
    int[] moved = new int[size];
    for (int state = 0; state < states.size; state++) {
      moved[parent(states.trails[state])] = 1;
    }
    for (int entry = size - 1; entry > 0; entry--) {
      moved[parent(archive[entry])] |= moved[entry];
    }
    moved[0] = 0;
    int kept = 1;
    for (int entry = 1; entry < size; entry++) {
      if (moved[entry] != 0) {
        archive[kept] = relink(archive[entry], moved);
        firstSteps[kept] = firstSteps[entry];
        moved[entry] = kept++;
      }
    }
    size = kept;
    for (int state = 0; state < states.size; state++) {
      states.trails[state] = relink(states.trails[state], moved);
    }
  }

  private static long relink(long trail, int[] moved) {
    return ((long) moved[parent(trail)] << BLOCK) | (trail & 0xFFFF_FFFFL);
  }

  private static int parent(long trail) {
    return (int) (trail >>> BLOCK);
  }
}

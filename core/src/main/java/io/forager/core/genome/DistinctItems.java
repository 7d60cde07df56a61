package io.forager.core.genome;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.operator.Splicer;
import io.forager.core.internal.random.Draws;
import io.forager.core.internal.work.ScratchPool;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Arrays of distinct items counted from 0, and the five crossovers that keep them distinct. The
 * second child is the first with the parents exchanged and the same random draws.
 */
public abstract sealed class DistinctItems implements Encoding<int[]>
    permits Permutations, Subsets {
  final int items;
  final int length;
  final ScratchPool<Splicer> splicers;

  DistinctItems(int items, int length) {
    this.items = items;
    this.length = length;
    splicers = new ScratchPool<>(() -> new Splicer(items, length));
  }

  /**
   * PMX: one parent between two uniform cuts, the other elsewhere, with clashes mapped through the
   * cut.
   */
  public final Crossover<int[]> partiallyMapped() {
    return pooled(
        (splicer, first, second, random) -> {
          int cut = random.nextInt(length);
          int otherCut = random.nextInt(length);
          splicer.partiallyMapped(first, second, Math.min(cut, otherCut), Math.max(cut, otherCut));
        });
  }

  /**
   * OX: one parent between two uniform cuts, then the other's items in order from the second cut.
   */
  public final Crossover<int[]> order() {
    return pooled(
        (splicer, first, second, random) -> {
          int cut = random.nextInt(length);
          int otherCut = random.nextInt(length);
          splicer.order(first, second, Math.min(cut, otherCut), Math.max(cut, otherCut));
        });
  }

  /** CX: groups of positions linked by shared items come from each parent in turn. */
  public final Crossover<int[]> cycle() {
    return pooled((splicer, first, second, random) -> splicer.cycle(first, second));
  }

  /**
   * PBX: one parent at positions drawn with chance one half, the other's items in order elsewhere.
   */
  public final Crossover<int[]> positionBased() {
    return pooled(Splicer::positionBased);
  }

  /** APX: items from each parent in turn, skipping those already taken. */
  public final Crossover<int[]> alternatingPosition() {
    return pooled((splicer, first, second, random) -> splicer.alternatingPosition(first, second));
  }

  @Override
  public final int[] random(RandomGenerator random) {
    int[] all = IntStream.range(0, items).toArray();
    Draws.sample(all, items, length, random);
    return Arrays.copyOf(all, length);
  }

  @Override
  public final int[] copy(int[] genome) {
    return genome.clone();
  }

  @Override
  public final int[] copyInto(int[] genome, int[] spare) {
    System.arraycopy(genome, 0, spare, 0, length);
    return spare;
  }

  @Override
  public final void validate(int[] genome) {
    PerGene.requireLength(genome.length, length);
    BitSet seen = new BitSet(items);
    for (int item : genome) {
      Require.between("a starting item", item, 0, items - 1);
      if (seen.get(item)) {
        throw new InputException("the starting genome repeats item " + item + "; give each once");
      }
      seen.set(item);
    }
  }

  private Crossover<int[]> pooled(Splice splice) {
    return (first, second, random) -> {
      Splicer splicer = splicers.borrow();
      splice.apply(splicer, first, second, random);
      splicers.giveBack(splicer);
    };
  }

  @FunctionalInterface
  private interface Splice {
    void apply(Splicer splicer, int[] first, int[] second, RandomGenerator random);
  }
}

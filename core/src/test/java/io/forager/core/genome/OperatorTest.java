package io.forager.core.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.internal.operator.Splicer;
import io.forager.core.internal.random.SplitMix;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OperatorTest {
  private static final int[] FIRST = {2, 5, 6, 23, 19, 7};
  private static final int[] SECOND = {6, 9, 11, 5, 14, 2};

  private static String children(BiConsumer<int[], int[]> crossover) {
    int[] first = FIRST.clone();
    int[] second = SECOND.clone();
    crossover.accept(first, second);
    return (Arrays.toString(first) + Arrays.toString(second)).replace(",", "");
  }

  private static List<Crossover<int[]>> crossovers(DistinctItems encoding) {
    return List.of(
        encoding.partiallyMapped(),
        encoding.order(),
        encoding.cycle(),
        encoding.positionBased(),
        encoding.alternatingPosition());
  }

  @Test
  void theFiveCrossoversGiveTheWorkedChildren() {
    Splicer splicer = new Splicer(24, 6);
    AtomicInteger coins = new AtomicInteger();
    RandomGenerator oddPositions = () -> coins.getAndIncrement() % 2 == 1 ? -1L : 0L;

    assertThat(children((first, second) -> splicer.partiallyMapped(first, second, 1, 3)))
        .isEqualTo("[11 5 6 23 14 2][2 9 11 5 19 7]");
    assertThat(children((first, second) -> splicer.order(first, second, 1, 3)))
        .isEqualTo("[9 5 6 23 14 2][2 9 11 5 19 7]");
    assertThat(children(splicer::cycle)).isEqualTo("[2 9 6 5 19 7][6 5 11 23 14 2]");
    assertThat(children((first, second) -> splicer.positionBased(first, second, oddPositions)))
        .isEqualTo("[6 5 9 23 11 7][6 9 23 5 19 2]");
    assertThat(children(splicer::alternatingPosition)).isEqualTo("[2 6 5 9 11 23][6 2 9 5 11 23]");
  }

  @Property(seed = "1")
  void childrenAreDistinctItemsFromTheirParents(@ForAll long seed) {
    RandomGenerator random = new SplitMix(seed);
    int items = 1 + random.nextInt(12);
    Subsets subsets = Subsets.of(items, 1 + random.nextInt(items));
    for (DistinctItems encoding : List.of(subsets, Permutations.of(items))) {
      for (Crossover<int[]> crossover : crossovers(encoding)) {
        int[] first = encoding.random(random);
        int[] second = encoding.random(random);
        List<Integer> union =
            IntStream.concat(Arrays.stream(first), Arrays.stream(second)).boxed().toList();
        crossover.cross(first, second, random);

        assertThat(Arrays.stream(first).boxed()).doesNotHaveDuplicates().isSubsetOf(union);
        assertThat(Arrays.stream(second).boxed()).doesNotHaveDuplicates().isSubsetOf(union);
      }
    }
    int[] members = subsets.random(random);
    subsets.swap().mutate(members, 1, random);
    assertThat(members).doesNotHaveDuplicates();
  }

  @Property(seed = "2")
  void cycleCrossoverKeepsEverySharedItem(@ForAll long seed) {
    RandomGenerator random = new SplitMix(seed);
    Subsets subsets = Subsets.of(10, 6);
    int[] first = subsets.random(random);
    int[] second = subsets.random(random);
    int[] shared =
        Arrays.stream(first)
            .filter(item -> Arrays.stream(second).anyMatch(other -> other == item))
            .toArray();
    subsets.cycle().cross(first, second, random);

    assertThat(first).contains(shared);
    assertThat(second).contains(shared);
  }

  @Test
  void aMutationRateIsAnIndependentChancePerGene() {
    Bits bits = Bits.of(70);
    Mutation<BitString> flip = bits.flip();
    RandomGenerator random = new SplitMix(3);
    int[] flips = new int[70];
    int untouched = 0;
    for (int trial = 0; trial < 50_000; trial++) {
      BitString genome = BitString.zeros(70);
      untouched += flip.mutate(genome, 0.02, random) ? 0 : 1;
      for (int bit = genome.nextOne(0); bit >= 0; bit = genome.nextOne(bit + 1)) {
        flips[bit]++;
      }
    }

    assertThat(Arrays.stream(flips)).allMatch(count -> Math.abs(count - 1000) < 130);
    assertThat(untouched / 50_000.0).isCloseTo(Math.pow(0.98, 70), within(0.01));
  }

  @Property(seed = "3")
  void bitCrossoversOnlyExchangeBits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int length) {
    RandomGenerator random = new SplitMix(seed);
    Bits bits = Bits.of(length);
    for (Crossover<BitString> crossover : List.of(bits.onePoint(), bits.uniform())) {
      BitString first = bits.random(random);
      BitString second = bits.copy(first);
      bits.flip().mutate(second, 1, random);
      crossover.cross(first, second, random);

      assertThat(first.count() + second.count()).isEqualTo(length);
      assertThat(IntStream.range(0, length)).allMatch(bit -> first.get(bit) != second.get(bit));
    }
  }

  @Property(seed = "4")
  void realOperatorsKeepToTheBoundsAndCrossoversKeepTheSum(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 130) int length) {
    RandomGenerator random = new SplitMix(seed);
    Reals reals = Reals.of(length, -1, 2);
    double[] first = reals.random(random);
    double[] second = reals.random(random);
    double sum = first[length - 1] + second[length - 1];
    List.of(reals.onePoint(), reals.uniform(), reals.arithmetic())
        .forEach(crossover -> crossover.cross(first, second, random));
    assertThat(first[length - 1] + second[length - 1]).isCloseTo(sum, within(1e-12));
    List.of(reals.gaussian(5), reals.nonUniform(3, 0.2))
        .forEach(mutation -> mutation.mutate(first, 0.5, random));

    assertThat(Arrays.stream(first)).allMatch(gene -> gene >= -1 && gene <= 2);
  }

  @Property(seed = "5")
  void diploidsDecodeWithinTheBoundsAndStopMovingAtTheEnd(@ForAll long seed) {
    RandomGenerator random = new SplitMix(seed);
    Diploids diploids = Diploids.between(new double[] {0, -5}, new double[] {10, 5});
    double[][] first = diploids.random(random);
    diploids.meiosis().cross(first, diploids.encode(new double[] {10, -5}), random);
    diploids.nonUniform(3, 0).mutate(first, 1, random);
    double[] values = diploids.decode(first);
    diploids.nonUniform(3, 1).mutate(first, 1, random);

    assertThat(values[0]).isBetween(0.0, 10.0);
    assertThat(diploids.decode(first)).isEqualTo(values);
    assertThat(diploids.decode(diploids.encode(values))).containsExactly(values, within(1e-12));
  }
}

package io.forager.knapsack.internal.coresearch;

import io.forager.core.engine.LocalSearch;
import io.forager.core.genome.BitString;
import io.forager.core.internal.random.Draws;
import io.forager.knapsack.internal.model.Uses;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Chu and Beasley's repair: drop the least useful choices until the set fits, then add the most
 * useful that still do. A genome has a bit for each choice that weighs anything, by falling
 * utility; a group without a bit set picks its weightless choice.
 */
final class Repair implements LocalSearch<BitString> {
  private final Choices choices;

  /** A pick for each group of the whole, which is the weightless one in those that are open. */
  private final int[] held;

  private final long[] capacities;
  private final int[] choiceOfBit;

  /** The open groups are numbered anew. */
  private final int[] groupOfBit;

  private final int groups;

  private Repair(Choices choices, int[] held, long[] capacities, int[] choiceOfBit) {
    this.choices = choices;
    this.held = held;
    this.capacities = capacities;
    this.choiceOfBit = choiceOfBit;
    int[] open =
        Arrays.stream(choiceOfBit)
            .map(choice -> choices.groupOf[choice])
            .sorted()
            .distinct()
            .toArray();
    groupOfBit =
        Arrays.stream(choiceOfBit)
            .map(choice -> Arrays.binarySearch(open, choices.groupOf[choice]))
            .toArray();
    groups = open.length;
  }

  /**
   * Opens those of some groups that can weigh nothing, and holds the favourites of all others.
   * Empty if those alone break a row. All rows must be ceilings.
   */
  static Optional<Repair> of(Choices choices, Prices prices, int[] groups) {
    int[] held = prices.favourites.clone();
    IntStream.Builder bits = IntStream.builder();
    for (int group : groups) {
      int first = choices.firsts[group];
      IntStream.range(first, choices.firsts[group + 1])
          .filter(choice -> choices.uses.rows()[choice].length == 0)
          .findFirst()
          .ifPresent(
              weightless -> {
                held[group] = weightless;
                IntStream.range(first, weightless).forEach(bits);
              });
    }
    long[] room = choices.capacities.clone();
    Arrays.stream(held).forEach(pick -> choices.uses.draw(pick, 1, room));
    return Uses.isOverdrawn(room)
        ? Optional.empty()
        : Optional.of(new Repair(choices, held, room, prices.byUtility(bits.build().toArray())));
  }

  /** The number of bits. */
  int size() {
    return choiceOfBit.length;
  }

  @Override
  public void improve(BitString set, RandomGenerator random, BooleanSupplier timeIsUp) {
    long[] room = capacities.clone();
    boolean[] isFilled = new boolean[groups];
    for (int bit = set.nextOne(0); bit >= 0; bit = set.nextOne(bit + 1)) {
      if (isFilled[groupOfBit[bit]]) {
        set.flip(bit);
      } else {
        draw(bit, 1, room, isFilled);
      }
    }
    for (int bit = size() - 1; bit >= 0; bit--) {
      if (set.get(bit)) {
        if (!Uses.isOverdrawn(room)) {
          break;
        }
        set.flip(bit);
        draw(bit, -1, room, isFilled);
      }
    }
    for (int bit = 0; bit < size(); bit++) {
      addIfItFits(set, bit, room, isFilled);
    }
  }

  /** Takes choices in random order while they fit. */
  BitString randomSet(RandomGenerator random) {
    BitString set = BitString.zeros(size());
    long[] room = capacities.clone();
    boolean[] isFilled = new boolean[groups];
    for (int bit : Draws.permutation(size(), random)) {
      addIfItFits(set, bit, room, isFilled);
    }
    return set;
  }

  /** What a genome adds to the profit of the held picks. */
  double profit(BitString set) {
    long profit = 0;
    for (int bit = set.nextOne(0); bit >= 0; bit = set.nextOne(bit + 1)) {
      profit +=
          choices.profits[choiceOfBit[bit]]
              - choices.profits[held[choices.groupOf[choiceOfBit[bit]]]];
    }
    return (double) profit;
  }

  BitString encode(boolean[] chosen) {
    int[] picks = choices.picksOf(chosen);
    BitString set = BitString.zeros(size());
    for (int bit = 0; bit < size(); bit++) {
      set.set(bit, picks[choices.groupOf[choiceOfBit[bit]]] == choiceOfBit[bit]);
    }
    return set;
  }

  boolean[] decode(BitString set) {
    int[] picks = held.clone();
    for (int bit = set.nextOne(0); bit >= 0; bit = set.nextOne(bit + 1)) {
      picks[choices.groupOf[choiceOfBit[bit]]] = choiceOfBit[bit];
    }
    return choices.expand(picks);
  }

  private void addIfItFits(BitString set, int bit, long[] room, boolean[] isFilled) {
    if (isFilled[groupOfBit[bit]]) {
      return;
    }
    int[] rows = choices.uses.rows()[choiceOfBit[bit]];
    long[] weights = choices.uses.weights()[choiceOfBit[bit]];
    for (int at = 0; at < rows.length; at++) {
      if (weights[at] > room[rows[at]]) {
        return;
      }
    }
    set.flip(bit);
    draw(bit, 1, room, isFilled);
  }

  private void draw(int bit, int sign, long[] room, boolean[] isFilled) {
    choices.uses.draw(choiceOfBit[bit], sign, room);
    isFilled[groupOfBit[bit]] = sign > 0;
  }
}

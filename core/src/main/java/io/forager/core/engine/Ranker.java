package io.forager.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A stable sort by Deb's rules. It deals costs into buckets, finishes by insertion or, if they
 * crowd, by merging, and then compares the infeasible by violation.
 */
final class Ranker<G> {
  private static final int INSERTION_RUN = 8;
  private static final int MOST_IN_A_BUCKET = 16;

  private final List<Individual<G>> unsorted = new ArrayList<>();
  private double[] costs = {};
  private int[] order = {};
  private int[] merged = {};
  private int[] bucketEnds = new int[2];

  void sort(List<Individual<G>> individuals) {
    int size = individuals.size();
    if (costs.length < size) {
      costs = new double[size];
      order = new int[size];
      merged = new int[size];
      bucketEnds = new int[3 * size + 2];
    }
    unsorted.clear();
    for (int index = 0; index < size; index++) {
      unsorted.add(individuals.get(index));
      costs[index] = individuals.get(index).cost;
    }
    int run = deal(size) <= MOST_IN_A_BUCKET ? size : INSERTION_RUN;
    for (int place = 0; place < size; place++) {
      insert(place, run == size ? 0 : place - place % INSERTION_RUN);
    }
    for (int width = run; width < size; width *= 2) {
      for (int from = 0; from < size; from += 2 * width) {
        merge(from, Math.min(size, from + width), Math.min(size, from + 2 * width));
      }
      int[] spare = order;
      order = merged;
      merged = spare;
    }
    for (int rank = 0; rank < size; rank++) {
      individuals.set(rank, unsorted.get(order[rank]));
    }
    int feasible = size;
    while (feasible > 0 && individuals.get(feasible - 1).violation > 0) {
      feasible--;
    }
    if (size - feasible > 1) {
      individuals
          .subList(feasible, size)
          .sort(Comparator.comparingDouble(member -> member.violation));
    }
  }

  /**
   * Orders roughly, by even buckets of cost, and gives the size of the fullest. That takes no
   * comparison whose outcome the processor would have to guess.
   */
  private int deal(int size) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < size; index++) {
      least = Math.min(least, costs[index]);
      most = Math.max(most, costs[index]);
    }
    double scale = (bucketEnds.length - 2) / (most - least);
    Arrays.fill(bucketEnds, 0);
    int fullest = 0;
    for (int index = 0; index < size; index++) {
      merged[index] = Math.min(bucketEnds.length - 1, (int) ((costs[index] - least) * scale));
      fullest = Math.max(fullest, ++bucketEnds[merged[index]]);
    }
    for (int bucket = 1; bucket < bucketEnds.length; bucket++) {
      bucketEnds[bucket] += bucketEnds[bucket - 1];
    }
    for (int index = size - 1; index >= 0; index--) {
      order[--bucketEnds[merged[index]]] = index;
    }
    return fullest;
  }

  private void insert(int from, int runStart) {
    int index = order[from];
    int place = from;
    for (; place > runStart && costs[order[place - 1]] > costs[index]; place--) {
      order[place] = order[place - 1];
    }
    order[place] = index;
  }

  private void merge(int from, int middle, int end) {
    int left = from;
    int right = middle;
    for (int place = from; place < end; place++) {
      boolean takeLeft =
          right == end || (left < middle && costs[order[left]] <= costs[order[right]]);
      merged[place] = takeLeft ? order[left++] : order[right++];
    }
  }
}

package io.forager.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stable sort by Deb's rules. It compares costs on a flat array, and then the infeasible by
 * violation.
 */
final class Ranker<G> {
  private static final int INSERTION_RUN = 8;

  private final List<Individual<G>> unsorted = new ArrayList<>();
  private double[] costs = {};
  private int[] order = {};
  private int[] merged = {};

  void sort(List<Individual<G>> individuals) {
    int size = individuals.size();
    if (costs.length < size) {
      costs = new double[size];
      order = new int[size];
      merged = new int[size];
    }
    unsorted.clear();
    for (int index = 0; index < size; index++) {
      unsorted.add(individuals.get(index));
      costs[index] = individuals.get(index).cost;
      insert(index, index - index % INSERTION_RUN);
    }
    for (int width = INSERTION_RUN; width < size; width *= 2) {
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

  private void insert(int index, int runStart) {
    int place = index;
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

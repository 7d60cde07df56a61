package io.forager.core.internal.front;

import io.forager.core.internal.sort.KeyedSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts cost vectors into layers of dominance, by the efficient non-dominated sort of Zhang, Tian,
 * Cheng and Jin (2015). In lexical order a vector can be dominated only by an earlier one.
 */
public final class Layers {
  private Layers() {}

  /**
   * The indices in each layer, best layer first and each in lexical order. Of equal vectors only
   * the first is in its layer; the copies make up a last one, since they add nothing to a front.
   */
  public static List<int[]> of(double[][] costs, int goals) {
    int[] order = lexicalOrder(costs, goals);
    int[] layerOf = new int[costs.length];
    int[] earlier = new int[costs.length];
    int[] latest = new int[costs.length];
    int[] sizes = new int[costs.length + 1];
    int layers = 0;
    for (int place = 0; place < order.length; place++) {
      int index = order[place];
      int layer = costs.length;
      if (place == 0 || compare(costs[index], costs[order[place - 1]], goals) != 0) {
        layer = 0;
        while (layer < layers && isDominated(costs, index, latest[layer], earlier, goals)) {
          layer++;
        }
        earlier[index] = layer < layers ? latest[layer] : -1;
        latest[layer] = index;
        layers = Math.max(layers, layer + 1);
      }
      layerOf[index] = layer;
      sizes[layer]++;
    }
    List<int[]> sorted = new ArrayList<>();
    for (int size : sizes) {
      if (size > 0) {
        sorted.add(new int[size]);
      }
    }
    for (int place = order.length - 1; place >= 0; place--) {
      int layer = layerOf[order[place]];
      sorted.get(Math.min(layer, layers))[--sizes[layer]] = order[place];
    }
    return sorted;
  }

  /** Whether the first is nowhere worse than the second. */
  public static boolean covers(double[] first, double[] second, int goals) {
    for (int goal = goals - 1; goal >= 0; goal--) {
      if (first[goal] > second[goal]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDominated(
      double[][] costs, int index, int latest, int[] earlier, int goals) {
    // With two goals the latest of a layer is its lowest in the second, and so speaks for all.
    for (int other = latest; other >= 0; other = goals == 2 ? -1 : earlier[other]) {
      if (covers(costs[other], costs[index], goals)) {
        return true;
      }
    }
    return false;
  }

  private static int[] lexicalOrder(double[][] costs, int goals) {
    double[] first = new double[costs.length];
    Arrays.setAll(first, index -> costs[index][0]);
    int[] order = KeyedSort.lowest(first, costs.length);
    for (int sorted = 1; sorted < order.length; sorted++) {
      int index = order[sorted];
      int place = sorted;
      for (; place > 0 && compare(costs[order[place - 1]], costs[index], goals) > 0; place--) {
        order[place] = order[place - 1];
      }
      order[place] = index;
    }
    return order;
  }

  private static int compare(double[] first, double[] second, int goals) {
    for (int goal = 0; goal < goals; goal++) {
      if (first[goal] != second[goal]) {
        return first[goal] < second[goal] ? -1 : 1;
      }
    }
    return 0;
  }
}

package io.forager.core.internal.front;

import io.forager.core.internal.sort.KeyedSort;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * NSGA-III's survival (Deb and Jain 2014): each member belongs to the nearest of evenly spread
 * directions, and the direction with the fewest members gets the next place.
 */
public final class Niching implements Thinning {
  /**
   * Within a niche, a step off the direction weighs this many steps along it (Yuan and others
   * 2016). By the distance off alone, a member far behind the front would keep its place.
   */
  private static final double STRAYING_WEIGHT = 5;

  private final int goals;

  /** The unit directions, a row for each objective. */
  private final double[][] directions;

  private final Normaliser normaliser;
  private final RandomGenerator random;

  /** Thins fronts along as many directions as a population of this size can fill. */
  public Niching(int goals, int population, RandomGenerator random) {
    this.goals = goals;
    this.random = random;
    List<double[]> spread = Directions.spread(goals, population);
    directions = new double[goals][];
    Arrays.setAll(
        directions, goal -> spread.stream().mapToDouble(direction -> direction[goal]).toArray());
    normaliser = new Normaliser(goals);
  }

  /** A member's direction, and how badly it serves it. */
  private record Place(int niche, double penalty) {}

  @Override
  public int[] choose(double[][] costs, int[] kept, int[] layer, int count) {
    normaliser.update(costs, IntStream.concat(Arrays.stream(kept), Arrays.stream(layer)).toArray());
    double[] along = new double[directions[0].length];
    int[] crowds = new int[along.length];
    for (int index : kept) {
      crowds[place(costs[index], along).niche()]++;
    }
    int[] niches = new int[layer.length];
    double[] penalties = new double[layer.length];
    for (int member = 0; member < layer.length; member++) {
      Place place = place(costs[layer[member]], along);
      niches[member] = place.niche();
      penalties[member] = place.penalty();
    }
    // A member's turn is the crowd that it would find in its niche; chance orders equal turns.
    double[] turns = new double[layer.length];
    for (int member : KeyedSort.lowest(penalties, layer.length)) {
      turns[member] = crowds[niches[member]]++ + random.nextDouble();
    }
    return Arrays.stream(KeyedSort.lowest(turns, count)).map(member -> layer[member]).toArray();
  }

  private Place place(double[] cost, double[] along) {
    Arrays.fill(along, 0);
    double squared = 0;
    for (int goal = 0; goal < goals; goal++) {
      double value = normaliser.scaled(cost, goal);
      squared += value * value;
      double[] row = directions[goal];
      for (int niche = 0; niche < along.length; niche++) {
        along[niche] += value * row[niche];
      }
    }
    int nearest = 0;
    double farthest = along[0];
    for (int niche = 1; niche < along.length; niche++) {
      if (along[niche] > farthest) {
        farthest = along[niche];
        nearest = niche;
      }
    }
    double off = Math.sqrt(Math.max(0, squared - farthest * farthest));
    return new Place(nearest, farthest + STRAYING_WEIGHT * off);
  }
}

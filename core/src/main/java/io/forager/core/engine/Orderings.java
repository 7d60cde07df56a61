package io.forager.core.engine;

import io.forager.core.genome.Permutations;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.tour.Links;
import io.forager.core.internal.tour.TourSearch;
import io.forager.core.internal.work.ScratchPool;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A ready {@link Trail} for the order of items with a cost between each two, such as towns on a
 * round trip or jobs with change-over times. A solution is an order of the items 0 to n - 1.
 *
 * <pre>{@code
 * Orderings trips = Orderings.builder(distances).build();
 * Result<int[]> shortest =
 *     AntColony.builder(trips).localSearch(trips.localSearch()).build().solve(Objective.minimise(trips::length));
 * }</pre>
 *
 * <p>Each item has a candidate list of its nearest successors. An ant whose candidates are all
 * visited takes the most attractive of the items left. Component i n + j is the link from i to j.
 * Immutable.
 */
public final class Orderings implements Trail<int[]> {
  /** Keeps the visibility of a free link finite, as a share of the mean candidate's cost. */
  private static final double NEARNESS_FLOOR = 1e-3;

  /** The caller's cost and our copy, and the pheromone's level, visibility and weight. */
  private static final double BYTES_PER_LINK = 5 * Double.BYTES;

  /** The links of more items could not be numbered. */
  private static final int MOST_ITEMS = 46_340;

  private final Links links;
  private final int size;
  private final double meanCost;
  private final Permutations orders;
  private final ScratchPool<TourSearch> searches;

  private Orderings(Builder builder) {
    size = builder.costs.length;
    Require.heapFor("a colony on " + size + " items", BYTES_PER_LINK * size * size);
    links = new Links(builder.costs, Math.min(builder.candidates, size - 1), builder.open);
    orders = Permutations.of(size);
    searches = new ScratchPool<>(() -> new TourSearch(links));
    meanCost =
        IntStream.range(0, size)
            .boxed()
            .flatMapToDouble(
                from -> Arrays.stream(links.nearest(from)).mapToDouble(to -> links.cost(from, to)))
            .average()
            .orElse(0);
  }

  /**
   * Starts from a round trip with 20 candidates for each item.
   *
   * @param costs from the item of each row to that of each column: finite, and 0 or more. They need
   *     not be symmetric, and the diagonal is not read
   */
  public static Builder builder(double[][] costs) {
    return new Builder(costs);
  }

  /** The sum of the costs along an order, with the way back unless it is open. */
  public double length(int[] order) {
    double length = links.isOpen() || size == 1 ? 0 : links.cost(order[size - 1], order[0]);
    for (int place = 1; place < size; place++) {
      length += links.cost(order[place - 1], order[place]);
    }
    return length;
  }

  /**
   * Shortens an order by 2-opt and Or-opt moves among the candidates. Where costs are not symmetric
   * it makes only the moves that reverse nothing. It also serves a genetic algorithm on
   * permutations.
   */
  public LocalSearch<int[]> localSearch() {
    return (order, random, timeIsUp) -> {
      TourSearch search = searches.borrow();
      search.improve(order, random, timeIsUp);
      searches.giveBack(search);
    };
  }

  @Override
  public int components() {
    return size * size;
  }

  @Override
  public double visibility(int component) {
    return meanCost == 0
        ? 1
        : 1 / (NEARNESS_FLOOR + links.cost(component / size, component % size) / meanCost);
  }

  @Override
  public int[] build(Ant ant) {
    return buildInto(ant, new int[size]);
  }

  @Override
  public int[] buildInto(Ant ant, int[] order) {
    // The items not yet visited are those behind the place reached.
    int[] places = new int[size];
    Arrays.setAll(order, item -> item);
    Arrays.setAll(places, item -> item);
    int[] open = new int[size];
    for (int place = 0; place < size; place++) {
      int next =
          place == 0 ? ant.random().nextInt(size) : successor(ant, order, places, place, open);
      int displaced = order[place];
      order[places[next]] = displaced;
      places[displaced] = places[next];
      order[place] = next;
      places[next] = place;
    }
    return order;
  }

  @Override
  public int[] copy(int[] order) {
    return order.clone();
  }

  @Override
  public void validate(int[] order) {
    orders.validate(order);
  }

  @Override
  public void mark(int[] order, Marker marker) {
    for (int place = links.isOpen() ? 1 : 0; place < size; place++) {
      int from = order[(place + size - 1) % size];
      marker.lay(from * size + order[place], 1);
      if (links.isSymmetric()) {
        marker.lay(order[place] * size + from, 1);
      }
    }
  }

  private int successor(Ant ant, int[] order, int[] places, int place, int[] open) {
    int row = order[place - 1] * size;
    int count = 0;
    for (int near : links.nearest(order[place - 1])) {
      open[count] = row + near;
      // Adds 1 if the candidate is not yet visited, without a branch that cannot be predicted.
      count += (place - 1 - places[near]) >>> 31;
    }
    if (count > 0) {
      return open[ant.choose(open, count)] - row;
    }
    for (int later = place; later < size; later++) {
      open[count++] = row + order[later];
    }
    return open[ant.chooseBest(open, count)] - row;
  }

  /** Collects the settings. */
  public static final class Builder {
    private final double[][] costs;
    private int candidates = 20;
    private boolean open;

    private Builder(double[][] costs) {
      Require.between("number of items", costs.length, 1, MOST_ITEMS);
      this.costs = costs;
    }

    /** How many of its nearest successors an item keeps as candidates. */
    public Builder candidates(int count) {
      candidates = Require.atLeast("number of candidates", count, 1);
      return this;
    }

    /** The order starts and ends anywhere, and does not return. */
    public Builder open() {
      open = true;
      return this;
    }

    /** Checks and copies the costs, and builds the trail. */
    public Orderings build() {
      return new Orderings(this);
    }
  }
}

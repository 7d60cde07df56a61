package io.forager.core.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.internal.sort.Shortlist;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KdTreeTest {
  @Property(seed = "1")
  void findsWhatAFullSortFindsWithTiesByPlace(@ForAll long seed, @ForAll Points.Measure measure) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(300);
    Points points =
        Points.of(
            measure,
            random.ints(size, -9, 9).mapToDouble(step -> 20 * step).toArray(),
            random.ints(size, -9, 9).mapToDouble(step -> 9 * step).toArray());
    int count = 1 + random.nextInt(size);
    List<Integer> expected =
        IntStream.range(0, size)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    other -> Points.squared(points.coordinates, 0, points.coordinates, 3 * other)))
            .limit(count)
            .toList();
    Shortlist shortlist = new Shortlist();
    shortlist.reset(count, Double.POSITIVE_INFINITY);
    new KdTree(points, IntStream.range(0, size).toArray()).nearest(points, 0, shortlist);

    assertThat(IntStream.range(0, shortlist.finish()).map(shortlist::id)).isEqualTo(expected);
    assertThat(points.distance(0, points, shortlist.id(count - 1)))
        .isLessThanOrEqualTo(points.diameter(points));
  }

  @Test
  void greatCircleDistanceMatchesAKnownFlight() {
    Points airports =
        Points.of(
            Points.Measure.GREAT_CIRCLE,
            new double[] {-86.67, -118.40},
            new double[] {36.12, 33.94});

    assertThat(airports.distance(0, airports, 1)).isCloseTo(2886.448, within(0.001));
  }
}

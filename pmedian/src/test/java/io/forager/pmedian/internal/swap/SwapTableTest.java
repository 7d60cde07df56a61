package io.forager.pmedian.internal.swap;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.genome.Subsets;
import io.forager.core.internal.geo.Points;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Spot;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SwapTableTest {
  /** Whole numbers, so that prices must be exact. Any goal that the table serves directly. */
  private static Candidates candidates(Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    for (int point = 0; point < 60; point++) {
      Spot spot = new Spot(random.nextInt(30), random.nextInt(30));
      builder.addClient("p" + point, spot, random.nextInt(4));
      builder.addSite("p" + point, spot);
      builder.setFixedCost("p" + point, random.nextInt(40));
    }
    builder.setMeasure(Points.Measure.FLOORED);
    builder.setCutoff(random.nextBoolean() ? 8 : 30);
    Question.Kind goal =
        List.of(Question.Kind.DISTANCE, Question.Kind.COST, Question.Kind.COVER)
            .get(random.nextInt(3));
    builder.question().setGoal(goal);
    builder.question().setRadius(5);
    if (goal != Question.Kind.COST || random.nextBoolean()) {
      builder.question().setFacilities(1 + random.nextInt(20));
    }
    Instance instance = builder.build();
    return new Candidates(instance, instance.allowedSites(), 10);
  }

  private static int[] anySites(Candidates candidates, Random random) {
    int count =
        candidates.instance().hasFreeCount() ? 1 + random.nextInt(20) : candidates.facilities();
    return Subsets.of(candidates.size(), count).random(random);
  }

  private static Score score(Candidates candidates, int[] sites) {
    Instance instance = candidates.instance();
    Score total = new Score(0, instance.openingCost(sites));
    for (int client = 0; client < candidates.clients(); client++) {
      double least = Double.POSITIVE_INFINITY;
      for (int site : sites) {
        least = Math.min(least, instance.distances().between(client, site));
      }
      boolean served = Double.isFinite(least) && least <= instance.question().radius();
      double stranded = instance.hasRadius() ? instance.distances().longest() : 0;
      double cost = instance.rate(client) * (Double.isFinite(least) ? least : stranded);
      total = total.plus(new Score(served ? 0 : candidates.stake(client), cost));
    }
    return total;
  }

  private static int[] changed(int[] sites, int opening, int closing) {
    return IntStream.concat(IntStream.of(sites), IntStream.of(opening))
        .filter(site -> site != closing && site != SwapTable.NONE)
        .toArray();
  }

  private static Score better(Score first, Score second) {
    return second.beats(first) ? second : first;
  }

  @Property(seed = "1", tries = 80)
  void pricesStayExactThroughRandomMoves(@ForAll long seed) {
    Random random = new Random(seed);
    Candidates candidates = candidates(random);
    SwapTable table = new SwapTable(candidates);
    table.load(anySites(candidates, random), () -> false);
    for (int step = 0; step < 20; step++) {
      int[] sites = table.sites();
      int opening =
          random
              .ints(0, candidates.size())
              .filter(site -> !table.open[site])
              .findFirst()
              .orElseThrow();
      int closing = sites[random.nextInt(sites.length)];
      Score least =
          IntStream.concat(
                  IntStream.of(sites),
                  table.freeCount ? IntStream.of(SwapTable.NONE) : IntStream.empty())
              .mapToObj(partner -> score(candidates, changed(sites, opening, partner)))
              .reduce(SwapTableTest::better)
              .orElseThrow();

      assertThat(table.score()).isEqualTo(score(candidates, sites));
      assertThat(table.pays(opening)).isEqualTo(least.beats(table.score()));
      assertThat(table.score().plus(table.change())).isEqualTo(least);
      if (table.mayClose()) {
        Score closed = score(candidates, changed(sites, SwapTable.NONE, closing));
        assertThat(table.paysToClose(closing)).isEqualTo(closed.beats(table.score()));
        assertThat(table.score().plus(table.change())).isEqualTo(closed);
      }
      int half = table.mayClose() ? random.nextInt(3) : -1;
      table.swap(half == 0 ? SwapTable.NONE : opening, half == 1 ? SwapTable.NONE : closing);
    }
  }

  @Property(seed = "2", tries = 300)
  void aMergeIsNeverWorseThanEitherParent(@ForAll long seed) {
    Random random = new Random(seed);
    Candidates candidates = candidates(random);
    int[] first = anySites(candidates, random);
    int[] second = anySites(candidates, random);
    Score better = better(score(candidates, first), score(candidates, second));

    int[] child = new RegionMerge(candidates).merge(first, second);

    assertThat(better.beats(score(candidates, child))).isFalse();
    assertThat(candidates.instance().hasFreeCount() || child.length == first.length).isTrue();
  }
}

package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.Status;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A client at exactly the radius or the cutoff is within it, also in decimals. */
class EdgeOfRadiusTest {
  private static final int PLACES = 9;

  @Test
  void twoRoadsAddUpToTheRadius() {
    PMedianProblem.Builder builder = PMedianProblem.builder().site("station").client("bray", 1);
    builder.road("station", "alton", 1.1).road("alton", "bray", 2.2).road("x", "y", 1.0 / 3);
    Result<Placement> result = solve(builder.goal(Goal.FEWEST).radius(3.3));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.solution().largestDistance()).isEqualTo(3.3);
  }

  @Test
  void aLengthOfSixteenDigitsKeepsThemBesideShortOnes() {
    double length = 306778.8873732847;
    PMedianProblem.Builder builder = PMedianProblem.builder().site("depot").client("shop", 1);
    builder.road("depot", "shop", length).road("x", "y", 0.123456789).facilities(1);

    assertThat(builder.cutoff(length).build().distance("shop", "depot")).isEqualTo(length);
  }

  @Test
  void largeCoordinatesReachTheRadiusAndNoFarther() {
    PMedianProblem problem =
        PMedianProblem.builder()
            .point("a", 4_512_000.1, 0, 1)
            .point("b", 4_512_030.4, 0, 1)
            .point("c", 4_512_060.7, 0, 1)
            .point("beyond", 4_512_030.4, 30.300001, 1)
            .goal(Goal.COVER)
            .facilities(1)
            .radius(30.3)
            .build();

    assertThat(problem.placement(List.of("b")).uncovered()).containsExactly("beyond");
    assertThat(problem.radius()).hasValue(30.3);
  }

  /** Whole numbers are exact in doubles, so they tell what the decimals must give. */
  @Property(tries = 120, seed = "17")
  void tenthsAndHundredthsGiveTheAnswerOfWholeNumbers(@ForAll long seed, @ForAll boolean byRoads) {
    Result<Placement> whole = solve(problem(seed, byRoads, 1));
    Result<Placement> decimal = solve(problem(seed, byRoads, seed % 2 == 0 ? 10 : 100));

    assertThat(decimal.status()).isEqualTo(whole.status());
    assertThat(decimal.solution().sites()).hasSameSizeAs(whole.solution().sites());
    assertThat(decimal.solution().coveredWeight())
        .isCloseTo(whole.solution().coveredWeight(), within(1e-9));
  }

  private static PMedianProblem.Builder problem(long seed, boolean byRoads, double divisor) {
    Random random = new Random(seed);
    PMedianProblem.Builder builder = PMedianProblem.builder();
    int origin = random.nextInt(100_000);
    for (int place = 0; place < PLACES; place++) {
      double east = (origin + random.nextInt(12)) / divisor;
      builder.point("p" + place, east, random.nextInt(5) / divisor, 1 + random.nextInt(9));
      if (byRoads) {
        builder.road("p" + place, "p" + (place + 1) % PLACES, (1 + random.nextInt(3)) / divisor);
      }
    }
    double limit = (3 + random.nextInt(4)) / divisor;
    return switch (random.nextInt(3)) {
      case 0 -> builder.goal(Goal.FEWEST).radius(limit);
      case 1 -> builder.goal(Goal.COVER).radius(limit).facilities(1);
      default -> builder.cutoff(limit).facilities(1);
    };
  }

  private static Result<Placement> solve(PMedianProblem.Builder builder) {
    return PMedianSolvers.standard().solve(builder.build());
  }
}

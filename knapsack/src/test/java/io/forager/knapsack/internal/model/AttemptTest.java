package io.forager.knapsack.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * What becomes of false claims, such as a native solver may make, even by one unit in a trillion.
 */
class AttemptTest {
  private static final long TRILLION = 1_000_000_000_000L;
  private static final boolean[] GOOD = {true, false};
  private static final boolean[] BEST = {false, true};

  private static Result<boolean[]> after(Consumer<Attempt> method) {
    InstanceBuilder draft = new InstanceBuilder("item");
    draft.addProject("good", BigDecimal.valueOf(TRILLION), BigDecimal.ONE);
    draft.addProject("best", BigDecimal.valueOf(TRILLION + 1), BigDecimal.ONE);
    draft.setMainCeiling(BigDecimal.ONE);
    Instance instance = draft.build();
    try (Search<boolean[]> search = Search.start(Sense.MAX, SolveOptions.defaults())) {
      method.accept(Attempt.lenient(new Incumbent(instance, search, search::offer), instance));
      return search.finish(instance::check);
    }
  }

  private static void assertPlanKeptAndClaimDropped(Result<boolean[]> result) {
    assertThat(result.solution()).isEqualTo(BEST);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("bound was dropped");
  }

  @Test
  void aBoundBelowTheBestSetIsNoProof() {
    assertPlanKeptAndClaimDropped(
        after(
            attempt -> {
              attempt.offer(BEST);
              attempt.offerBound(TRILLION);
            }));
  }

  @Test
  void aProofIsTakenBackOnceASetBeatsIt() {
    assertPlanKeptAndClaimDropped(
        after(
            attempt -> {
              attempt.offer(GOOD);
              attempt.offerBound(TRILLION);
              attempt.offer(BEST);
            }));
  }

  @Test
  void infeasibilityIsNotBelievedBesideASet() {
    assertPlanKeptAndClaimDropped(
        after(
            attempt -> {
              attempt.offer(BEST);
              assertThat(attempt.acceptInfeasibility()).isFalse();
            }));
  }

  @Test
  void aSetThatBreaksARowIsNeverKept() {
    Result<boolean[]> result =
        after(
            attempt -> {
              attempt.offer(GOOD);
              attempt.offer(new boolean[] {true, true});
              attempt.offerBound(TRILLION + 1);
            });

    assertThat(result.solution()).isEqualTo(GOOD);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }
}

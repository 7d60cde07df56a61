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
class BoardTest {
  private static final long TRILLION = 1_000_000_000_000L;
  private static final boolean[] GOOD = {true, false};
  private static final boolean[] BEST = {false, true};

  private static Result<boolean[]> after(Consumer<Board> method) {
    Draft draft = new Draft("item");
    draft.addItem("good", BigDecimal.valueOf(TRILLION), BigDecimal.ONE);
    draft.addItem("best", BigDecimal.valueOf(TRILLION + 1), BigDecimal.ONE);
    draft.setMainCeiling(BigDecimal.ONE);
    Instance instance = draft.build();
    try (Search<boolean[]> search = Search.start(Sense.MAX, SolveOptions.defaults())) {
      method.accept(Board.lenient(new Findings(instance, search, search::offer), instance));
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
            board -> {
              board.offer(BEST);
              board.offerBound(TRILLION);
            }));
  }

  @Test
  void aProofIsTakenBackOnceASetBeatsIt() {
    assertPlanKeptAndClaimDropped(
        after(
            board -> {
              board.offer(GOOD);
              board.offerBound(TRILLION);
              board.offer(BEST);
            }));
  }

  @Test
  void infeasibilityIsNotBelievedBesideASet() {
    assertPlanKeptAndClaimDropped(
        after(
            board -> {
              board.offer(BEST);
              assertThat(board.acceptInfeasibility()).isFalse();
            }));
  }

  @Test
  void aSetThatBreaksARowIsNeverKept() {
    Result<boolean[]> result =
        after(
            board -> {
              board.offer(GOOD);
              board.offer(new boolean[] {true, true});
              board.offerBound(TRILLION + 1);
            });

    assertThat(result.solution()).isEqualTo(GOOD);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }
}

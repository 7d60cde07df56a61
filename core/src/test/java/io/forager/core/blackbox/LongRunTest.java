package io.forager.core.blackbox;

import static io.forager.core.blackbox.Tanks.evaluations;
import static io.forager.core.blackbox.Tanks.story;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.engine.Evaluator;
import io.forager.core.engine.Front;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checkpoints, the cache, and evaluations made elsewhere. */
@Timeout(120)
class LongRunTest {
  @TempDir Path folder;
  private final AtomicInteger calls = new AtomicInteger();

  /** A noisy simulator that fails for some points, and whose process dies at a call. */
  private BlackBoxProblem.Builder dyingAt(int fatalCall) {
    return Tanks.simulatedBy(
            point -> {
              if (calls.incrementAndGet() == fatalCall) {
                throw new LinkageError("killed");
              }
              if (point.integer("plates") % 9 == 0) {
                throw new IllegalStateException("no mesh,\n\"sorry\"");
              }
              return Map.of(
                  "cost",
                  Tanks.cost(point) + new Random(point.seed()).nextDouble(),
                  "stress",
                  Tanks.stress(point));
            })
        .onFailure(BlackBoxProblem.Failure.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 77, 599})
  void aKilledRunContinuesToTheSameResultWithoutRepeatingAnEvaluation(int fatalCall)
      throws IOException {
    for (BlackBoxSolver plain :
        List.of(
            BlackBoxSolvers.standard(),
            BlackBoxSolvers.cmaEs(),
            BlackBoxSolvers.lShade().toBuilder().cache(50).build())) {
      Path file = Files.createTempFile(folder, "run", ".csv");
      BlackBoxSolver saving = plain.toBuilder().checkpoint(file).build();
      calls.set(0);
      List<Object> whole = story(plain.solve(dyingAt(0).build(), evaluations(900)));
      int needed = calls.getAndSet(0);
      assertThatThrownBy(() -> saving.solve(dyingAt(fatalCall).build(), evaluations(900)))
          .hasMessage("killed");
      Files.writeString(file, Files.readString(file) + "123,45.");

      assertThat(
              story(
                  saving.solve(
                      dyingAt(0).build(), evaluations(900).toBuilder().threads(2).build())))
          .isEqualTo(whole);
      assertThat(story(saving.solve(dyingAt(0).build(), evaluations(900)))).isEqualTo(whole);
      assertThat(calls).hasValue(needed + 1);
    }
  }

  @Test
  void aKilledSearchForAFrontContinuesToo() {
    BlackBoxSolver saving =
        BlackBoxSolvers.standard().toBuilder().checkpoint(folder.resolve("front.csv")).build();
    IntFunction<BlackBoxProblem> problem =
        fatal -> dyingAt(fatal).maximise("size", point -> point.real("radius")).build();
    assertThatThrownBy(() -> saving.front(problem.apply(300), evaluations(600)))
        .hasMessage("killed");

    Front<Point> front = saving.front(problem.apply(0), evaluations(600));

    assertThat(calls).hasValue(601);
    assertThat(front.tables())
        .isEqualTo(BlackBoxSolvers.front(problem.apply(0), evaluations(600)).tables());
  }

  @Test
  void aCheckpointThatDoesNotFitIsNeverMisread() throws IOException {
    Path file = folder.resolve("run.csv");
    BlackBoxSolver saving = BlackBoxSolvers.standard().toBuilder().checkpoint(file).build();
    saving.solve(Tanks.problem(), evaluations(20));
    SolveOptions reseeded = evaluations(20).toBuilder().seed(2).build();

    assertThat(saving.solve(Tanks.problem(), reseeded).warnings())
        .singleElement()
        .asString()
        .contains("20 evaluations that this run did not ask for");
    String text = Files.readString(file) + "1,2,3,zinc,oops,5,no\n";
    Files.writeString(file, text);
    assertThatThrownBy(() -> saving.solve(Tanks.problem(), reseeded))
        .hasMessageContainingAll("row 42", "delete the row");
    assertThatThrownBy(() -> saving.solve(dyingAt(0).build(), reseeded))
        .hasMessageContaining("is not a checkpoint of");
    assertThat(file).hasContent(text);
  }

  @Test
  void theCacheSavesCallsAndChangesNothing() {
    List<Point> seen = new ArrayList<>();
    BlackBoxProblem problem =
        BlackBoxProblem.builder()
            .integers("n", 2, 0, 9)
            .minimise(
                "cost",
                point -> {
                  seen.add(point);
                  return Math.hypot(point.integers("n")[0] - 3.2, point.integers("n")[1] - 7.1);
                })
            .build();

    Result<Point> cached =
        BlackBoxSolvers.standard().toBuilder().cache(100).build().solve(problem, evaluations(2000));

    assertThat(seen).doesNotHaveDuplicates();
    assertThat(story(cached))
        .isEqualTo(story(BlackBoxSolvers.standard().solve(problem, evaluations(2000))));
  }

  @Test
  void askAndTellAndABatchEvaluatorFindWhatSolveDoes() {
    BlackBoxProblem outside =
        Tanks.variables().minimise("cost").atMost("stress", Tanks::stress, 250).build();
    List<Object> expected =
        story(BlackBoxSolvers.standard().solve(Tanks.problem(), evaluations(700)));
    Evaluator<Point> remote =
        batch ->
            IntStream.range(0, batch.size())
                .forEach(
                    index -> batch.scoreAll(index, Tanks.problem().figures(batch.genome(index))));

    try (AskTell run = BlackBoxSolvers.standard().askTell(outside, evaluations(700))) {
      for (List<Point> points = run.ask(); !points.isEmpty(); points = run.ask()) {
        Point last = points.get(points.size() - 1);
        run.tell(last, Map.of("cost", Tanks.cost(last)));
      }
      assertThat(story(run.result())).isEqualTo(expected);
    }
    assertThat(
            story(
                BlackBoxSolvers.standard().toBuilder()
                    .evaluator(remote)
                    .build()
                    .solve(outside, evaluations(700))))
        .isEqualTo(expected);
  }

  @Test
  void aRefusedAnswerLeavesThePointOpenAndClosingKeepsWhatWasTold() {
    BlackBoxProblem outside = Tanks.variables().minimise("cost").build();
    BlackBoxSolver saving =
        BlackBoxSolvers.standard().toBuilder().checkpoint(folder.resolve("told.csv")).build();
    List<Point> points;
    try (AskTell run = saving.askTell(outside, evaluations(700))) {
      points = run.ask();
      assertThatThrownBy(() -> run.tell(points.get(0), Map.of("cost", Double.NaN)))
          .hasMessageContaining("'cost' is NaN");
      run.tell(points.get(0), Map.of("cost", 7));
      run.fail(points.get(1), "the sample broke");
      assertThatThrownBy(() -> run.tell(points.get(0), Map.of("cost", 1)))
          .hasMessageContaining("is not open");
      assertThatThrownBy(() -> saving.solve(outside)).hasMessageContaining("in use");

      assertThat(run.result().objective()).isEqualTo(7);
      assertThat(run.result().warnings()).singleElement().asString().contains("the sample broke");
      assertThat(run.ask()).isEmpty();
    }
    try (AskTell resumed = saving.askTell(outside, evaluations(700))) {
      assertThat(resumed.ask()).isEqualTo(points.subList(2, points.size()));
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("forager-ask-tell"));
  }

  @Test
  void whatEndsTheSearchOfAskAndTellReachesItsCaller() {
    try (AskTell run = BlackBoxSolvers.nsga2().askTell(Tanks.problem(), evaluations(9))) {
      assertThatThrownBy(run::ask)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("NSGA needs two");
    }
  }
}

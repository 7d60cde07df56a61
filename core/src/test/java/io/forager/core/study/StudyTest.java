package io.forager.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.testing.Undeclared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  @TempDir Path folder;
  private final AtomicInteger solves = new AtomicInteger();

  /** A solver whose objective is a function of the problem and the seed. */
  private Solver<Integer, String> solver(ToDoubleBiFunction<Integer, Long> objective) {
    return new Solver<>() {
      @Override
      public Result<String> solve(Integer problem, SolveOptions options) {
        solves.incrementAndGet();
        try (Search<String> search = Search.start(Sense.MIN, options)) {
          search.offer("plan", objective.applyAsDouble(problem, options.seed()));
          search.shouldStop();
          return search.finish(plan -> Verdict.of(search.bestObjective()));
        }
      }

      @Override
      public Result<String> solve(Integer problem, String start, SolveOptions options) {
        return solve(problem, options);
      }
    };
  }

  private Study.Builder<Integer> study() {
    return Study.<Integer>builder()
        .instance("=Zürich, \"a\"", 10, 11)
        .instance("total", 20)
        .solver("steady", solver((problem, seed) -> problem + seed))
        .solver("shaky", solver((problem, seed) -> problem + 0.1 + 6 / (seed - 2)))
        .runs(3);
  }

  @Test
  void summarisesAndGoesOnPastAFailure() {
    StudyResult result = study().parallelRuns(2).build().run();
    Summary steady = result.summaries().get(0);

    assertThat(List.of(steady.best(), steady.mean(), steady.deviation(), steady.worst()))
        .extracting(OptionalDouble::getAsDouble)
        .containsExactly(11.0, 12.0, 1.0, 13.0);
    assertThat(steady.meanGap().orElseThrow()).isCloseTo(1 / 11.0, within(1e-15));
    assertThat(steady.hits()).isEqualTo(1);
    assertThat(steady.meanSecondsToTarget()).isPresent();
    assertThat(result.summary("total", "shaky").trials())
        .extracting(trial -> trial.failure().isPresent())
        .containsExactly(false, true, false);
    assertThat(result.summary("total", "shaky").hits()).isEqualTo(1);
    assertThat(result.tables()).extracting(table -> table.rows().size()).containsExactly(4, 3, 12);
  }

  @Test
  void resumesFromAJournalCutAtAnyByte() throws IOException {
    Path journal = folder.resolve("runs.csv");
    List<String> whole =
        study().journal(journal).build().run().trials().stream().map(Trial::toString).toList();
    byte[] bytes = Files.readAllBytes(journal);
    for (int length = 0; length <= bytes.length; length += length < 260 ? 3 : 97) {
      Files.write(journal, Arrays.copyOf(bytes, length));
      long kept =
          Math.max(0, IntStream.range(0, length).filter(at -> bytes[at] == '\n').count() - 1);
      solves.set(0);

      assertThat(study().journal(journal).build().run().trials())
          .extracting(Trial::toString)
          .isEqualTo(whole);
      assertThat(solves).hasValue(12 - (int) kept);
      assertThat(Files.readAllLines(journal)).hasSize(13);
    }
  }

  @Test
  void refusesAnotherStudysJournalAndLeavesItAlone() throws IOException {
    Path journal = folder.resolve("runs.csv");
    study().journal(journal).build().run();
    String written = Files.readString(journal);
    Path other = Files.writeString(folder.resolve("notes.csv"), "my notes");

    for (Study.Builder<Integer> changed :
        List.of(
            study().runs(4).revision("other"),
            study().revision("b"),
            study().options(SolveOptions.builder().evaluationLimit(9).build()))) {
      assertThatThrownBy(changed.journal(journal).build()::run)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("name a new file");
    }
    assertThatThrownBy(study().journal(other).build()::run)
        .hasMessageContaining("not a study's journal");
    assertThat(journal).hasContent(written);
    assertThat(other).hasContent("my notes");
  }

  @Test
  void aCancelledRunIsNotCounted() {
    StudyResult result =
        study()
            .options(SolveOptions.builder().cancelWhen(() -> solves.get() > 2).build())
            .build()
            .run();

    assertThat(result.trials()).hasSize(2);
    assertThat(result.isComplete()).isFalse();
  }

  @Test
  void aRunCutShortNeverEntersTheJournalWhoeverRanIt() throws IOException {
    Path journal = folder.resolve("runs.csv");
    AtomicBoolean cancelled = new AtomicBoolean();
    Study<Integer> study =
        Study.<Integer>builder()
            .instance("one", 1)
            .solver(
                "throws when stopped",
                solver(
                    (problem, seed) -> {
                      if (solves.get() == 3) {
                        cancelled.set(true);
                        throw new IllegalStateException("closed");
                      }
                      return seed;
                    }))
            .runs(6)
            .options(SolveOptions.builder().cancelWhen(cancelled::get).build())
            .journal(journal)
            .build();
    TrialRunner blind =
        (pending, finished) -> pending.forEach(index -> finished.accept(study.trial(index)));

    assertThat(study.run(blind).isComplete()).isFalse();
    assertThat(Files.readAllLines(journal)).hasSize(3);
    cancelled.set(false);
    assertThat(study.run(blind).summaries().get(0).solved()).isEqualTo(6);
  }

  @Test
  void aJournalOfTheFirstReleaseGoesOnWithoutItsCancelledRuns() throws IOException {
    Study.Builder<Integer> study =
        Study.<Integer>builder().instance("one", 1).solver("a", solver((n, seed) -> seed)).runs(3);
    Path journal =
        Files.writeString(
            folder.resolve("runs.csv"),
            """
            study,trial,instance,solver,seed,status,stop_reason,sense,objective,shortfall,bound,\
            evaluations,seconds,seconds_to_best,seconds_to_reference,failure
            STUDY,0,one,a,1,FEASIBLE,COMPLETED,MIN,77,0,,0,0.01,0.01,,
            STUDY,1,one,a,2,FEASIBLE,CANCELLED,MIN,99,0,,0,0.01,0.01,,
            """
                .replace("STUDY", study.build().fingerprint()));

    for (int run = 0; run < 2; run++) {
      assertThat(study.journal(journal).build().run().trials())
          .extracting(trial -> trial.objective().orElseThrow())
          .containsExactly(77.0, 2.0, 3.0);
    }
    assertThat(solves).hasValue(2);
  }

  @Test
  void nothingThatASolverThrowsEndsTheStudy() {
    List<Throwable> faults = List.of(new UnsatisfiedLinkError(), new IOException(), new Error());
    StudyResult result =
        Study.<Integer>builder()
            .instance("one", 1)
            .solver(
                "fails",
                solver(
                    (problem, seed) -> {
                      throw Undeclared.raise(faults.get((int) (seed - 1)));
                    }))
            .runs(3)
            .parallelRuns(2)
            .build()
            .run();

    assertThat(result.trials())
        .extracting(trial -> trial.failure().orElseThrow())
        .isEqualTo(faults.stream().map(Throwable::toString).toList());
  }

  @Test
  @Timeout(60)
  void parallelRunsStartTogether() {
    CyclicBarrier all = new CyclicBarrier(16);
    StudyResult result =
        Study.<Integer>builder()
            .instance("one", 1)
            .solver(
                "waits",
                solver(
                    (problem, seed) -> {
                      try {
                        return all.await();
                      } catch (InterruptedException | BrokenBarrierException e) {
                        throw new IllegalStateException(e);
                      }
                    }))
            .runs(16)
            .parallelRuns(16)
            .build()
            .run();

    assertThat(result.summaries().get(0).solved()).isEqualTo(16);
  }

  @Test
  void aReferenceOfZeroIsHitWithinTheToleranceItself() {
    Summary summary =
        Study.<Integer>builder()
            .instance("sphere", 0, 0)
            .solver("a", solver((problem, seed) -> seed < 3 ? 1e-12 : 0.3))
            .runs(3)
            .build()
            .run()
            .summary("sphere", "a");

    assertThat(summary.hits()).isEqualTo(2);
    assertThat(summary.meanGap().orElseThrow()).isCloseTo(0.1, within(1e-9));
    assertThat(summary.meanSecondsToTarget()).isPresent();
  }

  @Test
  void signedRanksAreThoseOfThePlainDifferences() {
    double[] first = {10, 20, 35, 120, 3, 64, 800, 7, 1e-14, 2e-14, 3e-14, 4e-14};
    double[] second = {14, 29, 41, 170, 4.5, 90, 1010, 9, 1e-30, 1e-29, 1e-28, 1e-27};
    Study.Builder<Integer> study =
        Study.<Integer>builder()
            .runs(1)
            .solver("b", solver((problem, seed) -> second[problem]))
            .solver("a", solver((problem, seed) -> first[problem]));
    IntStream.range(0, first.length).forEach(problem -> study.instance("f" + problem, problem));

    // SciPy's wilcoxon, with its continuity correction and the normal approximation.
    Comparison test = study.build().run().comparisons().get(0);
    assertThat(test.leader()).isEqualTo("a");
    assertThat(test.rawP()).isCloseTo(0.0254, within(5e-5));
  }

  @Test
  void rankTestsAgreeWithCommonsMathWithoutTiesAndAreCorrected() {
    List<Comparison> tests =
        Study.<Integer>builder()
            .instance("one", 0)
            .runs(60)
            .solver("a", solver((problem, seed) -> seed + 12.5))
            .solver("b", solver((problem, seed) -> seed))
            .solver("c", solver((problem, seed) -> seed))
            .build()
            .run()
            .comparisons();
    double expected =
        new MannWhitneyUTest()
            .mannWhitneyUTest(
                LongStream.rangeClosed(1, 60).mapToDouble(seed -> seed + 12.5).toArray(),
                LongStream.rangeClosed(1, 60).asDoubleStream().toArray());

    assertThat(tests.get(0).leader()).isEqualTo("b");
    assertThat(tests.get(0).rawP()).isCloseTo(expected, withinPercentage(2));
    assertThat(tests.get(0).correctedP())
        .isCloseTo(3 * tests.get(0).rawP(), withinPercentage(1e-9));
    assertThat(tests.get(2).correctedP()).isEqualTo(1);
  }

  @Test
  void singleRunsOnManyInstancesAreComparedBySignedRanks() {
    Study.Builder<Integer> study =
        Study.<Integer>builder()
            .runs(1)
            .solver("a", solver((problem, seed) -> 100 + problem))
            .solver("b", solver((problem, seed) -> 100));
    IntStream.rangeClosed(1, 10).forEach(problem -> study.instance("i" + problem, problem));

    // All ten ranks on one side: z = (27.5 - 0.5) / sqrt(96.25).
    assertThat(study.build().run().comparisons())
        .singleElement()
        .satisfies(test -> assertThat(test.rawP()).isCloseTo(0.005922, within(1e-6)));
  }

  @Test
  void aStudyGrowsAndShrinksWithoutRepeatingARun() {
    Path journal = folder.resolve("growing.csv");
    List<String> direct =
        study().runs(30).build().run().trials().stream().map(Trial::toString).toList();
    int cells = direct.size() / 30;
    study().runs(10).journal(journal).build().run();
    solves.set(0);

    StudyResult grown = study().runs(30).journal(journal).build().run();
    StudyResult shrunk = study().runs(12).journal(journal).build().run();

    assertThat(solves).hasValue(20 * cells);
    assertThat(grown.trials()).extracting(Trial::toString).isEqualTo(direct);
    assertThat(shrunk.trials())
        .extracting(Trial::toString)
        .isEqualTo(study().runs(12).build().run().trials().stream().map(Trial::toString).toList());
  }
}

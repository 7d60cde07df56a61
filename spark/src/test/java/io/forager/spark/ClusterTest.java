package io.forager.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.StopReason;
import io.forager.core.blackbox.BlackBoxProblem;
import io.forager.core.blackbox.BlackBoxSolver;
import io.forager.core.blackbox.BlackBoxSolvers;
import io.forager.core.engine.Engine;
import io.forager.core.engine.Evaluator;
import io.forager.core.engine.Fitness;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.study.Study;
import io.forager.core.study.StudyResult;
import io.forager.core.study.Trial;
import io.forager.networkdesign.Design;
import io.forager.networkdesign.DesignSolvers;
import io.forager.networkdesign.GeneticSettings;
import io.forager.spark.example.DesignOnCluster;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class ClusterTest {
  private static final Bits BITS = Bits.of(50);
  private static final long DRIVER = ProcessHandle.current().pid();
  private static JavaSparkContext spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    spark = LocalCluster.start();
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  private static Engine<BitString> engine() {
    return GeneticAlgorithm.builder(BITS)
        .populationSize(8)
        .crossover(BITS.uniform(), 0.9)
        .mutation(BITS.flip(), 0.02)
        .build();
  }

  /** A noisy OneMax that notes where it was made, and kills the first executor to get so far. */
  private static Fitness<BitString> fitness(String notes, long driver, int fatalEvaluation) {
    long process = ProcessHandle.current().pid();
    AtomicInteger evaluations = new AtomicInteger();
    assertThat(new File(notes, "made-" + process).mkdir()).as("made once in each process").isTrue();
    return (bits, seed) -> {
      if (process != driver
          && evaluations.incrementAndGet() == fatalEvaluation
          && new File(notes, "killed").mkdir()) {
        Runtime.getRuntime().halt(1);
      }
      return bits.count() + new SplittableRandom(seed).nextDouble();
    };
  }

  private static Study<Objective<BitString>> study(Fitness<BitString> fitness, String journal) {
    return Study.<Objective<BitString>>builder()
        .instance("noisy", Objective.of(Sense.MAX, fitness))
        .instance("broken", Objective.maximise(bits -> Double.NaN))
        .solver("ga", engine())
        .runs(6)
        .options(SolveOptions.builder().evaluationLimit(100).build())
        .journal(Path.of(journal))
        .build();
  }

  private static BlackBoxProblem simulated() {
    return BlackBoxProblem.builder()
        .real("x", -2, 2)
        .choice("metal", "steel", "zinc")
        .minimise(
            "cost", point -> point.real("x") + new SplittableRandom(point.seed()).nextDouble())
        .atMost("root", point -> Math.sqrt(point.real("x") + point.choice("metal").length() - 4), 1)
        .onFailure(BlackBoxProblem.Failure.INFEASIBLE)
        .build();
  }

  @Test
  void aBlackBoxSolveEqualsTheLocalOne() {
    SolveOptions options = SolveOptions.builder().evaluationLimit(40).build();
    BlackBoxSolver remote =
        BlackBoxSolvers.standard().toBuilder()
            .evaluator(Cluster.current().simulator(ClusterTest::simulated))
            .build();

    assertThat(remote.solve(simulated(), options).solution())
        .hasToString(BlackBoxSolvers.standard().solve(simulated(), options).solution().toString());
  }

  @Test
  void aStudyEqualsTheLocalOneThoughAnExecutorDies() throws IOException {
    String notes = folder.toString();
    long driver = DRIVER;
    StudyResult remote =
        Cluster.current().run(() -> study(fitness(notes, driver, 150), notes + "/remote.csv"));
    StudyResult local =
        study(
                fitness(Files.createDirectory(folder.resolve("local")).toString(), driver, 0),
                notes + "/local.csv")
            .run();

    assertThat(folder.resolve("killed")).exists();
    assertThat(remote.trials())
        .extracting(Trial::toString)
        .isEqualTo(local.trials().stream().map(Trial::toString).toList());
    assertThat(Files.readAllLines(folder.resolve("remote.csv"))).hasSize(13);
  }

  @Test
  void generationsEqualTheLocalOnesThoughAnExecutorDies() {
    String notes = folder.toString();
    long driver = DRIVER;
    SolveOptions options = SolveOptions.builder().evaluationLimit(60).build();
    Result<BitString> remote =
        engine()
            .solve(
                Objective.batched(
                    Sense.MAX,
                    Cluster.current().<BitString>evaluator(() -> fitness(notes, driver, 12))),
                options);
    Result<BitString> local =
        engine().solve(Objective.of(Sense.MAX, fitness(notes, driver, 0)), options);

    assertThat(folder.resolve("killed")).exists();
    assertThat(remote.solution()).isEqualTo(local.solution());
    assertThat(remote.objective()).isEqualTo(local.objective());
    assertThat(remote.evaluations()).isEqualTo(60);
  }

  /** Two quick runs, then runs that wait until they are interrupted and leave a note of both. */
  private static Study<Objective<BitString>> endless(String notes, BooleanSupplier cancelled) {
    Objective<BitString> waits =
        Objective.maximise(
            bits -> {
              long process = ProcessHandle.current().pid();
              try {
                new File(notes, "waits-" + process).mkdir();
                Thread.sleep(Long.MAX_VALUE);
                return 0;
              } catch (InterruptedException e) {
                new File(notes, "ended-" + process).mkdir();
                throw new IllegalStateException(e);
              }
            });
    return Study.<Objective<BitString>>builder()
        .instance("quick", Objective.maximise(BitString::count))
        .instance("endless", waits)
        .solver("ga", engine())
        .runs(2)
        .listener(trial -> new File(notes, "arrived-" + trial.seed()).mkdir())
        .options(SolveOptions.builder().evaluationLimit(20).cancelWhen(cancelled).build())
        .build();
  }

  private static long count(String notes, String prefix) {
    return Arrays.stream(new File(notes).list()).filter(name -> name.startsWith(prefix)).count();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stoppingEndsTheRunningTasksAndKeepsTheFinishedTrials(boolean byInterrupt) throws Exception {
    String notes = folder.toString();
    long driver = DRIVER;
    StudyResult result =
        Cluster.current()
            .run(
                () ->
                    endless(
                        notes,
                        () -> {
                          boolean due =
                              ProcessHandle.current().pid() == driver
                                  && count(notes, "waits") == 2
                                  && count(notes, "arrived") == 2;
                          if (due && byInterrupt) {
                            Thread.currentThread().interrupt();
                          }
                          return due && !byInterrupt;
                        }));

    assertThat(Thread.interrupted()).isEqualTo(byInterrupt);
    assertThat(result.isComplete()).isFalse();
    assertThat(result.trials()).extracting(Trial::instance).containsOnly("quick");
    while (count(notes, "ended") < 2) {
      Thread.sleep(20);
    }
  }

  @Test
  void aStudyThatIsInterruptedBeforeItBeginsHasNoTrials() {
    String notes = folder.toString();
    Cluster cluster = Cluster.current();
    Thread.currentThread().interrupt();

    StudyResult result = cluster.run(() -> endless(notes, () -> false));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.trials()).isEmpty();
  }

  @Test
  void anExecutorThatMakesAnotherStudyIsRefused() {
    long driver = DRIVER;
    Recipe<Study<Objective<BitString>>> stale =
        () ->
            Study.<Objective<BitString>>builder()
                .instance("ones", Objective.maximise(BitString::count))
                .solver("ga", engine())
                .revision(ProcessHandle.current().pid() == driver ? "new" : "old")
                .build();

    assertThatThrownBy(() -> Cluster.current().run(stale))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("give every machine the same files");
  }

  @Test
  void badInputIsNotTriedAgainAndArrivesAsItself() {
    String notes = folder.toString();
    Evaluator<BitString> broken =
        Cluster.current()
            .evaluator(
                () -> {
                  new File(notes, "tried-" + TaskContext.get().attemptNumber()).mkdir();
                  throw new InputException("no such file");
                });

    assertThatThrownBy(() -> engine().solve(Objective.batched(Sense.MAX, broken)))
        .isInstanceOf(InputException.class)
        .hasMessage("no such file");
    assertThat(count(notes, "tried")).isEqualTo(1);
    assertThat(
            engine()
                .solve(
                    Objective.batched(Sense.MAX, broken),
                    SolveOptions.builder().cancelWhen(() -> true).build())
                .stopReason())
        .isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void anyOtherFaultEndsTheJobOnceSparkGivesUp() {
    Evaluator<BitString> broken =
        Cluster.current()
            .evaluator(
                () -> {
                  throw new ArithmeticException("a fault");
                });

    assertThatThrownBy(() -> engine().solve(Objective.batched(Sense.MAX, broken)))
        .hasMessage("the cluster gave up on a task")
        .hasRootCauseMessage("a fault");
  }

  @Test
  void theExampleDesignsATntpNetworkAsItWouldLocally() throws IOException {
    String net =
        Files.writeString(
                folder.resolve("net.tntp"),
                """
                <NUMBER OF ZONES> 3
                <NUMBER OF NODES> 3
                <FIRST THRU NODE> 1
                <NUMBER OF LINKS> 3
                <END OF METADATA>
                1 2 10 1 2 0.15 4 0 0 1 ;
                2 3 10 1 2 0.15 4 0 0 1 ;
                1 3 10 1 5 0.15 4 0 0 1 ;
                """)
            .toString();
    String trips =
        Files.writeString(
                folder.resolve("trips.tntp"),
                "<NUMBER OF ZONES> 3\n<END OF METADATA>\nOrigin 1\n3 : 40;\n")
            .toString();
    String candidates =
        Files.writeString(
                folder.resolve("candidates.csv"), "from,to,price,y_max\n1,2,3,20\n1,3,2,20\n")
            .toString();
    Result<Design> local =
        DesignSolvers.diploid(GeneticSettings.builder().generations(2).build())
            .solve(DesignOnCluster.read(net, trips, candidates));

    assertThat(DesignOnCluster.design(net, trips, candidates, 2).objective())
        .isEqualTo(local.objective());
  }
}

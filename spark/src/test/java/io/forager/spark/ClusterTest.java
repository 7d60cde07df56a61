package io.forager.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.StopReason;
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
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void aFailingRecipeReachesTheCallerAndCancellingEndsTheJob() {
    Evaluator<BitString> broken =
        Cluster.current()
            .evaluator(
                () -> {
                  throw new InputException("no such file");
                });

    assertThatThrownBy(() -> engine().solve(Objective.batched(Sense.MAX, broken)))
        .hasRootCauseMessage("no such file");
    assertThat(
            engine()
                .solve(
                    Objective.batched(Sense.MAX, broken),
                    SolveOptions.builder().cancelWhen(() -> true).build())
                .stopReason())
        .isEqualTo(StopReason.CANCELLED);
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

package io.forager.core.study;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.StopReason;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.work.Interrupts;
import io.forager.core.internal.work.Workers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs every solver on every instance with every seed. Immutable.
 *
 * <pre>{@code
 * StudyResult result =
 *     Study.<PMedianProblem>builder()
 *         .instance("towns", problem)
 *         .solver("standard", PMedianSolvers.standard())
 *         .solver("fuzzy-ga", PMedianSolvers.fuzzyGa())
 *         .runs(30)
 *         .build()
 *         .run();
 * }</pre>
 *
 * @param <P> the problem
 */
public final class Study<P> {
  private final List<Instance<P>> instances;
  private final List<Map.Entry<String, Solver<P, ?>>> solvers;
  private final int runs;
  private final SolveOptions options;
  private final int parallelRuns;
  private final double tolerance;
  private final @Nullable Path journal;
  private final String revision;
  private final Consumer<Trial> listener;

  /** A reference of NaN means that none is known. */
  private record Instance<P>(String name, P problem, double reference) {}

  private Study(Builder<P> builder) {
    instances = List.copyOf(builder.instances);
    solvers = List.copyOf(builder.solvers);
    runs = builder.runs;
    options = builder.options;
    parallelRuns = builder.parallelRuns;
    tolerance = builder.tolerance;
    journal = builder.journal;
    revision = builder.revision;
    listener = builder.listener;
  }

  /** Starts from 30 runs, one at a time, with default options and no journal. */
  public static <P> Builder<P> builder() {
    return new Builder<>();
  }

  /** The number of trials: instances times solvers times runs. */
  public int size() {
    return instances.size() * solvers.size() * runs;
  }

  /**
   * Runs, on this machine, every trial that the journal lacks. Cancelling keeps the finished ones.
   */
  public StudyResult run() {
    return run(this::runHere);
  }

  /** Has a runner, such as a cluster, run every trial that the journal lacks. */
  public StudyResult run(TrialRunner runner) {
    Map<Integer, Trial> finished = new TreeMap<>();
    try (Journal log = journal == null ? null : Journal.open(journal, this::fingerprint, runs)) {
      if (log != null) {
        log.trials().forEach(trial -> admit(trial, finished));
      }
      List<Integer> pending =
          IntStream.range(0, size()).filter(index -> !finished.containsKey(index)).boxed().toList();
      runner.run(
          pending,
          trial -> {
            synchronized (finished) {
              if (admit(trial, finished)) {
                if (log != null) {
                  log.append(trial);
                }
                listener.accept(trial);
              }
            }
          });
    }
    Map<String, Double> references =
        instances.stream().collect(Collectors.toMap(Instance::name, Instance::reference));
    return new StudyResult(
        List.copyOf(finished.values()), references, tolerance, finished.size() == size());
  }

  /**
   * Runs one trial on this thread, for a {@link TrialRunner}. A solver's failure is recorded, not
   * thrown.
   */
  public Trial trial(int index) {
    return trial(index, options);
  }

  private Trial trial(int index, SolveOptions limits) {
    Instance<P> instance = instances.get(Objects.checkIndex(index, size()) / runs / solvers.size());
    Map.Entry<String, Solver<P, ?>> solver = solvers.get(index / runs % solvers.size());
    Trial.Key key =
        new Trial.Key(index, instance.name(), solver.getKey(), options.seed() + index % runs);
    try {
      Result<?> result =
          solver.getValue().solve(instance.problem(), limits.toBuilder().seed(key.seed()).build());
      return Trial.of(key, result, instance.reference(), tolerance).endedDuring(stop(limits));
    } catch (Throwable thrown) {
      if (Interrupts.caused(thrown)) {
        Thread.currentThread().interrupt();
      }
      return Trial.failed(key, thrown).endedDuring(stop(limits));
    }
  }

  /**
   * Whether the {@linkplain Builder#options options} ask to stop now, for a {@link TrialRunner}.
   */
  public boolean isCancelled() {
    return options.isCancelled();
  }

  private static @Nullable StopReason stop(SolveOptions limits) {
    if (Thread.currentThread().isInterrupted()) {
      return StopReason.INTERRUPTED;
    }
    return limits.isCancelled() ? StopReason.CANCELLED : null;
  }

  /** A run cut short would bias the statistics, so a resumed study makes it again. */
  private static boolean admit(Trial trial, Map<Integer, Trial> finished) {
    return !trial.wasCutShort() && finished.putIfAbsent(trial.index(), trial) == null;
  }

  private void runHere(List<Integer> pending, Consumer<Trial> finished) {
    Thread caller = Thread.currentThread();
    SolveOptions limits =
        options.toBuilder().cancelWhen(() -> isCancelled() || caller.isInterrupted()).build();
    try (Workers workers = new Workers(parallelRuns, null)) {
      workers.runTogether(
          pending.size(),
          turn -> {
            if (stop(limits) == null) {
              finished.accept(trial(pending.get(turn), limits));
            }
          });
    }
  }

  /**
   * A digest of the names, references, seeds, limits and {@linkplain Builder#revision revision}.
   * Two machines can share the work of a study only if theirs are equal.
   */
  public String fingerprint() {
    return fingerprint(runs);
  }

  private String fingerprint(int numberOfRuns) {
    List<Object> identity =
        List.of(
            instances.stream()
                .map(instance -> List.of(instance.name(), Double.toHexString(instance.reference())))
                .toList(),
            solvers.stream().map(Map.Entry::getKey).toList(),
            List.of(
                numberOfRuns,
                options.seed(),
                options.evaluationLimit().orElse(0),
                options.stagnation().orElse(0)),
            options.timeLimit().orElse(Duration.ZERO),
            Double.toHexString(options.target().orElse(Double.NaN)),
            Double.toHexString(tolerance),
            revision);
    return UUID.nameUUIDFromBytes(identity.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /**
   * Collects a study.
   *
   * @param <P> the problem
   */
  public static final class Builder<P> {
    private static final int MOST_TRIALS = 10_000_000;

    private final Ids instanceNames = new Ids("instance");
    private final Ids solverNames = new Ids("solver");
    private final List<Instance<P>> instances = new ArrayList<>();
    private final List<Map.Entry<String, Solver<P, ?>>> solvers = new ArrayList<>();
    private int runs = 30;
    private SolveOptions options = SolveOptions.defaults();
    private int parallelRuns = 1;
    private double tolerance = 1e-6;
    private @Nullable Path journal;
    private String revision = "";
    private Consumer<Trial> listener = trial -> {};

    private Builder() {}

    /**
     * Adds an instance. Hits are counted against the best objective that the study finds for it.
     */
    public Builder<P> instance(String name, P problem) {
      instances.add(new Instance<>(named(instanceNames, name), problem, Double.NaN));
      return this;
    }

    /** Adds an instance with a known good objective to count hits against. No solver sees it. */
    public Builder<P> instance(String name, P problem, double reference) {
      Require.finite("reference of instance " + name, reference);
      instances.add(new Instance<>(named(instanceNames, name), problem, reference));
      return this;
    }

    /** Adds a solver. */
    public Builder<P> solver(String name, Solver<P, ?> solver) {
      solvers.add(Map.entry(named(solverNames, name), solver));
      return this;
    }

    /** The runs of each solver on each instance. Their seeds count up from the options' seed. */
    public Builder<P> runs(int runs) {
      this.runs = Require.atLeast("number of runs", runs, 1);
      return this;
    }

    /** The first seed, and the limits and threads of each run. Its cancellation ends the study. */
    public Builder<P> options(SolveOptions options) {
      this.options = options;
      return this;
    }

    /** How many runs go on at once. */
    public Builder<P> parallelRuns(int runs) {
      parallelRuns = Require.atLeast("number of parallel runs", runs, 1);
      return this;
    }

    /**
     * How far from the reference, as a fraction of it, a run still counts as a hit. From a
     * reference of 0 it is the distance itself. Default 1e-6.
     */
    public Builder<P> tolerance(double fraction) {
      tolerance = Require.nonNegative("tolerance", fraction);
      return this;
    }

    /**
     * Appends each finished trial to this CSV file at once, and resumes from it. A file written
     * with other names, references, seeds, limits or {@link #revision} is refused. The number of
     * runs may change, so a study can grow.
     */
    public Builder<P> journal(Path file) {
      journal = file;
      return this;
    }

    /**
     * Marks what names cannot show, such as a change of data or settings, so that old journals are
     * refused.
     */
    public Builder<P> revision(String revision) {
      this.revision = revision;
      return this;
    }

    /**
     * Hears of each trial as it finishes: one at a time, from any thread. If the listener throws,
     * no further run starts.
     */
    public Builder<P> listener(Consumer<Trial> listener) {
      this.listener = listener;
      return this;
    }

    /** Builds the study. */
    public Study<P> build() {
      Require.atLeast("number of instances", instances.size(), 1);
      Require.atLeast("number of solvers", solvers.size(), 1);
      Require.between(
          "number of trials", (double) instances.size() * solvers.size() * runs, 1, MOST_TRIALS);
      return new Study<>(this);
    }

    private static String named(Ids names, String name) {
      if (!name.equals(name.strip()) || name.chars().anyMatch(Character::isISOControl)) {
        throw new InputException(
            "the name "
                + Words.quote(name)
                + " would not read back from a journal; give one line without surrounding space");
      }
      names.add(name);
      return name;
    }
  }
}

package io.forager.core;

import io.forager.core.internal.random.SplitMix;
import io.forager.core.internal.work.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One solve in progress: its clock, limits, threads and best plan. Only authors of a {@link Solver}
 * need it; it keeps the contract for them.
 *
 * <pre>{@code
 * try (Search<Plan> search = Search.start(Sense.MIN, options)) {
 *   while (search.nextIteration() && search.spend(1) == 1) {
 *     Plan plan = tryOne(search.random(search.iterations(), 0));
 *     search.offer(plan, cost(plan));
 *   }
 *   return search.finish(problem::check);
 * }
 * }</pre>
 *
 * <p>Only {@link #timeIsUp}, {@link #timeLeft} and {@link #random} may be called from other
 * threads. Everything that decides the answer stays on the calling thread, which is why runs
 * repeat.
 *
 * @param <S> the solution
 */
public final class Search<S> implements AutoCloseable {
  private final Sense sense;
  private final SolveOptions options;
  private final Deadline deadline;
  private final Workers workers;
  private final Incumbent<S> best;
  private final List<Progress> history = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable S leastViolating;
  private double leastViolation = Double.POSITIVE_INFINITY;
  private long evaluations;
  private long evaluationsAtBest;
  private long iterations;
  private @Nullable StopReason stopReason;
  private OptionalDouble statedGap = OptionalDouble.empty();

  Search(Sense sense, SolveOptions options, LongSupplier clock) {
    this.sense = sense;
    this.options = options;
    deadline = new Deadline(options, clock);
    workers = new Workers(options.threads(), options.executor);
    best = new Incumbent<>(sense, this::warn);
  }

  /** Starts the clock. Call it first, before any set-up. */
  public static <S> Search<S> start(Sense sense, SolveOptions options) {
    return new Search<>(sense, options, System::nanoTime);
  }

  /** The caller's options. */
  public SolveOptions options() {
    return options;
  }

  /** Whether the caller limited time, evaluations or stagnation. If not, stop by yourself. */
  public boolean isLimited() {
    return options.timeLimit().isPresent()
        || options.evaluationLimit().isPresent()
        || options.stagnation().isPresent();
  }

  /** Whether time ran out, or the caller cancelled or interrupted. Poll it in every long loop. */
  public boolean timeIsUp() {
    return deadline.hasPassed();
  }

  /** The time left, if limited: for handing to a native solver. */
  public Optional<Duration> timeLeft() {
    return deadline.timeLeft();
  }

  /**
   * Ends the search this much before the limit, at most half of it, to leave time for finishing.
   */
  public void reserve(Duration time) {
    deadline.reserve(time);
  }

  /** Whether anything at all says to stop: a limit, the target, a proof or {@link #stop}. */
  public boolean shouldStop() {
    return limitReached() != null || timeIsUp();
  }

  /** Counts another iteration, unless the search should stop. */
  public boolean nextIteration() {
    boolean goesOn = !shouldStop();
    iterations += goesOn ? 1 : 0;
    return goesOn;
  }

  /** Iterations counted so far. */
  public long iterations() {
    return iterations;
  }

  /** Evaluations that the limit still allows. */
  public long evaluationsLeft() {
    return options.evaluationLimit().orElse(Long.MAX_VALUE) - evaluations;
  }

  /** Counts up to {@code wanted} evaluations, and returns how many of them the limit allows. */
  public long spend(long wanted) {
    long granted = Math.min(wanted, evaluationsLeft());
    evaluations += granted;
    return granted;
  }

  /** A new random stream that depends only on the seed and these two numbers. */
  public RandomGenerator random(long iteration, long slot) {
    return new SplitMix(SplitMix.derive(options.seed(), iteration, slot));
  }

  /**
   * Makes a loop that shares its work among this search's threads. Make one for each kind of work
   * and keep it: it learns the cost of that work, and keeps cheap work on the calling thread.
   */
  public ParallelLoop parallelLoop() {
    return workers.newLoop()::run;
  }

  /** Whether a plan with these figures would be the best so far. */
  public boolean wouldAccept(double objective, double shortfall) {
    return best.isBeatenBy(objective, shortfall, 0);
  }

  /** Offers a feasible plan that serves all demand. */
  public boolean offer(S solution, double objective) {
    return offer(solution, objective, 0);
  }

  /**
   * Keeps a feasible plan if it is the best so far, and says whether it was. Never change it later.
   */
  public boolean offer(S solution, double objective, double shortfall) {
    return offer(solution, objective, shortfall, 0);
  }

  /** Offers a plan of whose shortfall a part is {@linkplain Result#urgentShortfall urgent}. */
  public boolean offer(S solution, double objective, double shortfall, double urgentShortfall) {
    if (!best.isBeatenBy(objective, shortfall, urgentShortfall)) {
      return false;
    }
    keep(solution, objective, shortfall, urgentShortfall);
    return true;
  }

  /**
   * Keeps a plan that breaks constraints as {@link Result#leastViolating}, if there is no feasible
   * plan and none broke them by less. That counts as progress.
   */
  public void offerViolating(S solution, double violation) {
    if (best.solution() == null && violation < leastViolation) {
      leastViolating = solution;
      leastViolation = violation;
      noteProgress();
    }
  }

  /** Starts the count of stagnation anew, for progress that no single objective shows. */
  public void noteProgress() {
    evaluationsAtBest = evaluations;
  }

  /**
   * Keeps a feasible plan that the solver has itself found to be the best so far. {@link #offer}
   * takes shortfalls within a billionth of each other for equal, which exact ones need not be.
   */
  public void replace(S solution, double objective, double shortfall) {
    keep(solution, objective, shortfall, 0);
  }

  /**
   * Offers an objective that no plan can beat. Once a plan meets it, the search stops as proven. If
   * a plan beats it, it is dropped with a warning, and nothing is called proven.
   */
  public void offerBound(double bound) {
    if (best.tighten(bound) && best.solution() != null) {
      options.listener.accept(progress().with(best.solution()));
    }
  }

  /** The best plan so far. */
  public Optional<S> best() {
    return Optional.ofNullable(best.solution());
  }

  /** The best plan's objective; without a plan, the infinity that every plan beats. */
  public double bestObjective() {
    return best.objective();
  }

  /** Sets the result's gap, for a method that measures it without a bound. */
  public void stateGap(double gap) {
    statedGap = OptionalDouble.of(gap);
  }

  /** Adds a sentence to the result's warnings, once. */
  public void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /**
   * Ends the search for a reason of the solver's own. {@link StopReason#PROVEN} states that the
   * best plan is optimal or, if none was offered, that none exists.
   */
  public void stop(StopReason reason) {
    stopReason = reason;
  }

  /**
   * Prices the best plan with the checker and builds the result.
   *
   * @throws IllegalStateException if the checker refuses every plan kept: a solver's fault
   */
  public Result<S> finish(Function<? super S, Verdict> checker) {
    StopReason reason = finalReason();
    best.verify(checker);
    if (reason == StopReason.PROVEN && best.wasContradicted()) {
      reason = StopReason.COMPLETED;
    }
    S solution = best.solution();
    boolean proven = reason == StopReason.PROVEN;
    Status status;
    if (solution == null) {
      status = proven ? Status.INFEASIBLE : Status.UNKNOWN;
    } else {
      status = proven ? Status.OPTIMAL : Status.FEASIBLE;
    }
    if (proven) {
      best.closeGap();
    }
    OptionalDouble gap = solution == null || statedGap.isPresent() ? statedGap : progress().gap();
    return new Result<>(
        new Result.Outcome<>(
            sense,
            status,
            solution,
            solution == null ? leastViolating : solution,
            best.objective(),
            best.shortfall(),
            best.urgentShortfall(),
            best.bound(),
            gap),
        new Result.Effort(
            reason,
            options.seed(),
            evaluations,
            iterations,
            deadline.elapsed(),
            List.copyOf(history)),
        warnings);
  }

  /** Ends the threads that this search started. */
  @Override
  public void close() {
    workers.close();
  }

  private void keep(S solution, double objective, double shortfall, double urgentShortfall) {
    best.set(solution, objective, shortfall, urgentShortfall);
    noteProgress();
    Progress progress = progress();
    history.add(progress);
    options.listener.accept(progress.with(solution));
  }

  private StopReason finalReason() {
    StopReason reason = limitReached();
    return reason != null
        ? reason
        : Objects.requireNonNullElse(deadline.reason(), StopReason.COMPLETED);
  }

  private @Nullable StopReason limitReached() {
    if (best.meetsBound()) {
      return StopReason.PROVEN;
    }
    if (stopReason != null) {
      return stopReason;
    }
    if (options.target().isPresent() && best.reaches(options.target().getAsDouble())) {
      return StopReason.TARGET;
    }
    if (evaluationsLeft() == 0) {
      return StopReason.EVALUATION_LIMIT;
    }
    boolean stagnant =
        evaluations - evaluationsAtBest >= options.stagnation().orElse(Long.MAX_VALUE);
    return stagnant ? StopReason.STAGNATION : null;
  }

  private Progress progress() {
    return new Progress(
        deadline.elapsed(), evaluations, best.objective(), best.shortfall(), best.bound(), null);
  }
}

package io.forager.core;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The seed, limits and threads of one solve. Immutable; the first limit reached stops the solver.
 */
public final class SolveOptions {
  private final long seed;
  private final @Nullable Duration timeLimit;
  private final OptionalLong evaluationLimit;
  private final OptionalDouble target;
  private final OptionalLong stagnation;
  private final int threads;
  final @Nullable Executor executor;
  final Consumer<Progress> listener;
  final BooleanSupplier cancelled;

  private SolveOptions(Builder builder) {
    seed = builder.seed;
    timeLimit = builder.timeLimit;
    evaluationLimit = builder.evaluationLimit;
    target = builder.target;
    stagnation = builder.stagnation;
    threads = builder.threads;
    executor = builder.executor;
    listener = builder.listener;
    cancelled = builder.cancelled;
  }

  /** Seed 1, the calling thread and no limits. */
  public static SolveOptions defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.seed = seed;
    builder.timeLimit = timeLimit;
    builder.evaluationLimit = evaluationLimit;
    builder.target = target;
    builder.stagnation = stagnation;
    builder.threads = threads;
    builder.executor = executor;
    builder.listener = listener;
    builder.cancelled = cancelled;
    return builder;
  }

  /** The seed of every random stream. */
  public long seed() {
    return seed;
  }

  /** The time allowed from the call, if limited. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** The evaluations allowed, if limited. */
  public OptionalLong evaluationLimit() {
    return evaluationLimit;
  }

  /** The objective that is good enough, if any. */
  public OptionalDouble target() {
    return target;
  }

  /** The evaluations allowed without a better plan, if limited. */
  public OptionalLong stagnation() {
    return stagnation;
  }

  /** The most threads that work at once, the calling one included. */
  public int threads() {
    return threads;
  }

  /** Whether {@link Builder#cancelWhen} asks to stop now. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Collects options and checks each as it is set. */
  public static final class Builder {
    private static final int MOST_THREADS = 4096;

    private long seed = 1;
    private @Nullable Duration timeLimit;
    private OptionalLong evaluationLimit = OptionalLong.empty();
    private OptionalDouble target = OptionalDouble.empty();
    private OptionalLong stagnation = OptionalLong.empty();
    private int threads = 1;
    private @Nullable Executor executor;
    private Consumer<Progress> listener = progress -> {};
    private BooleanSupplier cancelled = () -> false;

    private Builder() {}

    /** Seeds every random stream. Default 1. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Limits the time from the call, set-up included. A timed run need not repeat exactly. */
    public Builder timeLimit(Duration timeLimit) {
      if (timeLimit.isNegative() || timeLimit.isZero()) {
        throw new InputException("time limit is " + timeLimit + "; give a positive time, or none");
      }
      this.timeLimit = timeLimit;
      return this;
    }

    /** Limits the number of evaluations, exactly. */
    public Builder evaluationLimit(long evaluations) {
      evaluationLimit = OptionalLong.of(atLeastOne("evaluation limit", evaluations));
      return this;
    }

    /** Stops once a plan without shortfall is at least this good. */
    public Builder target(double objective) {
      if (!Double.isFinite(objective)) {
        throw new InputException("target is " + objective + "; give a finite number, or none");
      }
      target = OptionalDouble.of(objective);
      return this;
    }

    /** Stops once this many evaluations have passed without a better plan. */
    public Builder stagnation(long evaluations) {
      stagnation = OptionalLong.of(atLeastOne("stagnation", evaluations));
      return this;
    }

    /**
     * Works on up to this many threads, which end with the solve. Default 1: the calling thread.
     */
    public Builder threads(int threads) {
      if (threads < 1 || threads > MOST_THREADS) {
        throw new InputException("threads is " + threads + "; give 1 to " + MOST_THREADS);
      }
      this.threads = threads;
      executor = null;
      return this;
    }

    /**
     * Works on the calling thread and up to {@code threads - 1} of the executor's, which stays
     * open.
     */
    public Builder executor(Executor executor, int threads) {
      threads(threads);
      this.executor = Objects.requireNonNull(executor);
      return this;
    }

    /** Hears of every better plan or bound, on the calling thread. */
    public Builder listener(Consumer<Progress> listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /**
     * Stops, keeping the best plan, once the condition holds. It is polled often and from any
     * thread, so make it as cheap and safe as {@code AtomicBoolean::get}.
     */
    public Builder cancelWhen(BooleanSupplier cancelled) {
      this.cancelled = Objects.requireNonNull(cancelled);
      return this;
    }

    /** Builds the options. */
    public SolveOptions build() {
      return new SolveOptions(this);
    }

    private static long atLeastOne(String name, long value) {
      if (value < 1) {
        throw new InputException(name + " is " + value + "; give at least 1, or none");
      }
      return value;
    }
  }
}

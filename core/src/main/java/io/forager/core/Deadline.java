package io.forager.core;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The clock, the caller's cancellation and the calling thread's interrupt. Safe from any thread.
 */
final class Deadline {
  private static final long NONE = Long.MAX_VALUE;
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final LongSupplier clock;
  private final long startNanos;
  private final long limitNanos;
  private final BooleanSupplier cancelled;
  private final Thread caller = Thread.currentThread();
  private volatile long reservedNanos;
  private volatile @Nullable StopReason reason;

  Deadline(SolveOptions options, LongSupplier clock) {
    this.clock = clock;
    startNanos = clock.getAsLong();
    limitNanos =
        options
            .timeLimit()
            .filter(limit -> limit.compareTo(CENTURY) < 0)
            .map(Duration::toNanos)
            .orElse(NONE);
    cancelled = options.cancelled;
  }

  boolean hasPassed() {
    if (reason != null) {
      return true;
    }
    if (cancelled.getAsBoolean()) {
      reason = StopReason.CANCELLED;
    } else if (caller.isInterrupted()) {
      reason = StopReason.INTERRUPTED;
    } else if (limitNanos != NONE && nanosLeft() <= 0) {
      reason = StopReason.TIME_LIMIT;
    }
    return reason != null;
  }

  /** Why {@link #hasPassed} said yes, if it ever did. */
  @Nullable StopReason reason() {
    return reason;
  }

  void reserve(Duration time) {
    reservedNanos = Math.min(time.toNanos(), limitNanos / 2);
  }

  Duration elapsed() {
    return Duration.ofNanos(clock.getAsLong() - startNanos);
  }

  Optional<Duration> timeLeft() {
    return limitNanos == NONE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, nanosLeft())));
  }

  private long nanosLeft() {
    return limitNanos - reservedNanos - (clock.getAsLong() - startNanos);
  }
}

package io.forager.core.internal.work;

import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;

/** Tells an interrupt from a failure, and carries one past code that it would break. */
public final class Interrupts {
  /** A chain of causes may be a circle. */
  private static final int MOST_CAUSES = 32;

  private Interrupts() {}

  /** Whether this was thrown because a thread was interrupted, however it was wrapped. */
  public static boolean caused(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
      // The subclasses of InterruptedIOException are time-outs.
      if (cause instanceof InterruptedException
          || cause instanceof ClosedByInterruptException
          || cause.getClass() == InterruptedIOException.class) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  /** Runs clean-up with this thread's interrupt put aside, and then restores it. */
  public static void despite(Runnable cleanUp) {
    boolean interrupted = Thread.interrupted();
    try {
      cleanUp.run();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

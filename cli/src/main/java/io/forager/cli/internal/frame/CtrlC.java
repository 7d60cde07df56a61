package io.forager.cli.internal.frame;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Lets Ctrl-C stop a search while the command still prints and writes its best plan. */
public final class CtrlC {
  private static final int GRACE_SECONDS = 120;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean searching;
  private volatile boolean pressed;
  private volatile int exitStatus;

  /** From now on there is work worth keeping. Returns the search's cancellation. */
  public BooleanSupplier watch() {
    searching = true;
    return () -> pressed;
  }

  /** Says that the command has written everything. */
  public void finish(int status) {
    exitStatus = status;
    finished.countDown();
  }

  /**
   * The shutdown hook: holds the JVM until the command has finished, then exits as it would have.
   */
  public void onShutdown() {
    if (!searching || finished.getCount() == 0) {
      return;
    }
    pressed = true;
    try {
      if (finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(exitStatus);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

package io.forager.cli.internal.frame;

/** What the process returns. */
public final class ExitStatus {
  /** A feasible plan, or other success. */
  public static final int OK = 0;

  /** A fault of Forager's. */
  public static final int FAULT = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** No feasible plan. */
  public static final int NO_PLAN = 3;

  private ExitStatus() {}
}

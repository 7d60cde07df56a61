package io.forager.core.internal.check;

import io.forager.core.InputException;

/** Checks a value and returns it. Every test is phrased so that NaN fails. */
public final class Require {
  private Require() {}

  /** Any finite number. */
  public static double finite(String name, double value) {
    return that(Double.isFinite(value), name, value, "a finite number");
  }

  /** A finite number, 0 or more. */
  public static double nonNegative(String name, double value) {
    return that(value >= 0 && Double.isFinite(value), name, value, "a finite number, 0 or more");
  }

  /** A finite number above 0. */
  public static double positive(String name, double value) {
    return that(value > 0 && Double.isFinite(value), name, value, "a finite number above 0");
  }

  /** A chance or share. */
  public static double fraction(String name, double value) {
    return that(value >= 0 && value <= 1, name, value, "a number from 0 to 1");
  }

  /** A number within inclusive limits. */
  public static double between(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw fault(
          name, value, "a number from " + Words.number(least) + " to " + Words.number(most));
    }
    return value;
  }

  /** A count with a minimum. */
  public static int atLeast(String name, int value, int least) {
    if (value < least) {
      throw fault(name, value, "at least " + least);
    }
    return value;
  }

  /** Refuses work that cannot fit in the heap, saying what it needs. */
  public static void heapFor(String what, double bytes) {
    long most = Runtime.getRuntime().maxMemory();
    if (bytes > 0.8 * most) {
      long needed = (long) Math.ceil(bytes / 0.8 / (1 << 20));
      throw new InputException(
          what
              + " needs about "
              + needed
              + " MB of heap and Java has "
              + (most >> 20)
              + " MB; start Java with -Xmx"
              + (needed + needed / 4)
              + "m (for the command line, in JAVA_OPTS)");
    }
  }

  private static double that(boolean holds, String name, double value, String cure) {
    if (!holds) {
      throw fault(name, value, cure);
    }
    return value;
  }

  private static InputException fault(String name, double value, String cure) {
    return new InputException(name + " is " + Words.number(value) + "; give " + cure);
  }
}

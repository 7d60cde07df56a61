package io.forager.core.blackbox;

import io.forager.core.InputException;

/**
 * Marks a slip in the user's program, such as an unknown name, which no failure policy may hide.
 */
final class Misuse extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Misuse() {
    super("the problem's names were misused", null, false, false);
  }

  static InputException of(String message) {
    return new InputException(message, new Misuse());
  }

  static boolean caused(Exception thrown) {
    return thrown.getCause() instanceof Misuse;
  }
}

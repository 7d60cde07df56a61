package io.forager.core;

/** Bad input of any kind: a file, a value or a setting. The message names place, value and cure. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Reports one fault, or several with a line each. */
  public InputException(String message) {
    super(message);
  }

  /** Reports a fault that another exception revealed. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}

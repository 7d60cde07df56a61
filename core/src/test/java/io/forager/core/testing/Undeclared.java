package io.forager.core.testing;

/** Throws as Kotlin, Scala and Lombok code does, without declaring it. */
public final class Undeclared {
  private Undeclared() {}

  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException raise(Throwable thrown) throws T {
    throw (T) thrown;
  }
}

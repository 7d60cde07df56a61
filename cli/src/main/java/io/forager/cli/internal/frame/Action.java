package io.forager.cli.internal.frame;

/** A subcommand. Picocli fills its fields; then it runs once. */
public interface Action {
  /** Does the work and returns an {@link ExitStatus}. Bad input is an {@link InputException}. */
  int run(Terminal terminal);
}

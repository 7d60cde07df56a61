package io.forager.cli.internal.frame;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a command talks, and how it learns of Ctrl-C.
 *
 * @param arguments the command line as typed, for the report to repeat
 */
public record Terminal(
    PrintWriter out, PrintWriter err, boolean isInteractive, List<String> arguments, CtrlC ctrlC) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  /** An argument as a shell needs it. */
  public static String quote(Object argument) {
    String text = argument.toString();
    return PLAIN_WORD.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** The command that repeats this run. */
  public String commandLine() {
    return "forager " + arguments.stream().map(Terminal::quote).collect(Collectors.joining(" "));
  }
}

package io.forager.core.internal.receipt;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words the flags that a warning offers, so that they can be pasted into a shell. */
public final class Flags {
  private static final Pattern PLAIN = Pattern.compile("[\\w.=/-]+");
  private static final int MOST_NAMES = 4;

  private Flags() {}

  /** An argument as a shell needs it. */
  public static String quote(String argument) {
    return PLAIN.matcher(argument).matches()
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  /** The flag that would read a source as one of these of Forager's names. */
  public static String reading(String flag, Collection<String> names, String source) {
    if (names.size() == 1) {
      return flag + " " + quote(names.iterator().next() + "=" + source) + " reads it";
    }
    String choice = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
    return "%s %s reads it as %s%s"
        .formatted(flag, quote("NAME=" + source), choice, names.size() > MOST_NAMES ? "..." : "");
  }
}

package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

/**
 * The {@code --set NAME=VALUE} pairs. A solver's factory takes those it knows; any left over is an
 * error.
 */
public final class Settings {
  private final Map<String, String> given;
  private final Set<String> known = new TreeSet<>();

  Settings(Map<String, String> given) {
    this.given = given;
  }

  /** Hands over a number, if it was set. */
  public Settings number(String name, DoubleConsumer setter) {
    return text(name, value -> setter.accept(parse(name, value)));
  }

  /** Hands over a whole number, if it was set. */
  public Settings whole(String name, IntConsumer setter) {
    return number(
        name,
        value -> {
          if (value != (int) value) {
            throw new InputException(
                "--set "
                    + name
                    + " is "
                    + Words.number(value)
                    + "; give a whole number up to "
                    + Integer.MAX_VALUE);
          }
          setter.accept((int) value);
        });
  }

  /** Hands over true or false, if it was set. */
  public Settings flag(String name, Consumer<Boolean> setter) {
    return choice(name, Truth.class, truth -> setter.accept(truth == Truth.TRUE));
  }

  /** Hands over an enum constant, if it was set. */
  public <E extends Enum<E>> Settings choice(String name, Class<E> type, Consumer<E> setter) {
    return text(name, value -> setter.accept(Choices.parse("--set " + name, value, type)));
  }

  /** Hands over text, if it was set. */
  public Settings text(String name, Consumer<String> setter) {
    known.add(name);
    Optional.ofNullable(given.get(name)).ifPresent(setter);
    return this;
  }

  void requireAllKnown(List<String> solvers) {
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        throw new InputException(
            "--set "
                + Words.quote(name)
                + " is no setting of "
                + String.join(" or ", solvers)
                + "; "
                + (known.isEmpty() ? "it has none, so leave it out" : Words.suggest(name, known)));
      }
    }
  }

  private static double parse(String name, String value) {
    double number = Numerals.plain(value);
    if (!Double.isFinite(number)) {
      throw new InputException(
          "--set " + name + " is " + Words.quote(value) + "; give a number such as 0.5");
    }
    return number;
  }

  private enum Truth {
    TRUE,
    FALSE
  }
}

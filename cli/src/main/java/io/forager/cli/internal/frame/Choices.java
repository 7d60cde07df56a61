package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Names;
import java.util.List;
import java.util.Locale;

/** Enum constants as the command line spells them: {@code DAY_FIRST} is {@code day-first}. */
public final class Choices {
  private Choices() {}

  /** The spelling of a constant. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that a flag or setting names. */
  public static <E extends Enum<E>> E parse(String place, String word, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> Names.key(constant.name()).equals(Names.key(word)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place
                        + " is "
                        + Words.quote(word)
                        + "; "
                        + Words.suggest(word, constants.stream().map(Choices::word).toList())));
  }
}

package io.forager.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a name as it is written, or in another case if that leaves no doubt. */
final class Lookup {
  private Lookup() {}

  static int indexOf(String name, List<String> names, String what) {
    int exact = names.indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    int[] alike =
        IntStream.range(0, names.size()).filter(i -> names.get(i).equalsIgnoreCase(name)).toArray();
    if (alike.length != 1) {
      throw new InputException(
          Words.quote(name) + " is not " + what + "; " + Words.suggest(name, names));
    }
    return alike[0];
  }
}

package io.forager.fuzzy.internal.syntax;

import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Things by name. A name matches as written, or in another case if that leaves no doubt. */
public final class Names<T> {
  private final String what;
  private final Map<String, T> byName = new LinkedHashMap<>();
  private final Map<String, List<T>> byUpperCase = new HashMap<>();

  /** Starts empty; messages call each thing this, such as "an input". */
  public Names(String what) {
    this.what = what;
  }

  public void add(Token name, T thing) {
    if (name.text().isBlank()
        || name.text().chars().anyMatch(c -> c == '"' || Character.isISOControl(c))) {
      throw name.error(
          Words.quote(name.text())
              + " cannot be a name; give some text on one line, without double quotes");
    }
    if (byName.putIfAbsent(name.text(), thing) != null) {
      throw name.error(
          Words.quote(name.text()) + " is already " + what + "; give each its own name");
    }
    byUpperCase.computeIfAbsent(name.upper(), key -> new ArrayList<>()).add(thing);
  }

  public @Nullable T find(String name) {
    T exact = byName.get(name);
    if (exact != null) {
      return exact;
    }
    List<T> alike = byUpperCase.getOrDefault(name.toUpperCase(Locale.ROOT), List.of());
    return alike.size() == 1 ? alike.get(0) : null;
  }

  public T get(Token name) {
    T thing = find(name.text());
    if (thing == null) {
      throw name.unknown(what, byName.keySet());
    }
    return thing;
  }

  /** The things, in the order they were added. */
  public List<T> all() {
    return List.copyOf(byName.values());
  }
}

package io.forager.core.internal.grid;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object, a list, or a scalar as its text. What is null or missing has empty text. */
record JsonValue(Map<String, JsonValue> members, @Nullable List<JsonValue> list, String text) {
  static final JsonValue NOTHING = scalar("");

  static JsonValue scalar(String text) {
    return new JsonValue(Map.of(), null, text);
  }

  JsonValue get(String name) {
    return members.getOrDefault(name, NOTHING);
  }

  boolean isList() {
    return list != null;
  }

  List<JsonValue> items() {
    return list == null ? List.of() : list;
  }

  /** As a table's cell: the scalars within, parted by semicolons. */
  String cell() {
    return members.isEmpty() && list == null
        ? text
        : Stream.concat(members.values().stream(), items().stream())
            .map(JsonValue::cell)
            .collect(Collectors.joining(";"));
  }
}

package io.forager.core.internal.grid;

import io.forager.core.internal.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /** The first two items as numbers, with NaN for one that is missing or no number. */
  double[] position() {
    return IntStream.range(0, 2)
        .mapToDouble(
            axis -> axis < items().size() ? Numerals.plain(items().get(axis).text) : Double.NaN)
        .toArray();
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

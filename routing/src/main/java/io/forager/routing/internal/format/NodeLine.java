package io.forager.routing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.text.Tokens;
import java.util.function.BiConsumer;

/** A line of a benchmark file: a node's id and its numbers. */
record NodeLine(String id, double[] values) {
  static NodeLine read(Tokens tokens, String... fields) {
    String id = tokens.next("the id of a node");
    double[] values = new double[fields.length];
    for (int field = 0; field < fields.length; field++) {
      String what = "the " + fields[field] + " of node " + id;
      if (!tokens.hasNextOnLine()) {
        throw tokens.error(what + " is missing; give id, " + String.join(", ", fields));
      }
      values[field] = tokens.nextNumber(what);
    }
    if (tokens.hasNextOnLine()) {
      throw tokens.error(
          "node "
              + id
              + " has too many values; give id, "
              + String.join(", ", fields)
              + ", for one product");
    }
    return new NodeLine(id, values);
  }

  /** Hands the line to a builder, and gives any complaint its place in the file. */
  void apply(Tokens tokens, BiConsumer<String, double[]> reader) {
    try {
      reader.accept(id, values);
    } catch (InputException e) {
      throw tokens.error(String.valueOf(e.getMessage()));
    }
  }
}

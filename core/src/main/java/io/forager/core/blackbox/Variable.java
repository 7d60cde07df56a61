package io.forager.core.blackbox;

import io.forager.core.InputException;
import io.forager.core.genome.Reals;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One named variable and the genes that hold it. A choice is held as the place of its option.
 *
 * @param first its first gene
 * @param count its number of genes
 */
record Variable(
    String name, Type type, int first, int count, double lower, double upper, List<String> options)
    implements Serializable {
  /** The kinds, each with the method of {@link Point} that reads it. */
  enum Type {
    REAL("real", Reals.Kind.REAL),
    REALS("reals", Reals.Kind.REAL),
    INTEGER("integer", Reals.Kind.WHOLE),
    INTEGERS("integers", Reals.Kind.WHOLE),
    CHOICE("choice", Reals.Kind.CHOICE);

    final String reader;
    final Reals.Kind kind;

    Type(String reader, Reals.Kind kind) {
      this.reader = reader;
      this.kind = kind;
    }
  }

  boolean isArray() {
    return type == Type.REALS || type == Type.INTEGERS;
  }

  /** Its columns in a table. */
  Stream<String> columns() {
    return isArray()
        ? IntStream.range(0, count).mapToObj(place -> name + "[" + place + "]")
        : Stream.of(name);
  }

  /** Its values as a user sees them: numbers, or an option. */
  Stream<Object> cells(double[] genes) {
    return Arrays.stream(genes, first, first + count).mapToObj(this::cell);
  }

  /** Checks a user's value, and writes it into the genes. */
  void write(Object value, double[] genes) {
    List<?> cells = isArray() ? items(value) : List.of(value);
    if (cells.size() != count) {
      throw new InputException(
          "variable "
              + Words.quote(name)
              + " has "
              + Words.count(cells.size(), "value")
              + "; give "
              + count);
    }
    for (int place = 0; place < count; place++) {
      genes[first + place] = gene(cells.get(place));
    }
  }

  private Object cell(double gene) {
    return switch (type.kind) {
      case REAL -> Double.valueOf(gene);
      case WHOLE -> Integer.valueOf((int) gene);
      case CHOICE -> options.get((int) gene);
    };
  }

  private double gene(Object cell) {
    String place = "variable " + Words.quote(name);
    if (type == Type.CHOICE) {
      if (!options.contains(cell.toString())) {
        throw new InputException(
            place
                + " is "
                + Words.quote(cell.toString())
                + "; "
                + Words.suggest(cell.toString(), options));
      }
      return options.indexOf(cell.toString());
    }
    boolean whole = type.kind == Reals.Kind.WHOLE;
    if (!(cell instanceof Number number) || (whole && number.doubleValue() % 1 != 0)) {
      throw new InputException(
          place
              + " is "
              + Words.quote(cell.toString())
              + "; give a "
              + (whole ? "whole number" : "number"));
    }
    return Require.between(place, number.doubleValue(), lower, upper);
  }

  private static List<?> items(Object value) {
    if (value instanceof double[] reals) {
      return Arrays.stream(reals).boxed().toList();
    }
    if (value instanceof int[] integers) {
      return Arrays.stream(integers).boxed().toList();
    }
    return value instanceof List<?> list ? list : List.of(value);
  }
}

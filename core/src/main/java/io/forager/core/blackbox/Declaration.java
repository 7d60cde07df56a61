package io.forager.core.blackbox;

import io.forager.core.Sense;
import io.forager.core.genome.Reals;
import io.forager.core.internal.check.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem's names and limits without its functions: all that a point needs, wherever it travels.
 */
final class Declaration implements Serializable {
  private static final long serialVersionUID = 1;

  final List<Variable> variables;

  /** In the order in which they were declared. */
  final List<Figure> figures;

  /** The places of the figures in the order that an engine wants: the objectives first. */
  final int[] enginePlaces;

  final List<Sense> senses;
  final int genes;
  private final Map<String, Variable> byName = new LinkedHashMap<>();

  Declaration(List<Variable> variables, List<Figure> figures) {
    this.variables = List.copyOf(variables);
    this.figures = List.copyOf(figures);
    variables.forEach(variable -> byName.put(variable.name(), variable));
    genes = variables.stream().mapToInt(Variable::count).sum();
    senses = figures.stream().map(Figure::sense).filter(Objects::nonNull).toList();
    enginePlaces =
        IntStream.range(0, figures.size())
            .boxed()
            .sorted(Comparator.comparing(place -> !figures.get(place).isObjective()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  Variable variable(String name) {
    Variable variable = byName.get(name);
    if (variable == null) {
      throw Misuse.of(
          "variable " + Words.quote(name) + " is unknown; " + Words.suggest(name, byName.keySet()));
    }
    return variable;
  }

  Variable variable(String name, Variable.Type type) {
    Variable variable = variable(name);
    if (variable.type() != type) {
      throw Misuse.of(
          "variable "
              + Words.quote(name)
              + " cannot be read with "
              + type.reader
              + "; use point."
              + variable.type().reader);
    }
    return variable;
  }

  List<String> figureNames() {
    return figures.stream().map(Figure::name).toList();
  }

  Map<String, Sense> goals() {
    Map<String, Sense> goals = new LinkedHashMap<>();
    for (int goal = 0; goal < senses.size(); goal++) {
      goals.put(figures.get(enginePlaces[goal]).name(), senses.get(goal));
    }
    return goals;
  }

  List<String> constraintNames() {
    return figures.stream().filter(figure -> !figure.isObjective()).map(Figure::name).toList();
  }

  List<String> columns() {
    return Stream.concat(variables.stream().flatMap(Variable::columns), figureNames().stream())
        .toList();
  }

  /** The figure of this name among those that a simulator gave. */
  double pick(String name, Map<String, ? extends Number> given) {
    Number value = given.get(name);
    if (value == null) {
      throw Misuse.of(
          "the figure "
              + Words.quote(name)
              + " is missing among "
              + given.keySet()
              + "; give it under the name that the problem declares");
    }
    return value.doubleValue();
  }

  Reals encoding() {
    double[] lower = new double[genes];
    double[] upper = new double[genes];
    for (Variable variable : variables) {
      Arrays.fill(lower, variable.first(), variable.first() + variable.count(), variable.lower());
      Arrays.fill(upper, variable.first(), variable.first() + variable.count(), variable.upper());
    }
    Reals reals = Reals.between(lower, upper);
    for (Reals.Kind kind : Reals.Kind.values()) {
      reals =
          reals.with(
              kind,
              variables.stream()
                  .filter(variable -> variable.type().kind == kind)
                  .flatMapToInt(
                      variable ->
                          IntStream.range(variable.first(), variable.first() + variable.count()))
                  .toArray());
    }
    return reals;
  }
}

package io.forager.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.inference.Machine;
import io.forager.fuzzy.internal.model.VariableModel;
import io.forager.fuzzy.internal.review.Doubts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;

/** How one input led to its outputs. Immutable; {@link #toString} tells it in words. */
public final class Explanation {
  private static final int DIGITS = 6;

  private final FuzzySystem system;
  private final double[] values;
  private final double[] memberships;
  private final Map<Rule, Double> degrees = new LinkedHashMap<>();
  private final Set<String> defaulted = new HashSet<>();
  private final List<String> warnings;

  Explanation(FuzzySystem system, Machine machine, double[] inputs, double[] outputs) {
    this.system = system;
    values = DoubleStream.concat(Arrays.stream(inputs), Arrays.stream(outputs)).toArray();
    memberships = system.model().terms().stream().mapToDouble(machine::membership).toArray();
    for (int i = 0; i < system.rules().size(); i++) {
      if (machine.degree(i) > 0) {
        degrees.put(system.rules().get(i), machine.degree(i));
      }
    }
    for (int i = 0; i < outputs.length; i++) {
      if (!machine.hasFired(i)) {
        defaulted.add(system.outputs().get(i).name());
      }
    }
    warnings = Doubts.about(system.model(), machine, inputs, outputs);
  }

  /** The value of an input or output. */
  public double value(String variable) {
    return values[indexOf(variable)];
  }

  /** Each term of an input with its membership, or of an output with its accumulated degree. */
  public Map<String, Double> memberships(String variable) {
    Map<String, Double> byTerm = new LinkedHashMap<>();
    system
        .model()
        .variable(indexOf(variable))
        .terms()
        .forEach(term -> byTerm.put(term.name(), memberships[term.slot()]));
    return Collections.unmodifiableMap(byTerm);
  }

  /** The rules with a degree above 0, in the system's order. */
  public List<Rule> firedRules() {
    return List.copyOf(degrees.keySet());
  }

  /** The degree of one of the system's rules, weight included. */
  public double degree(Rule rule) {
    Double degree = degrees.get(rule);
    if (degree == null && !system.rules().contains(rule)) {
      throw new InputException(
          rule + " belongs to another system; take rules from the one that was evaluated");
    }
    return degree == null ? 0 : degree;
  }

  /** Whether the rules gave this output its value. If not, it took its default. */
  public boolean hasFired(String output) {
    return !defaulted.contains(system.output(output).name());
  }

  /** A sentence for each input outside its range and each output for which no rule fired. */
  public List<String> warnings() {
    return warnings;
  }

  private int indexOf(String variable) {
    return Lookup.indexOf(
        variable,
        system.model().variables().stream().map(VariableModel::name).toList(),
        "a variable");
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    system.inputs().forEach(input -> lines.add(describe(input.name())));
    degrees.forEach(
        (rule, degree) ->
            lines.add(
                "rule "
                    + rule.name()
                    + " fires at "
                    + Words.number(degree, DIGITS)
                    + ": "
                    + rule.text()));
    system.outputs().forEach(output -> lines.add(describe(output.name())));
    lines.addAll(warnings);
    return String.join("\n", lines);
  }

  private String describe(String variable) {
    StringJoiner terms = new StringJoiner(", ", " (", ")").setEmptyValue("");
    memberships(variable)
        .forEach((term, membership) -> terms.add(term + " " + Words.number(membership, DIGITS)));
    return variable + " = " + Words.number(value(variable), DIGITS) + terms;
  }
}

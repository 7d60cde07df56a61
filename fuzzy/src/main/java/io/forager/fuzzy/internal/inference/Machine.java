package io.forager.fuzzy.internal.inference;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs a program on one thread. It keeps all its working space, so a run allocates nothing. */
public final class Machine {
  private final Model model;
  private final CompiledRule[] rules;
  private final RuleIndex[] indexes;
  private final boolean isChained;
  private final double leastDegree;
  private final Range[] inputRanges;
  private final Curve[] inputCurves;
  private final int[] inputOfSlot;
  private final OutputModel[] outputs;
  private final OutputState[] states;
  private final double[] variables;
  private final double[] memberships;
  private final double[] previous;
  private final boolean[] hasFired;
  private final int[] candidates;
  private final double[] degrees;

  /** The run in which each rule was last looked at; this spares clearing the degrees. */
  private final long[] lastRuns;

  private long run;

  public Machine(Program program, Samples samples) {
    model = program.model();
    rules = program.rules();
    indexes = program.indexes();
    isChained = program.isChained();
    leastDegree = samples.leastDegree();
    variables = new double[model.variables().size()];
    List<TermModel> inputTerms =
        model.inputs().stream().flatMap(input -> input.terms().stream()).toList();
    inputRanges = model.inputs().stream().map(VariableModel::range).toArray(Range[]::new);
    inputCurves = inputTerms.stream().map(term -> new Curve(term, variables)).toArray(Curve[]::new);
    inputOfSlot = inputTerms.stream().mapToInt(TermModel::variable).toArray();
    outputs = model.outputs().toArray(OutputModel[]::new);
    Set<TNorm> operators =
        model.blocks().stream().map(BlockModel::activation).collect(Collectors.toSet());
    states = new OutputState[outputs.length];
    Arrays.setAll(
        states,
        i ->
            new OutputState(outputs[i], samples, variables, program.conclusionCount(i), operators));
    memberships = new double[model.terms().size()];
    previous = new double[outputs.length];
    hasFired = new boolean[outputs.length];
    candidates = new int[Arrays.stream(indexes).mapToInt(RuleIndex::capacity).max().orElse(0)];
    degrees = new double[rules.length];
    lastRuns = new long[rules.length];
    forget();
  }

  /** Forgets the previous outputs. */
  public void forget() {
    for (int i = 0; i < outputs.length; i++) {
      previous[i] = outputs[i].fallback();
    }
  }

  /** Fills in the outputs for these inputs. */
  public void evaluate(double[] inputs, double[] results) {
    if (results.length != outputs.length) {
      throw wrongCount(
          "outputs", results.length, model.outputs().stream().map(OutputModel::variable).toList());
    }
    fire(inputs);
    for (int i = 0; i < outputs.length; i++) {
      OutputModel output = outputs[i];
      double value = states[i].value();
      hasFired[i] = Double.isFinite(value);
      if (!hasFired[i]) {
        value = output.keepsPrevious() ? previous[i] : output.fallback();
      }
      value = output.variable().range().admit(value);
      previous[i] = value;
      variables[inputs.length + i] = value;
      results[i] = value;
    }
  }

  /** Works out memberships and rule degrees, but no output's value. */
  public void fire(double[] inputs) {
    fuzzify(inputs);
    run++;
    for (OutputState state : states) {
      state.activations().clear();
    }
    if (isChained) {
      Arrays.fill(memberships, inputCurves.length, memberships.length, 0);
    }
    for (RuleIndex index : indexes) {
      int count = index.candidates(memberships, candidates);
      if (isChained) {
        sortCandidates(count);
      }
      for (int i = 0; i < count; i++) {
        apply(candidates[i]);
      }
    }
  }

  private void fuzzify(double[] inputs) {
    if (inputs.length != inputRanges.length) {
      throw wrongCount("inputs", inputs.length, model.inputs());
    }
    for (int i = 0; i < inputs.length; i++) {
      if (!Double.isFinite(inputs[i])) {
        throw new InputException(
            "input "
                + model.inputs().get(i).name()
                + " is "
                + inputs[i]
                + "; give a finite number");
      }
      variables[i] = inputRanges[i].admit(inputs[i]);
    }
    for (int slot = 0; slot < inputCurves.length; slot++) {
      inputCurves[slot].refresh();
      memberships[slot] = inputCurves[slot].at(variables[inputOfSlot[slot]]);
    }
  }

  /**
   * An insertion sort: the list is short or nearly in order, and the library's sort may allocate.
   */
  private void sortCandidates(int count) {
    for (int i = 1; i < count; i++) {
      int rule = candidates[i];
      int place = i;
      for (; place > 0 && candidates[place - 1] > rule; place--) {
        candidates[place] = candidates[place - 1];
      }
      candidates[place] = rule;
    }
  }

  private void apply(int number) {
    if (lastRuns[number] == run) {
      return;
    }
    lastRuns[number] = run;
    CompiledRule rule = rules[number];
    double degree = rule.degree(memberships, variables);
    degrees[number] = degree;
    if (degree > leastDegree) {
      for (CompiledRule.Target target : rule.targets()) {
        double concluded = rule.degreeOf(target, degree, variables);
        Activations activations = states[target.output()].activations();
        activations.add(target.term(), concluded, rule.activation());
        if (isChained) {
          memberships[target.slot()] =
              Math.min(1, activations.accumulation().apply(memberships[target.slot()], concluded));
        }
      }
    }
  }

  private static InputException wrongCount(String what, int given, List<VariableModel> wanted) {
    return new InputException(
        "the array of "
            + what
            + " has length "
            + given
            + "; give one of length "
            + wanted.size()
            + ", for "
            + Words.list(wanted.stream().map(VariableModel::name).toList()));
  }

  /** Whether the rules gave this output its value in the last evaluation. */
  public boolean hasFired(int output) {
    return hasFired[output];
  }

  /** Whether some rule concluded anything about this output in the last run. */
  public boolean isActivated(int output) {
    return states[output].activations().size() > 0;
  }

  /** A rule's degree in the last run. */
  public double degree(int rule) {
    return lastRuns[rule] == run ? degrees[rule] : 0;
  }

  /** An input term's membership in the last run, or the accumulated degree of an output's term. */
  public double membership(TermModel term) {
    if (term.slot() < inputCurves.length) {
      return memberships[term.slot()];
    }
    Activations activations = states[term.variable() - inputRanges.length].activations();
    int wanted = term.slot() - model.variable(term.variable()).terms().get(0).slot();
    double degree = 0;
    for (int i = 0; i < activations.size(); i++) {
      degree =
          activations.term(i) == wanted
              ? activations.accumulation().apply(degree, activations.degree(i))
              : degree;
    }
    return degree;
  }
}

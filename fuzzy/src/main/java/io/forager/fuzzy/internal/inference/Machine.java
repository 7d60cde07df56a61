package io.forager.fuzzy.internal.inference;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.RuleChoice;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.Arrays;
import java.util.List;

/** Runs a program on one thread. It keeps all its working space, so a run allocates nothing. */
public final class Machine {
  private final Model model;
  private final CompiledRule[] rules;
  private final RuleIndex[] indexes;
  private final RuleChoice[] choices;
  private final boolean isChained;
  private final double leastDegree;
  private final Range[] inputRanges;
  private final Curve[] inputCurves;
  private final int[] inputOfSlot;
  private final OutputModel[] outputs;
  private final OutputState[] states;
  private final double[] variables;
  private final double[] memberships;
  private final double[] fallbacks;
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
    states = new OutputState[outputs.length];
    Arrays.setAll(states, i -> new OutputState(program.conclusions(i), samples, variables));
    fallbacks = Arrays.stream(outputs).mapToDouble(output -> fallback(output, samples)).toArray();
    choices = model.blocks().stream().map(BlockModel::choice).toArray(RuleChoice[]::new);
    memberships = new double[model.terms().size()];
    previous = new double[outputs.length];
    hasFired = new boolean[outputs.length];
    candidates = new int[Arrays.stream(indexes).mapToInt(RuleIndex::capacity).max().orElse(0)];
    degrees = new double[rules.length];
    lastRuns = new long[rules.length];
    forget();
  }

  /** MATLAB gives the middle of the range where no rule fires. */
  private static double fallback(OutputModel output, Samples samples) {
    Range range = output.variable().range();
    return Double.isNaN(output.fallback())
            && samples.style() == Samples.Style.MATLAB
            && range.isFinite()
        ? (range.min() + range.max()) / 2
        : output.fallback();
  }

  /** Forgets the previous outputs. */
  public void forget() {
    System.arraycopy(fallbacks, 0, previous, 0, previous.length);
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
        value = output.keepsPrevious() ? previous[i] : fallbacks[i];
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
    for (int block = 0; block < indexes.length; block++) {
      int count = indexes[block].candidates(memberships, candidates);
      if (choices[block].kind() != RuleChoice.Kind.GENERAL) {
        applyChosen(choices[block], count);
        continue;
      }
      if (isChained) {
        sortCandidates(count);
      }
      for (int i = 0; i < count; i++) {
        if (fires(candidates[i])) {
          conclude(candidates[i]);
        }
      }
    }
  }

  private void applyChosen(RuleChoice choice, int count) {
    sortCandidates(count);
    int firing = 0;
    for (int i = 0; i < count; i++) {
      if (fires(candidates[i])) {
        candidates[firing++] = candidates[i];
      }
    }
    choice.apply(candidates, firing, degrees);
    for (int i = 0; i < firing; i++) {
      if (degrees[candidates[i]] != 0) {
        conclude(candidates[i]);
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

  /** Works out a rule's degree, once in a run, and says whether it is enough. */
  private boolean fires(int number) {
    if (lastRuns[number] == run) {
      return false;
    }
    lastRuns[number] = run;
    double degree = rules[number].degree(memberships, variables);
    degrees[number] = degree;
    return degree > leastDegree && degree != 0;
  }

  private void conclude(int number) {
    CompiledRule rule = rules[number];
    for (CompiledRule.Target target : rule.targets()) {
      double concluded = rule.degreeOf(target, degrees[number], variables);
      Activations activations = states[target.output()].activations();
      activations.add(target.term(), concluded, rule.activation());
      if (isChained) {
        memberships[target.slot()] =
            Math.min(1, activations.accumulation().apply(memberships[target.slot()], concluded));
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

  /** By how much a weighted output moved with one of its terms in the last run, for each unit. */
  public double share(TermModel term) {
    int output = term.variable() - inputRanges.length;
    double degree = membership(term);
    if (degree == 0 || outputs[output].method() == Method.WEIGHTED_SUM) {
      return degree;
    }
    // Activations are merged by term under the maximum, and add up under the sum.
    Activations activations = states[output].activations();
    double total = 0;
    for (int i = 0; i < activations.size(); i++) {
      total += activations.degree(i);
    }
    return degree / total;
  }
}

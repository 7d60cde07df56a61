package io.forager.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.format.RuleText;
import io.forager.fuzzy.internal.inference.Machine;
import io.forager.fuzzy.internal.inference.Program;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.review.Coverage;
import io.forager.fuzzy.internal.review.RuleReview;
import io.forager.fuzzy.internal.syntax.Draft;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fuzzy inference system. It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * FuzzySystem system = FuzzySystem.builder("toll")
 *     .input("load", load -> load
 *         .term("light", Term.points(0, 1, 10, 0))
 *         .term("heavy", Term.points(0, 0, 10, 1)))
 *     .output("fee", fee -> fee
 *         .term("low", Term.triangle(0, 1, 2))
 *         .term("high", Term.triangle(1, 3, 5)))
 *     .rules("fees", rules -> rules
 *         .rule("IF load IS light THEN fee IS low")
 *         .rule("IF load IS heavy THEN fee IS high"))
 *     .build();
 * double fee = system.evaluate(Map.of("load", 7)).get("fee");
 * }</pre>
 */
public final class FuzzySystem {
  /** The system as it was read or built. */
  private final Program original;

  /** The same text as a sampling's own engine reads it, if that differs. */
  private final Function<Samples.Style, Optional<Model>> rereading;

  private final Program program;
  private final Sampling sampling;
  private final List<Variable> inputs;
  private final List<Variable> outputs;
  private final List<String> inputNames;
  private final List<Rule> rules;

  /** Spares calls by name the making of an evaluator. A call that finds none makes its own. */
  private final AtomicReference<@Nullable FuzzyEvaluator> idle = new AtomicReference<>();

  FuzzySystem(Model model) {
    this(model, style -> Optional.empty());
  }

  FuzzySystem(Model model, Function<Samples.Style, Optional<Model>> rereading) {
    this(new Program(model), rereading, Sampling.exact());
  }

  private FuzzySystem(
      Program original, Function<Samples.Style, Optional<Model>> rereading, Sampling sampling) {
    this.original = original;
    this.rereading = rereading;
    this.program = rereading.apply(sampling.samples.style()).map(Program::new).orElse(original);
    this.sampling = sampling;
    Model model = program.model();
    inputs =
        model.inputs().stream()
            .map(input -> new Variable(input, sampling, OutputModel.USUAL_RESOLUTION))
            .toList();
    outputs =
        model.outputs().stream()
            .map(output -> new Variable(output.variable(), sampling, output.resolution()))
            .toList();
    inputNames = inputs.stream().map(Variable::name).toList();
    RuleText text = new RuleText(model);
    rules =
        model.blocks().stream()
            .flatMap(
                block -> block.rules().stream().map(rule -> new Rule(block.name(), rule, text)))
            .toList();
  }

  /** Starts a system with this name. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** The name, which may be empty. */
  public String name() {
    return model().name();
  }

  /** The inputs, in the order of declaration. */
  public List<Variable> inputs() {
    return inputs;
  }

  /** The outputs, in the order of declaration. */
  public List<Variable> outputs() {
    return outputs;
  }

  /** The input with this name. */
  public Variable input(String name) {
    return inputs.get(Lookup.indexOf(name, inputNames, "an input"));
  }

  /** The output with this name. */
  public Variable output(String name) {
    return outputs.get(
        Lookup.indexOf(name, outputs.stream().map(Variable::name).toList(), "an output"));
  }

  /** The rules, block by block. */
  public List<Rule> rules() {
    return rules;
  }

  /** Doubts that arose while the system was read or built, each with its place. */
  public List<String> warnings() {
    return model().warnings();
  }

  /** How shapes are integrated. */
  public Sampling sampling() {
    return sampling;
  }

  /** The dialect in which it was read. A system that was built has {@link Dialect#IEC}. */
  public Dialect dialect() {
    return Dialect.valueOf(model().convention().name());
  }

  /**
   * The same system with another way to integrate shapes. Another tool's sampling asks for its
   * numbers, so a file that it reads, and whose dialect nobody stated, is read in its dialect.
   */
  public FuzzySystem withSampling(Sampling sampling) {
    return new FuzzySystem(original, rereading, sampling);
  }

  /** A new evaluator, for one thread. */
  public FuzzyEvaluator evaluator() {
    return new FuzzyEvaluator(this, machine());
  }

  /** The outputs by name, in the order of declaration. Nothing is remembered between calls. */
  public Map<String, Double> evaluate(Map<String, ? extends Number> inputs) {
    return afresh(evaluator -> evaluator.evaluate(inputs));
  }

  /** Evaluates, and tells how the outputs came about. Nothing is remembered between calls. */
  public Explanation explain(Map<String, ? extends Number> inputs) {
    return afresh(evaluator -> evaluator.explain(inputs));
  }

  /**
   * Looks for regions of input that no rule covers, unused terms and rules that contradict each
   * other.
   */
  public List<Finding> lint() {
    Coverage coverage = new Coverage(model(), machine());
    List<Finding> findings = new ArrayList<>();
    coverage.gaps().forEach(gap -> findings.add(new Finding(Finding.Kind.GAP, gap)));
    coverage
        .caveats()
        .forEach(caveat -> findings.add(new Finding(Finding.Kind.INCOMPLETE, caveat)));
    RuleReview.unusedTerms(model())
        .forEach(term -> findings.add(new Finding(Finding.Kind.UNUSED_TERM, term)));
    RuleReview.contradictions(model())
        .forEach(pair -> findings.add(new Finding(Finding.Kind.CONTRADICTION, pair)));
    return List.copyOf(findings);
  }

  private <T> T afresh(Function<FuzzyEvaluator, T> call) {
    FuzzyEvaluator spare = idle.getAndSet(null);
    FuzzyEvaluator evaluator = spare == null ? evaluator() : spare;
    evaluator.reset();
    T result = call.apply(evaluator);
    idle.set(evaluator);
    return result;
  }

  Model model() {
    return program.model();
  }

  Machine machine() {
    return new Machine(program, sampling.samples);
  }

  double[] inOrder(Map<String, ? extends Number> byName) {
    double[] values = new double[inputs.size()];
    BitSet given = new BitSet();
    byName.forEach(
        (name, value) -> {
          int index = Lookup.indexOf(name, inputNames, "an input");
          if (given.get(index)) {
            throw new InputException(
                "input " + inputNames.get(index) + " is given twice; give it once");
          }
          given.set(index);
          values[index] = value.doubleValue();
        });
    for (int index = given.nextClearBit(0);
        index < values.length;
        index = given.nextClearBit(index + 1)) {
      values[index] = model().inputs().get(index).initial();
      if (Double.isNaN(values[index])) {
        throw new InputException(
            "input "
                + inputNames.get(index)
                + " is missing; give a value for each of "
                + Words.list(inputNames));
      }
    }
    return values;
  }

  @Override
  public String toString() {
    return (name()
            + " with "
            + Words.count(inputs.size(), "input")
            + ", "
            + Words.count(outputs.size(), "output")
            + " and "
            + Words.count(rules.size(), "rule"))
        .strip();
  }

  /** Collects variables and rules, in any order. */
  public static final class Builder {
    private final String name;
    private final Draft draft = new Draft(new Interpretation(Convention.IEC, true));

    private Builder(String name) {
      this.name = name;
    }

    /** Adds an input, which the given code describes. */
    public Builder input(String input, Consumer<InputBuilder> description) {
      description.accept(new InputBuilder(draft.declare(token(input), true)));
      return this;
    }

    /** Adds an output, which the given code describes. */
    public Builder output(String output, Consumer<OutputBuilder> description) {
      description.accept(new OutputBuilder(draft.declare(token(output), false)));
      return this;
    }

    /**
     * Adds a block of rules, which the given code describes. Blocks run in the order they are
     * added.
     */
    public Builder rules(String block, Consumer<RuleBlockBuilder> description) {
      description.accept(new RuleBlockBuilder(token(block), draft.block(token(block))));
      return this;
    }

    /** Checks all names and numbers, and builds the system. */
    public FuzzySystem build() {
      return new FuzzySystem(draft.build(name));
    }

    private Token token(String text) {
      return Token.named("system " + name, text);
    }
  }
}

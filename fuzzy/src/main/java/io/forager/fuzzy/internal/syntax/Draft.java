package io.forager.fuzzy.internal.syntax;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A system as far as it has been read or built. Names are resolved at the end, so order is free.
 */
public final class Draft {
  private final Names<VariableDraft> variables = new Names<>("a declared variable");
  private final List<BlockDraft> blocks = new ArrayList<>();
  private final Interpretation interpretation;

  public Draft(Interpretation interpretation) {
    this.interpretation = interpretation;
  }

  public Interpretation interpretation() {
    return interpretation;
  }

  /** Declares a variable of FCL's VAR: an output if anything gives it a value, else an input. */
  public VariableDraft declareLocal(Token name) {
    VariableDraft variable = declare(name, true);
    variable.makeLocal();
    return variable;
  }

  public VariableDraft declare(Token name, boolean isInput) {
    VariableDraft variable = new VariableDraft(name, isInput);
    variables.add(name, variable);
    return variable;
  }

  /** Declares a variable, or finds the one that the same words declared before. */
  public VariableDraft declareOnce(Token name, boolean isInput) {
    VariableDraft earlier = variables.find(name.text());
    if (earlier == null
        || earlier.isInput() != isInput
        || !earlier.name().text().equals(name.text())) {
      return declare(name, isInput);
    }
    warn(name, Words.quote(name.text()) + " is declared twice; keep one");
    return earlier;
  }

  /**
   * The variable that a definition names. One that is neither declared nor a slip of the pen is
   * declared now, as in jFuzzyLogic.
   */
  public VariableDraft variableToDefine(Token name, boolean isInput) {
    List<String> undefined =
        variables.all().stream()
            .filter(variable -> variable.isInput() == isInput && !variable.hasTerms())
            .map(variable -> variable.name().text())
            .toList();
    if (variables.find(name.text()) != null || Words.nearest(name.text(), undefined).isPresent()) {
      VariableDraft variable = variables.get(name);
      variable.settleAs(isInput);
      return variable;
    }
    warn(
        name,
        Words.quote(name.text())
            + " is not declared; add it to "
            + (isInput ? "VAR_INPUT" : "VAR_OUTPUT"));
    return declare(name, isInput);
  }

  public BlockDraft block(Token name) {
    Predicate<BlockDraft> isNamesake = other -> other.name().text().equals(name.text());
    if (blocks.stream().anyMatch(isNamesake)
        && interpretation.followsJFuzzyLogic(
            name, "two rule blocks have one name; both run, but in jFuzzyLogic only the last")) {
      blocks.removeIf(isNamesake);
    }
    BlockDraft block = new BlockDraft(name, interpretation);
    blocks.add(block);
    return block;
  }

  public void warn(Token place, String doubt) {
    interpretation.warn(place, doubt);
  }

  /** Checks everything and makes the model. Where nothing names an accumulation, it is the sum. */
  public Model build(String name) {
    if (!variables.all().stream().allMatch(VariableDraft::hasTerms)) {
      blocks.stream().flatMap(block -> block.plainUses().stream()).forEach(this::usePlainly);
    }
    List<VariableDraft> ordered =
        variables.all().stream()
            .sorted(
                Comparator.comparing((VariableDraft variable) -> !variable.isInput())
                    .thenComparing(VariableDraft::isLocal))
            .toList();
    int inputCount = (int) ordered.stream().filter(VariableDraft::isInput).count();
    Scope scope = new Scope(inputCount, interpretation);
    ordered.forEach(variable -> scope.declare(variable.name(), variable.isEnabled()));
    List<VariableModel> defined = new ArrayList<>();
    for (VariableDraft variable : ordered) {
      defined.add(variable.define(defined.size(), scope));
    }
    List<BlockModel> built = blocks.stream().map(block -> block.build(scope)).toList();
    List<OutputModel> outputs =
        IntStream.range(inputCount, ordered.size())
            .mapToObj(
                index ->
                    ordered
                        .get(index)
                        .output(
                            defined.get(index),
                            () -> accumulationOf(index, defined.get(index).name(), built),
                            interpretation))
            .toList();
    return new Model(
        name,
        List.copyOf(defined.subList(0, inputCount)),
        outputs,
        built,
        interpretation.convention(),
        interpretation.warnings());
  }

  private void usePlainly(RuleParser.PlainUse use) {
    VariableDraft variable = variables.find(use.name());
    if (variable != null) {
      variable.standForDegree(use.isConclusion());
    }
  }

  private SNorm accumulationOf(int variable, String name, List<BlockModel> built) {
    SNorm agreed = null;
    for (int i = 0; i < blocks.size(); i++) {
      SNorm stated = blocks.get(i).statedAccumulation();
      if (stated != null
          && built.get(i).rules().stream()
              .flatMap(rule -> rule.conclusions().stream())
              .anyMatch(conclusion -> conclusion.term().variable() == variable)) {
        if (agreed == null) {
          agreed = stated;
        } else if (agreed != stated) {
          warn(
              blocks.get(i).name(),
              "this block accumulates "
                  + name
                  + " by "
                  + stated
                  + " and an earlier one by "
                  + agreed
                  + ", which holds; jFuzzyLogic may take either, so give both the same ACCU");
        }
      }
    }
    return agreed == null ? SNorm.SUM : agreed;
  }
}

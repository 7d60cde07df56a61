package io.forager.fuzzy.internal.syntax;

import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A system as far as it has been read or built. Names are resolved at the end, so order is free.
 */
public final class Draft {
  private final Names<VariableDraft> variables = new Names<>("a declared variable");
  private final List<BlockDraft> blocks = new ArrayList<>();
  private final List<Consumer<Scope>> doubts = new ArrayList<>();

  public VariableDraft declare(Token name, boolean isInput) {
    VariableDraft variable = new VariableDraft(name, isInput);
    variables.add(name, variable);
    return variable;
  }

  public VariableDraft variable(Token name) {
    return variables.get(name);
  }

  public BlockDraft block(Token name) {
    BlockDraft block = new BlockDraft(name);
    blocks.add(block);
    return block;
  }

  public void warn(Token place, String doubt) {
    doubts.add(scope -> scope.warn(place, doubt));
  }

  /** Checks everything and makes the model. Where nothing names an accumulation, it is the sum. */
  public Model build(String name) {
    List<VariableDraft> ordered =
        variables.all().stream()
            .sorted(Comparator.comparing(variable -> !variable.isInput()))
            .toList();
    int inputCount = (int) ordered.stream().filter(VariableDraft::isInput).count();
    Scope scope = new Scope(inputCount);
    doubts.forEach(doubt -> doubt.accept(scope));
    ordered.forEach(variable -> scope.declare(variable.name()));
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
                            () -> accumulationOf(index, defined.get(index).name(), built)))
            .toList();
    return new Model(
        name, List.copyOf(defined.subList(0, inputCount)), outputs, built, scope.warnings());
  }

  private SNorm accumulationOf(int variable, String name, List<BlockModel> built) {
    SNorm agreed = null;
    for (int i = 0; i < blocks.size(); i++) {
      SNorm stated = blocks.get(i).statedAccumulation();
      if (stated != null
          && built.get(i).rules().stream()
              .flatMap(rule -> rule.conclusions().stream())
              .anyMatch(conclusion -> conclusion.term().variable() == variable)) {
        if (agreed != null && agreed != stated) {
          throw blocks
              .get(i)
              .name()
              .error(
                  "this block accumulates "
                      + name
                      + " by "
                      + stated
                      + " and an earlier one by "
                      + agreed
                      + "; give both the same ACCU");
        }
        agreed = stated;
      }
    }
    return agreed == null ? SNorm.SUM : agreed;
  }
}

package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Model;
import java.util.ArrayList;
import java.util.List;

/** What all evaluators of a model share: its rules, compiled and indexed. Immutable. */
public final class Program {
  private final Model model;
  private final CompiledRule[] rules;
  private final RuleIndex[] indexes;
  private final List<Conclusions> conclusions;
  private final boolean isChained;

  public Program(Model model) {
    this.model = model;
    int inputCount = model.inputs().size();
    conclusions = model.outputs().stream().map(Conclusions::new).toList();
    List<CompiledRule> compiled = new ArrayList<>();
    indexes = new RuleIndex[model.blocks().size()];
    for (int i = 0; i < indexes.length; i++) {
      BlockModel block = model.blocks().get(i);
      indexes[i] = new RuleIndex(block.rules(), compiled.size(), inputCount);
      block
          .rules()
          .forEach(rule -> compiled.add(new CompiledRule(rule, block, inputCount, conclusions)));
    }
    rules = compiled.toArray(CompiledRule[]::new);
    int inputTerms = model.inputs().stream().mapToInt(input -> input.terms().size()).sum();
    isChained = compiled.stream().anyMatch(rule -> rule.readsSlotFrom(inputTerms));
  }

  public Model model() {
    return model;
  }

  CompiledRule[] rules() {
    return rules;
  }

  /** An index for each block. */
  RuleIndex[] indexes() {
    return indexes;
  }

  Conclusions conclusions(int output) {
    return conclusions.get(output);
  }

  /** Whether a condition reads an output, so that the order of the rules matters. */
  boolean isChained() {
    return isChained;
  }
}

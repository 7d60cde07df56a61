package io.forager.fuzzy.internal.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole system. Variables are numbered with the inputs first. */
public record Model(
    String name,
    List<VariableModel> inputs,
    List<OutputModel> outputs,
    List<BlockModel> blocks,
    Convention convention,
    List<String> warnings) {
  /** The same with a further warning. */
  public Model warning(String warning) {
    return new Model(
        name,
        inputs,
        outputs,
        blocks,
        convention,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  public VariableModel variable(int index) {
    return index < inputs.size()
        ? inputs.get(index)
        : outputs.get(index - inputs.size()).variable();
  }

  public List<VariableModel> variables() {
    return Stream.concat(inputs.stream(), outputs.stream().map(OutputModel::variable)).toList();
  }

  /** All terms, in the order of their slots. */
  public List<TermModel> terms() {
    return variables().stream().flatMap(variable -> variable.terms().stream()).toList();
  }

  /** All rules, block by block. */
  public List<RuleModel> rules() {
    return blocks.stream().flatMap(block -> block.rules().stream()).toList();
  }

  /** The accumulations of the outputs about which a block concludes. */
  public Set<SNorm> accumulationsOf(BlockModel block) {
    return block.rules().stream()
        .flatMap(rule -> rule.conclusions().stream())
        .map(conclusion -> outputs.get(conclusion.term().variable() - inputs.size()).accumulation())
        .collect(Collectors.toSet());
  }
}

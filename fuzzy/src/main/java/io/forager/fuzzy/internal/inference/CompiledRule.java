package io.forager.fuzzy.internal.inference;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.Arrays;
import java.util.List;

/** A rule with its block's operators, and a short cut for the usual kind. */
final class CompiledRule {
  private final RuleModel rule;
  private final TNorm and;
  private final SNorm or;
  private final TNorm activation;

  /** The slots of a condition that only joins terms by AND; empty for any other. */
  private final int[] plainSlots;

  private final Target[] targets;
  private final boolean isWeighted;

  /** A conclusion, with the number of its output and of its curve within that output. */
  record Target(int output, int term, int slot, boolean isPlain, RuleModel.Conclusion conclusion) {}

  CompiledRule(RuleModel rule, BlockModel block, int inputCount, List<Conclusions> byOutput) {
    this.rule = rule;
    and = block.and();
    or = block.or();
    activation = block.activation();
    isWeighted = !rule.weight().equals(RuleModel.FULL_WEIGHT);
    plainSlots = plainSlots(rule.condition().split(true));
    targets = new Target[rule.conclusions().size()];
    Arrays.setAll(targets, i -> target(rule.conclusions().get(i), inputCount, byOutput));
  }

  private static int[] plainSlots(List<Condition> factors) {
    int[] slots = new int[factors.size()];
    for (int i = 0; i < slots.length; i++) {
      if (!(factors.get(i) instanceof Condition.Is is) || !is.hedges().isEmpty()) {
        return new int[0];
      }
      slots[i] = is.term().slot();
    }
    return slots;
  }

  private Target target(
      RuleModel.Conclusion conclusion, int inputCount, List<Conclusions> byOutput) {
    TermModel term = conclusion.term();
    int output = term.variable() - inputCount;
    boolean isPlain =
        conclusion.hedges().isEmpty() && conclusion.weight().equals(RuleModel.FULL_WEIGHT);
    return new Target(
        output,
        byOutput.get(output).add(term, conclusion.termHedges(), activation),
        term.slot(),
        isPlain,
        conclusion);
  }

  /** The degree of the condition times the weight. */
  double degree(double[] memberships, double[] variables) {
    double degree;
    if (plainSlots.length == 0) {
      degree = rule.condition().degree(memberships, and, or);
    } else {
      degree = memberships[plainSlots[0]];
      for (int i = 1; i < plainSlots.length; i++) {
        degree = and.apply(degree, memberships[plainSlots[i]]);
      }
    }
    return isWeighted && degree > 0 ? degree * weight(rule.weight(), variables) : degree;
  }

  /** The degree to which one conclusion holds when the rule has this degree. */
  double degreeOf(Target target, double degree, double[] variables) {
    return target.isPlain()
        ? degree
        : Hedge.applyAll(target.conclusion().hedges(), degree)
            * weight(target.conclusion().weight(), variables);
  }

  private double weight(Formula formula, double[] variables) {
    double weight = formula.value(variables, 0);
    if ((weight < 0 || weight > 1) && !(formula instanceof Formula.Constant)) {
      throw new InputException(
          "with these inputs, the weight of rule "
              + rule.name()
              + " is "
              + Words.number(weight)
              + "; give a number from 0 to 1");
    }
    return weight;
  }

  /** Whether the condition mentions a term in this slot or a later one. */
  boolean readsSlotFrom(int first) {
    for (int slot : plainSlots) {
      if (slot >= first) {
        return true;
      }
    }
    return plainSlots.length == 0
        && rule.condition().terms().anyMatch(term -> term.slot() >= first);
  }

  Target[] targets() {
    return targets;
  }

  TNorm activation() {
    return activation;
  }
}

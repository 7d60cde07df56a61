package io.forager.fuzzy;

import io.forager.fuzzy.internal.syntax.BlockDraft;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Token;

/**
 * Describes a block of rules while a system is built. Naming only AND or only OR implies its
 * partner.
 */
public final class RuleBlockBuilder {
  private final Token name;
  private final BlockDraft draft;

  RuleBlockBuilder(Token name, BlockDraft draft) {
    this.name = name;
    this.draft = draft;
  }

  /** What AND means; the minimum by default. */
  public RuleBlockBuilder and(Conjunction and) {
    draft.and(and.norm);
    return this;
  }

  /** What OR means; the maximum by default. */
  public RuleBlockBuilder or(Disjunction or) {
    draft.or(name, or.norm);
    return this;
  }

  /** How a rule's degree shapes its conclusions; the minimum by default. */
  public RuleBlockBuilder activation(Conjunction activation) {
    draft.activation(activation.norm);
    return this;
  }

  /**
   * Adds a rule such as {@code IF load IS high AND time IS NOT short THEN fee IS high WITH 0.8}.
   */
  public RuleBlockBuilder rule(String text) {
    String number = draft.nextNumber();
    draft.rule(number, Lexer.scan("rule " + number + " of block " + name.text(), text, 0, 1));
    return this;
  }
}

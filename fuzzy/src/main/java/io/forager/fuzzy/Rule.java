package io.forager.fuzzy;

import io.forager.fuzzy.internal.format.RuleText;
import io.forager.fuzzy.internal.model.RuleModel;

/** A rule of a system. Immutable. */
public final class Rule {
  private final String block;
  private final RuleModel model;
  private final RuleText text;

  Rule(String block, RuleModel model, RuleText text) {
    this.block = block;
    this.model = model;
    this.text = text;
  }

  /** The name of its block, which may be empty. */
  public String block() {
    return block;
  }

  /** Its name or number within the block. */
  public String name() {
    return model.name();
  }

  /** The rule from IF to its end. */
  public String text() {
    return text.rule(model);
  }

  @Override
  public String toString() {
    return "rule " + name() + ": " + text();
  }
}

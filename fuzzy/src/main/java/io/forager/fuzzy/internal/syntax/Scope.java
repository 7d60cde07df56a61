package io.forager.fuzzy.internal.syntax;

import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The names that formulas and rules may use, and the dialect in which they are parsed. */
public final class Scope {
  private final Names<Integer> variables = new Names<>("a variable");
  private final List<Names<TermModel>> terms = new ArrayList<>();
  private final BitSet disabled = new BitSet();
  private final Interpretation interpretation;
  private final int inputCount;
  private int slots;

  Scope(int inputCount, Interpretation interpretation) {
    this.interpretation = interpretation;
    this.inputCount = inputCount;
  }

  void declare(Token variable, boolean isEnabled) {
    disabled.set(terms.size(), !isEnabled);
    variables.add(variable, terms.size());
    terms.add(new Names<>("a term of " + variable.text()));
  }

  void define(int variable, Token term, Profile profile) {
    terms.get(variable).add(term, new TermModel(term.text(), variable, slots++, profile));
  }

  public int inputCount() {
    return inputCount;
  }

  public Names<Integer> variables() {
    return variables;
  }

  public Names<TermModel> termsOf(int variable) {
    return terms.get(variable);
  }

  /** Whether conditions and conclusions about a variable count. */
  public boolean isEnabled(int variable) {
    return !disabled.get(variable);
  }

  public Interpretation interpretation() {
    return interpretation;
  }
}

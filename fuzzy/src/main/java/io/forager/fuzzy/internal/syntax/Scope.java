package io.forager.fuzzy.internal.syntax;

import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.List;

/** The names that formulas and rules may use, and the warnings that parsing them raises. */
public final class Scope {
  private final Names<Integer> variables = new Names<>("a variable");
  private final List<Names<TermModel>> terms = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final int inputCount;
  private int slots;

  Scope(int inputCount) {
    this.inputCount = inputCount;
  }

  void declare(Token variable) {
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

  public void warn(Token place, String doubt) {
    warnings.add(place.say(doubt));
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}

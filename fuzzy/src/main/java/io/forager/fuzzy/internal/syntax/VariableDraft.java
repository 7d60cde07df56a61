package io.forager.fuzzy.internal.syntax;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A variable as far as it has been read or built. */
public final class VariableDraft {

  private final Token name;
  private final boolean isInput;
  private final List<PendingTerm> terms = new ArrayList<>();
  private @Nullable Range range;
  private boolean isLocked;
  private @Nullable Method method;
  private @Nullable SNorm accumulation;
  private double fallback = Double.NaN;
  private boolean keepsPrevious;
  private boolean weighsRulesSeparately;
  private int resolution = OutputModel.USUAL_RESOLUTION;

  private record PendingTerm(Token name, Function<Scope, Profile> profile) {}

  VariableDraft(Token name, boolean isInput) {
    this.name = name;
    this.isInput = isInput;
  }

  public Token name() {
    return name;
  }

  public boolean isInput() {
    return isInput;
  }

  /** Adds a term, which is worked out once all variables are declared. */
  public void term(Token term, Function<Scope, Profile> profile) {
    terms.add(new PendingTerm(term, profile));
  }

  /** Forgets the term of this very name, and says whether there was one. */
  public boolean removeTerm(Token term) {
    return terms.removeIf(earlier -> earlier.name().text().equals(term.text()));
  }

  boolean hasTerms() {
    return !terms.isEmpty();
  }

  public void range(Token place, double min, double max) {
    if (!(min < max)) {
      throw place.error(
          "the range of "
              + name.text()
              + " is "
              + Words.number(min)
              + " to "
              + Words.number(max)
              + "; give the lower end first, and two different ends");
    }
    range = new Range(min, max, true, false);
  }

  public void lockRange(boolean locked) {
    isLocked = locked;
  }

  public void method(Method chosen) {
    method = chosen;
  }

  public void accumulation(SNorm chosen) {
    accumulation = chosen;
  }

  /**
   * If the terms are single values, sums them whatever the accumulation, as FIS and FLL mean it.
   */
  public void weighRulesSeparately() {
    weighsRulesSeparately = true;
  }

  public void fallback(double value) {
    fallback = value;
  }

  public void keepPrevious(boolean keeps) {
    keepsPrevious = keeps;
  }

  public void resolution(int samples) {
    resolution = samples;
  }

  VariableModel define(int index, Scope scope) {
    for (PendingTerm term : terms) {
      Profile profile = term.profile().apply(scope);
      String fault = profile.isFixed() ? profile.shape().fault(profile.numbers()) : null;
      if (profile.parameters().stream()
              .anyMatch(
                  p ->
                      p instanceof Formula.Constant constant && !Double.isFinite(constant.number()))
          && fault == null) {
        fault = "has a parameter that is not finite; give finite numbers";
      }
      if (profile.references().anyMatch(used -> used >= Math.max(index, scope.inputCount()))) {
        fault = "uses an output that has no value yet; use inputs, or outputs declared earlier";
      }
      if (fault != null) {
        throw term.name().error("term " + term.name().text() + " of " + name.text() + " " + fault);
      }
      scope.define(index, term.name(), profile);
    }
    List<TermModel> defined = scope.termsOf(index).all();
    return new VariableModel(
        name.text(),
        range == null
            ? Range.spanning(defined)
            : new Range(range.min(), range.max(), true, isLocked),
        defined);
  }

  /** Completes an output. Its own accumulation goes before that of its rule blocks. */
  OutputModel output(VariableModel variable, Supplier<SNorm> ofBlocks) {
    long crisp = variable.terms().stream().filter(term -> term.profile().isCrisp()).count();
    boolean isCrisp = crisp == variable.terms().size();
    if (crisp > 0 && !isCrisp) {
      throw name.error(
          "output " + name.text() + " mixes shapes with single values; give it terms of one kind");
    }
    Method chosen = method == null ? Method.CENTROID : method;
    if (isCrisp && chosen == Method.CENTROID) {
      chosen = Method.WEIGHTED_AVERAGE;
    }
    if (!isCrisp && chosen.isWeighted()) {
      throw name.error(
          "output "
              + name.text()
              + " has shapes for terms, but its method weights single values; use the centroid"
              + " (COG), or give it singletons");
    }
    boolean followsVariables =
        variable.terms().stream()
            .anyMatch(
                term -> !term.profile().isFixed() && term.profile().shape() != Shape.FUNCTION);
    if (!isCrisp && !variable.range().isFinite() && (range != null || !followsVariables)) {
      throw name.error("output " + name.text() + " has no finite range; give it one");
    }
    SNorm stated = accumulation == null ? ofBlocks.get() : accumulation;
    return new OutputModel(
        variable,
        chosen,
        weighsRulesSeparately && chosen.isWeighted() ? SNorm.SUM : stated,
        fallback,
        keepsPrevious,
        resolution);
  }
}

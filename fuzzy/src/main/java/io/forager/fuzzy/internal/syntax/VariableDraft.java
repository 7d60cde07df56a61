package io.forager.fuzzy.internal.syntax;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Convention;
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
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A variable as far as it has been read or built. */
public final class VariableDraft {

  /** The one term of a variable that rules use as a degree, without IS. */
  static final String PLAIN_TERM = "TRUE";

  private static final Set<Shape> MISINVERTED = Set.of(Shape.S_SHAPE, Shape.Z_SHAPE, Shape.CONCAVE);

  private final Token name;
  private boolean isInput;
  private boolean isLocal;
  private boolean isPlain;
  private boolean isEnabled = true;
  private double initial = Double.NaN;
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

  /** The value of an input that is not given, or of an output before its first. */
  public void initial(double value) {
    initial = value;
  }

  public void enable(boolean enabled) {
    isEnabled = enabled;
  }

  boolean isEnabled() {
    return isEnabled;
  }

  void makeLocal() {
    isLocal = true;
    initial = 0;
  }

  boolean isLocal() {
    return isLocal;
  }

  /** Makes a local variable an output, once something gives it a value. */
  void settleAs(boolean input) {
    isInput &= input || !isLocal;
  }

  /** Notes that a rule uses it without IS, which only a variable without terms allows. */
  void standForDegree(boolean isConcluded) {
    if (terms.isEmpty()) {
      settleAs(!isConcluded);
      isPlain = true;
    }
  }

  /** Adds a term, which is worked out once all variables are declared. */
  public void term(Token term, Function<Scope, Profile> profile) {
    terms.add(new PendingTerm(term, profile));
  }

  /** Forgets the term of this very name, and says whether there was one. */
  public boolean removeTerm(Token term) {
    return terms.removeIf(earlier -> earlier.name().text().equals(term.text()));
  }

  public boolean hasTerm(String term) {
    return terms.stream().anyMatch(earlier -> earlier.name().text().equals(term));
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

  public boolean mayBeNegative() {
    return range == null || range.min() < 0;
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
    if (isPlain) {
      scope.define(
          index,
          Token.named(name.source(), PLAIN_TERM),
          isInput
              ? Profile.of(Shape.POINTS, Formula.constants(0, 0, 1, 1))
              : Profile.value(new Formula.Constant(1)));
    }
    List<TermModel> defined = scope.termsOf(index).all();
    return new VariableModel(
        name.text(),
        range == null
            ? Range.spanning(defined)
            : new Range(range.min(), range.max(), true, isLocked),
        defined,
        isInput ? initial : Double.NaN);
  }

  /** Completes an output. Its own accumulation goes before that of its rule blocks. */
  OutputModel output(VariableModel variable, Supplier<SNorm> ofBlocks, Interpretation reading) {
    Method chosen = isPlain ? Method.WEIGHTED_SUM : checkedMethod(variable, reading);
    SNorm stated = accumulation == null ? ofBlocks.get() : accumulation;
    double unfired = Double.isNaN(fallback) ? initial : fallback;
    return new OutputModel(
        variable,
        chosen,
        weighsRulesSeparately && chosen.isWeighted() ? SNorm.SUM : stated,
        isEnabled ? isPlain ? 0 : unfired : Double.NaN,
        keepsPrevious || (Double.isNaN(unfired) && reading.is(Convention.JFUZZYLOGIC)),
        resolution);
  }

  private Method checkedMethod(VariableModel variable, Interpretation reading) {
    List<TermModel> shapes =
        variable.terms().stream().filter(term -> !term.profile().isCrisp()).toList();
    Method chosen = method == null ? Method.CENTROID : method;
    if (shapes.isEmpty()) {
      return chosen == Method.CENTROID ? Method.WEIGHTED_AVERAGE : chosen;
    }
    if (chosen.isWeighted() && shapes.stream().allMatch(term -> term.profile().isMonotonic())) {
      if (reading.is(Convention.FUZZYLITE)
          && shapes.stream().anyMatch(term -> MISINVERTED.contains(term.profile().shape()))) {
        reading.warn(
            name,
            name.text()
                + " takes the place at which each term reaches its degree; fuzzylite 6 misses that"
                + " place for SShape, ZShape and Concave, so its numbers differ");
      }
      return chosen;
    }
    if (shapes.size() < variable.terms().size()) {
      throw name.error(
          "output " + name.text() + " mixes shapes with single values; give it terms of one kind");
    }
    if (chosen.isWeighted()) {
      throw name.error(
          "output "
              + name.text()
              + " has shapes that rise and fall, but its method weights single values; use the"
              + " centroid (COG), or give it singletons or ramps");
    }
    boolean followsVariables =
        shapes.stream()
            .anyMatch(
                term -> !term.profile().isFixed() && term.profile().shape() != Shape.FUNCTION);
    if (!variable.range().isFinite() && (range != null || !followsVariables)) {
      throw name.error("output " + name.text() + " has no finite range; give it one");
    }
    return chosen;
  }
}

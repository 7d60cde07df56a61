package io.forager.fuzzy;

import io.forager.core.SolveOptions;
import io.forager.fuzzy.internal.learning.Held;
import io.forager.fuzzy.internal.learning.RuleGrid;
import io.forager.fuzzy.internal.learning.Training;
import io.forager.fuzzy.internal.model.Columns;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fits a system's terms, rule weights and consequents to data. Terms stay in order and keep
 * covering their range, so the system can still be read. Immutable.
 *
 * <pre>{@code
 * FuzzyData data = FuzzyFiles.readData(system, Path.of("cases.csv"), ReadOptions.defaults());
 * Tuning tuning = FuzzyTuner.builder().holdWeights().build().tune(system, data, SolveOptions.defaults());
 * FuzzyFiles.write(tuning.system(), Path.of("tuned.fcl"));
 * }</pre>
 *
 * <p>Sugeno systems are fitted by Levenberg-Marquardt, and others by CMA-ES in turn with it. Both
 * stop when the validation error no longer falls, or at a limit. Of the systems within 5% of its
 * least value, they give the one that fits the training rows best. One evaluation is one pass over
 * the data. A listener or a target sees the validation error as a share of the targets' range.
 */
public final class FuzzyTuner {
  private final List<String> heldVariables;
  private final List<Map.Entry<String, String>> heldTerms;
  private final boolean holdsWeights;
  private final @Nullable Columns validation;

  private FuzzyTuner(Builder builder) {
    heldVariables = List.copyOf(builder.heldVariables);
    heldTerms = List.copyOf(builder.heldTerms);
    holdsWeights = builder.holdsWeights;
    validation = builder.validation;
  }

  /** Tunes everything, and validates on a fifth of the rows. */
  public static FuzzyTuner standard() {
    return builder().build();
  }

  /** Starts from the {@link #standard} tuner. */
  public static Builder builder() {
    return new Builder();
  }

  /** Tunes a system under its own sampling. */
  public Tuning tune(FuzzySystem system, FuzzyData data, SolveOptions options) {
    return fit(system, data, holdsWeights, options);
  }

  /**
   * Makes a first-order Sugeno system from data alone: so many bells on every other column, and a
   * rule of weight 1 for each combination of them.
   */
  public Tuning learn(FuzzyData data, String output, int termsPerInput, SolveOptions options) {
    return fit(
        new FuzzySystem(RuleGrid.of(data.columns, output, termsPerInput)), data, true, options);
  }

  private Tuning fit(
      FuzzySystem system, FuzzyData data, boolean keepsWeights, SolveOptions options) {
    BitSet slots = new BitSet();
    heldVariables.forEach(
        name -> variable(system, name).terms().forEach(term -> slots.set(term.slot())));
    for (Map.Entry<String, String> held : heldTerms) {
      VariableModel variable = variable(system, held.getKey());
      int term =
          Lookup.indexOf(
              held.getValue(),
              variable.terms().stream().map(TermModel::name).toList(),
              "a term of " + variable.name());
      slots.set(variable.terms().get(term).slot());
    }
    return new Tuning(
        system,
        Training.run(
            system.model(),
            system.sampling().samples,
            data.columns,
            validation,
            new Held(slots, keepsWeights),
            options));
  }

  private static VariableModel variable(FuzzySystem system, String name) {
    List<VariableModel> variables = system.model().variables();
    return variables.get(
        Lookup.indexOf(name, variables.stream().map(VariableModel::name).toList(), "a variable"));
  }

  /** Collects what to hold fixed, and what to validate with. */
  public static final class Builder {
    private final List<String> heldVariables = new ArrayList<>();
    private final List<Map.Entry<String, String>> heldTerms = new ArrayList<>();
    private boolean holdsWeights;
    private @Nullable Columns validation;

    private Builder() {}

    /** Leaves all terms of an input or an output as they are. */
    public Builder hold(String variable) {
      heldVariables.add(variable);
      return this;
    }

    /** Leaves one term as it is. */
    public Builder hold(String variable, String term) {
      heldTerms.add(Map.entry(variable, term));
      return this;
    }

    /** Leaves the weights of the rules as they are. */
    public Builder holdWeights() {
      holdsWeights = true;
      return this;
    }

    /** Rows that only judge the fit. Without them a fifth of the data, drawn by the seed, does. */
    public Builder validation(FuzzyData data) {
      validation = data.columns;
      return this;
    }

    /** Builds the tuner. */
    public FuzzyTuner build() {
      return new FuzzyTuner(this);
    }
  }
}

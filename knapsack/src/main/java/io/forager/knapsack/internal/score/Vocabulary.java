package io.forager.knapsack.internal.score;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Sampling;
import io.forager.fuzzy.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The words in which one input of a criterion may be rated: the terms of that input in its rule
 * file, and then those of the scale {@code rating}, or else five levels spread over the input's
 * range.
 */
public final class Vocabulary {
  private final Criterion.Input input;
  private final @Nullable Variable variable;
  private final Scale scale;
  private final boolean isOwnScale;
  private final Sampling sampling;
  private final Map<String, Double> known = new HashMap<>();

  /** The words of an input. */
  public Vocabulary(AppraisalBuilder scoring, Criterion criterion, Criterion.Input input) {
    this.input = input;
    FuzzySystem system = criterion.system();
    variable = system == null ? null : system.inputs().get(criterion.inputs().indexOf(input));
    isOwnScale = !scoring.scale("rating").terms().isEmpty();
    scale = isOwnScale ? scoring.scale("rating") : Scale.fiveLevels("rating");
    sampling = scoring.sampling;
  }

  /** Whether it has a word. */
  public boolean has(String word) {
    return ownTerm(word).isPresent() || scale.find(word).isPresent();
  }

  /** What to do about a word that it lacks. */
  public String cure(String word) {
    return variable == null
        ? scale.cure(word)
        : "give a number or a term: " + Words.suggest(word, variable.terms());
  }

  /** Whether its words stand for numbers from 0 to 1, whatever numbers stand beside them. */
  boolean isUnanchored() {
    return variable == null && !isOwnScale && !Double.isFinite(input.max());
  }

  /** The number that a word stands for. */
  double centroid(String word) {
    return known.computeIfAbsent(word, this::find);
  }

  private double find(String word) {
    Optional<String> term = ownTerm(word);
    if (variable != null && term.isPresent()) {
      return variable.centroid(term.get(), sampling);
    }
    double level = scale.centroid(word, sampling);
    double min = Double.isFinite(input.min()) ? input.min() : 0;
    return isOwnScale
        ? level
        : min + level * (Double.isFinite(input.max()) ? input.max() - min : 1);
  }

  private Optional<String> ownTerm(String word) {
    return variable == null
        ? Optional.empty()
        : variable.terms().stream()
            .filter(term -> Scale.key(term).equals(Scale.key(word)))
            .findFirst();
  }
}

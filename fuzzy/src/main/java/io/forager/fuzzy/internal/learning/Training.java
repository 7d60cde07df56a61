package io.forager.fuzzy.internal.learning;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Columns;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One fit of a system to examples. A method proposes turns of the dials. Of the readable settings
 * that tie for the least validation error, this keeps the one that fits best; at first that is the
 * system as given.
 */
public final class Training {
  /** Beyond this, one step of least squares takes minutes, and no search finds its way. */
  static final int MOST_DIALS = 2500;

  /** Without rows for validation, one in so many is set aside. */
  private static final int VALIDATING_ONE_IN = 5;

  /** A dial goes back to its start if that costs less than this share of the error. */
  private static final double IDLE_LOSS = 1e-3;

  /** With these a sampled centroid is off by about a ten-thousandth of the range. */
  private static final int FEWEST_POINTS = 101;

  private static final int POINTS_PER_TERM = 40;

  /** Other methods answer with a sample's place, so they always take this many. */
  private static final int MOST_POINTS = 1001;

  /** A fall of the error by less than this share is kept, but is no reason to go on. */
  private static final double WORTHWHILE_GAIN = 0.01;

  /**
   * An error of this share of the targets' range is a perfect fit, unless the caller sets limits.
   */
  private static final double PERFECT = 2e-4;

  /** More rows for each dial than this would only slow the fit, and so would more derivatives. */
  private static final int MOST_ROWS_PER_DIAL = 100;

  private static final double MOST_DERIVATIVES = 2e7;

  /** A step holds this many square matrices at once. */
  private static final int MATRIX_COPIES = 7;

  /** Validation errors within this share of the least are ties: a few hundred rows tell no more. */
  private static final double TIE = 0.05;

  final Dials dials;

  /** The rows that the methods fit: of very many, a draw. */
  final Examples drawn;

  final Samples samples;
  final Search<double[]> search;
  private final Model start;
  private final Examples examples;
  private final @Nullable Examples validation;
  private final List<Readability> readabilities;
  private final List<Step> history = new ArrayList<>();

  private @Nullable Step kept;
  private double leastJudged = Double.POSITIVE_INFINITY;
  private int gains;
  private double lastWorthwhile = Double.POSITIVE_INFINITY;

  /**
   * The errors in spreads of the targets, after so many passes; without validation rows, twice the
   * same.
   */
  public record Step(long evaluations, double training, double validation) {}

  /** The tuned system, the rows that it learnt from and was judged on, and how it got there. */
  public record Outcome(
      Model model,
      Examples training,
      @Nullable Examples validation,
      int parameters,
      List<Step> history,
      Result<?> result) {}

  private Training(
      Model start,
      Samples samples,
      Examples all,
      @Nullable Examples given,
      Held held,
      Search<double[]> search) {
    this.start = start;
    this.samples = samples.equals(Samples.EXACT) ? quickSamples(start) : samples;
    this.search = search;
    dials = new Dials(start, all, held);
    readabilities = Readability.of(start);
    requireFeasible(
        dials.count(), (long) all.size() * all.outputs().length, "hold some terms or the weights");
    int spare = all.size() / VALIDATING_ONE_IN;
    if (given == null
        && spare > 0
        && (long) (all.size() - spare) * all.outputs().length >= dials.count()) {
      BitSet aside = all.draw(spare, search.random(0, 0));
      examples = all.where(row -> !aside.get(row));
      validation = all.where(aside::get);
    } else {
      examples = all;
      validation =
          given == null
              ? null
              : new Examples(given.inputs(), given.targets(), given.outputs(), all.spreads());
    }
    double affordable =
        Math.min(
            MOST_ROWS_PER_DIAL * dials.count(),
            MOST_DERIVATIVES / dials.count() / all.outputs().length);
    drawn =
        examples.where(
            examples.draw((int) Math.min(examples.size(), affordable), search.random(1, 0))::get);
    Require.heapFor(
        "a fit of " + dials.count() + " parameters",
        (double) Double.BYTES
            * dials.count()
            * (drawn.size() * all.outputs().length + MATRIX_COPIES * dials.count()));
  }

  /** Fits a system: by least squares if it only weighs values, and otherwise by a search. */
  public static Outcome run(
      Model start,
      Samples samples,
      Columns data,
      @Nullable Columns validation,
      Held held,
      SolveOptions options) {
    Examples all = Examples.of(start, data, "the data");
    Examples given =
        validation == null ? null : Examples.of(start, validation, "the validation data");
    if (given != null && !Arrays.equals(given.outputs(), all.outputs())) {
      throw new InputException(
          "the validation data has targets for other outputs than the data; give both the same"
              + " columns");
    }
    try (Search<double[]> search = Search.start(Sense.MIN, options)) {
      return new Training(start, samples, all, given, held, search).fit();
    }
  }

  /** Preparing curves anew for every trial would take most of the time, so trials sample them. */
  private static Samples quickSamples(Model model) {
    double points = 0;
    for (OutputModel output : model.outputs()) {
      boolean isStraight =
          output.variable().terms().stream()
                  .allMatch(term -> term.profile().shape() == Shape.POINTS)
              && Set.of(SNorm.MAX, SNorm.SUM, SNorm.BSUM, SNorm.NSUM)
                  .contains(output.accumulation());
      if (!output.isCrisp() && !output.method().isWeighted() && !isStraight) {
        double narrowest =
            output.variable().terms().stream()
                .mapToDouble(term -> Range.spanning(List.of(term)).width())
                .min()
                .orElseThrow();
        double wanted =
            output.method() == Method.CENTROID
                ? POINTS_PER_TERM * output.variable().range().width() / narrowest
                : MOST_POINTS;
        points =
            Math.max(points, wanted < MOST_POINTS ? Math.max(FEWEST_POINTS, wanted) : MOST_POINTS);
      }
    }
    return points == 0 ? Samples.EXACT : new Samples(Samples.Style.OCTAVE, (int) points);
  }

  /** Refuses a fit with nothing to turn, too much, or more than the targets can determine. */
  static void requireFeasible(double parameters, long targets, String cure) {
    if (parameters == 0) {
      throw new InputException(
          "there is nothing to tune; hold fewer terms, or give the system rules");
    }
    if (parameters > MOST_DIALS) {
      throw new InputException(
          "there are "
              + Words.number(parameters)
              + " parameters to fit, and memory and time allow "
              + MOST_DIALS
              + "; "
              + cure);
    }
    if (targets < parameters) {
      throw new InputException(
          "there are "
              + Words.number(parameters)
              + " parameters to fit, but the rows hold only "
              + Words.count(targets, "target")
              + "; give more rows, or "
              + cure);
    }
  }

  private Outcome fit() {
    if (validation == null) {
      search.warn(
          "too few rows to set some aside for validation, so the system may fit their noise; give"
              + " more, or a table to validate with");
    }
    if (drawn.size() < examples.size()) {
      search.warn(
          "the fit takes "
              + drawn.size()
              + " of the "
              + examples.size()
              + " training rows, drawn at random; the errors are those of all");
    }
    double[] given = new double[dials.count()];
    offer(given);
    if (Arrays.stream(examples.outputs())
        .mapToObj(start.outputs()::get)
        .allMatch(output -> output.isCrisp() && output.method().isWeighted())) {
      LeastSquares.fitAll(this, LeastSquares.fitConsequents(this, given));
    } else {
      ShapeSearch.fit(this);
    }
    double[] turns = search.best().orElseThrow().clone();
    if (Arrays.stream(turns).allMatch(turn -> turn == 0)) {
      search.warn("no change lowered the validation error, so the system stays as it was");
    }
    restoreIdleDials(turns);
    Model tuned = dials.roundedModel(turns);
    Result<double[]> result = search.finish(best -> Verdict.of(judge(dials.model(best))));
    return new Outcome(tuned, examples, validation, dials.count(), List.copyOf(history), result);
  }

  /** Numbers that drifted without effect would only puzzle a reader. Coefficients are no words. */
  private void restoreIdleDials(double[] turns) {
    BitSet coefficients = dials.coefficients();
    Model best = dials.model(turns);
    double allowed = (1 + IDLE_LOSS) * drawn.error(best, samples);
    double allowedJudged = (1 + IDLE_LOSS) * judge(best);
    for (int dial = turns.length - 1;
        dial >= 0 && !search.options().isCancelled() && !Thread.currentThread().isInterrupted();
        dial--) {
      double turn = turns[dial];
      if (turn != 0 && !coefficients.get(dial)) {
        turns[dial] = 0;
        Model model = dials.model(turns);
        boolean isIdle =
            isReadable(model)
                && drawn.error(model, samples) <= allowed
                && judge(model) <= allowedJudged;
        turns[dial] = isIdle ? 0 : turn;
      }
    }
  }

  /** Notes a method's latest setting, and says whether it is a gain worth going on for. */
  boolean offer(double[] turns) {
    Model model = dials.model(turns);
    if (!history.isEmpty() && !isReadable(model)) {
      return false;
    }
    double judged = judge(model);
    double fitted = drawn.error(model, samples);
    long evaluations =
        search.options().evaluationLimit().orElse(Long.MAX_VALUE) - search.evaluationsLeft();
    Step step = new Step(evaluations, fitted, judged);
    history.add(step);
    leastJudged = Math.min(leastJudged, judged);
    boolean isTied = judged <= Math.min((1 + TIE) * leastJudged, history.get(0).validation());
    if (kept != null
        && !(isTied && (fitted < kept.training() || kept.validation() > (1 + TIE) * leastJudged))) {
      return false;
    }
    kept = step;
    search.replace(turns.clone(), judged, 0);
    boolean isWorthwhile = fitted < (1 - WORTHWHILE_GAIN) * lastWorthwhile;
    gains += isWorthwhile ? 1 : 0;
    lastWorthwhile = isWorthwhile ? fitted : lastWorthwhile;
    return isWorthwhile;
  }

  /** How many gains were worth going on for. */
  int gains() {
    return gains;
  }

  /** Whether a search without limits may end. */
  boolean isPerfect() {
    return !search.isLimited() && lastWorthwhile < PERFECT;
  }

  private double judge(Model model) {
    return (validation == null ? examples : validation).error(model, samples);
  }

  private boolean isReadable(Model model) {
    return isSound(model) && shortfalls(model, 1).allMatch(shortfall -> shortfall == 0);
  }

  /** Whether every shape's parameters still make one. */
  static boolean isSound(Model model) {
    return model.terms().stream()
        .map(TermModel::profile)
        .allMatch(
            profile -> !profile.isFixed() || profile.shape().fault(profile.numbers()) == null);
  }

  DoubleStream shortfalls(Model model, double strictness) {
    return readabilities.stream()
        .flatMapToDouble(readability -> readability.shortfalls(model, strictness));
  }
}

package io.forager.fuzzy.internal.learning;

import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * All that tuning may change in a system, as one vector of turns. At 0 it is the system as given.
 */
final class Dials {
  /** A rule keeps this weight at least, so that what it covers stays covered. */
  private static final double LEAST_WEIGHT = 0.01;

  /** A shape's turned numbers are written to this share of its range. */
  private static final double PLACE_PRECISION = 1e-6;

  /** Coefficients may cancel, so they keep this many digits of their own. */
  private static final MathContext DIGITS = new MathContext(9);

  final double[] lower;
  final double[] upper;

  private final Model start;
  private final List<Turned> terms = new ArrayList<>();

  /** For each rule the dial of its weight, or -1. */
  private final int[] weightDials;

  /** A term's dials, and where they begin in the vector. */
  record Turned(TermDials dials, int first) {
    Profile at(double[] turns) {
      double[] own = Arrays.copyOfRange(turns, first, first + dials.count());
      return Arrays.stream(own).allMatch(turn -> turn == 0)
          ? dials.term().profile()
          : dials.setting().apply(own);
    }
  }

  /** Terms that no rule with a target uses stay as they are, like those held. */
  Dials(Model start, Examples examples, Held held) {
    this.start = start;
    int inputs = start.inputs().size();
    IntUnaryOperator targetOf =
        variable -> Arrays.binarySearch(examples.outputs(), variable - inputs);
    BitSet used = new BitSet();
    for (RuleModel rule : start.rules()) {
      rule.condition().terms().forEach(term -> used.set(term.slot()));
      rule.conclusions().forEach(conclusion -> used.set(conclusion.term().slot()));
    }
    List<Range> spans =
        IntStream.range(0, inputs)
            .mapToObj(input -> Examples.span(examples.inputs(), input))
            .toList();
    int count = 0;
    for (TermModel term : start.terms()) {
      int target = targetOf.applyAsInt(term.variable());
      if (used.get(term.slot())
          && !held.terms().get(term.slot())
          && (term.variable() < inputs || target >= 0)) {
        TermDials dials =
            target >= 0 && term.profile().isCrisp()
                ? TermDials.ofValue(term, examples.spreads()[target], spans)
                : TermDials.ofShape(term, rangeOf(start.variable(term.variable())));
        terms.add(new Turned(dials, count));
        count += dials.count();
      }
    }
    List<RuleModel> rules = start.rules();
    weightDials = new int[rules.size()];
    for (int rule = 0; rule < weightDials.length; rule++) {
      boolean isFree =
          !held.weights()
              && weightOf(rules.get(rule)) > 0
              && rules.get(rule).conclusions().stream()
                  .anyMatch(conclusion -> targetOf.applyAsInt(conclusion.term().variable()) >= 0);
      weightDials[rule] = isFree ? count++ : -1;
    }
    lower = DoubleStream.generate(() -> -1).limit(count).toArray();
    upper = DoubleStream.generate(() -> 1).limit(count).toArray();
    for (int rule = 0; rule < weightDials.length; rule++) {
      if (weightDials[rule] >= 0) {
        lower[weightDials[rule]] = Math.min(0, LEAST_WEIGHT - weightOf(rules.get(rule)));
        upper[weightDials[rule]] = Math.max(0, 1 - weightOf(rules.get(rule)));
      }
    }
  }

  /** The stated range, or where that is open the span of the terms. */
  static Range rangeOf(VariableModel variable) {
    return variable.range().isFinite() ? variable.range() : Range.spanning(variable.terms());
  }

  private static double weightOf(RuleModel rule) {
    return rule.weight() instanceof Formula.Constant constant ? constant.number() : Double.NaN;
  }

  int count() {
    return lower.length;
  }

  /** The consequents that are single values or formulas. */
  List<Turned> values() {
    return terms.stream()
        .filter(turned -> turned.dials().count() > 0 && turned.dials().term().profile().isCrisp())
        .toList();
  }

  /** The dials of those. */
  BitSet coefficients() {
    BitSet coefficients = new BitSet();
    values()
        .forEach(value -> coefficients.set(value.first(), value.first() + value.dials().count()));
    return coefficients;
  }

  Model model(double[] turns) {
    return model(turns, false);
  }

  /** The same with numbers that a person can read. */
  Model roundedModel(double[] turns) {
    return model(turns, true);
  }

  private Model model(double[] turns, boolean isRounded) {
    TermModel[] bySlot = start.terms().toArray(TermModel[]::new);
    for (Turned turned : terms) {
      TermModel term = turned.dials().term();
      Profile profile = turned.at(turns);
      if (isRounded && !profile.equals(term.profile())) {
        profile = rounded(profile, term);
      }
      bySlot[term.slot()] = new TermModel(term.name(), term.variable(), term.slot(), profile);
    }
    UnaryOperator<TermModel> change = term -> bySlot[term.slot()];
    List<BlockModel> blocks = new ArrayList<>();
    int number = 0;
    for (BlockModel block : start.blocks()) {
      List<RuleModel> rules = new ArrayList<>();
      for (RuleModel rule : block.rules()) {
        int dial = weightDials[number++];
        double weight = dial < 0 ? 0 : weightOf(rule) + turns[dial];
        rules.add(
            rule.replacing(
                change,
                dial < 0 || turns[dial] == 0
                    ? rule.weight()
                    : new Formula.Constant(isRounded ? rounded(weight, 1) : weight)));
      }
      blocks.add(
          new BlockModel(
              block.name(), block.and(), block.or(), block.activation(), block.choice(), rules));
    }
    return new Model(
        start.name(),
        start.inputs().stream().map(input -> changed(input, change)).toList(),
        start.outputs().stream()
            .map(output -> output.with(changed(output.variable(), change)))
            .toList(),
        blocks,
        start.convention(),
        List.of());
  }

  /** A range that only spanned the shapes is stated now, so that it does not move with them. */
  private static VariableModel changed(VariableModel variable, UnaryOperator<TermModel> change) {
    List<TermModel> terms = variable.terms().stream().map(change).toList();
    Range range = variable.range();
    if (!range.isStated()) {
      boolean hasShapes =
          terms.stream().allMatch(term -> term.profile().isFixed() && !term.profile().isCrisp());
      range =
          hasShapes && range.isFinite() && range.width() > 0
              ? new Range(range.min(), range.max(), true, false)
              : Range.spanning(terms);
    }
    return new VariableModel(variable.name(), range, terms, variable.initial());
  }

  private Profile rounded(Profile profile, TermModel term) {
    if (profile.isCrisp()) {
      return Profile.value(rounded(profile.parameters().get(0)));
    }
    double width = rangeOf(start.variable(term.variable())).width();
    double[] numbers = profile.numbers();
    double[] before = term.profile().numbers();
    Arrays.setAll(
        numbers,
        i ->
            numbers[i] == before[i]
                ? before[i]
                : rounded(numbers[i], profile.shape().isPlace(i) ? width : Math.abs(numbers[i])));
    Profile rounded = new Profile(profile.shape(), Formula.constants(numbers), profile.height());
    return profile.shape().fault(numbers) == null ? rounded : profile;
  }

  private static double rounded(double number, double size) {
    int decimals = (int) Math.ceil(-Math.log10(PLACE_PRECISION * size));
    return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  private static Formula rounded(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return Formula.of(call.operation(), rounded(call.left()), rounded(call.right()));
    }
    return formula instanceof Formula.Constant constant
        ? new Formula.Constant(BigDecimal.valueOf(constant.number()).round(DIGITS).doubleValue())
        : formula;
  }
}

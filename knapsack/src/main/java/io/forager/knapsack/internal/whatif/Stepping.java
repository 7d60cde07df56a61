package io.forager.knapsack.internal.whatif;

import io.forager.core.Result;
import io.forager.core.StopReason;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Instance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the plans that are best for what they take of some figure, by lowering a ceiling on that
 * figure to just below each plan found (the epsilon-constraint method of Haimes, Lasdon and Wismer,
 * 1971). It steps down from several ceilings in turn, so that a frontier cut short has an even
 * spread.
 */
final class Stepping {
  private static final int STRETCHES = 20;

  private final Instance instance;
  private final List<BigDecimal> figures;
  private final Variants variants;

  /** The last decimal of any figure, so that no plan lies between two ceilings a step apart. */
  private final BigDecimal step;

  private final TreeMap<BigDecimal, boolean[]> plansByFigure = new TreeMap<>();

  /** For each ceiling with a proof, the figure of its best plan: no plan in between is better. */
  private final TreeMap<BigDecimal, BigDecimal> provenDownTo = new TreeMap<>();

  /** No plan has a lower figure, as far as is proven. */
  private BigDecimal least;

  /** The ceilings that are still to be tried: those above the floor, up to the top. */
  private record Stretch(BigDecimal floor, BigDecimal top) {}

  /** A plan, and whether it is proven that no other belongs between it and the one before. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Point(boolean[] plan, boolean isProven) {}

  Stepping(Instance instance, List<BigDecimal> figures, Variants variants) {
    this.instance = instance;
    this.figures = figures;
    this.variants = variants;
    step =
        BigDecimal.ONE.scaleByPowerOfTen(
            -figures.stream()
                .filter(figure -> figure.signum() != 0)
                .mapToInt(figure -> figure.stripTrailingZeros().scale())
                .max()
                .orElse(0));
    least = Amounts.sum(figures.stream().map(BigDecimal.ZERO::min).toList());
  }

  /** The undominated plans by rising figure, from at most so many solves. */
  List<Point> run(int mostSolves) {
    Optional<BigDecimal> top =
        solveWithin(Amounts.sum(figures.stream().map(BigDecimal.ZERO::max).toList()));
    Deque<Stretch> open =
        new ArrayDeque<>(top.map(figure -> stretches(figure.subtract(step))).orElse(List.of()));
    for (int solves = 1; !open.isEmpty() && solves < mostSolves && !variants.isOver(); solves++) {
      Stretch stretch = open.remove();
      solveWithin(stretch.top)
          .map(figure -> figure.subtract(step))
          .filter(next -> next.compareTo(stretch.floor) > 0)
          .ifPresent(next -> open.add(new Stretch(stretch.floor, next)));
    }
    return undominated();
  }

  private List<Stretch> stretches(BigDecimal top) {
    Result<boolean[]> lowest =
        variants.solve(instance.withValues(Amounts.negated(figures)), STRETCHES);
    BigDecimal bottom = lowest.hasSolution() ? Amounts.total(figures, lowest.solution()) : least;
    List<Stretch> stretches = new ArrayList<>();
    BigDecimal floor = least.subtract(step);
    for (int part = 1; part <= STRETCHES; part++) {
      BigDecimal end =
          top.subtract(bottom)
              .multiply(BigDecimal.valueOf(part))
              .divide(BigDecimal.valueOf(STRETCHES))
              .add(bottom)
              .setScale(step.scale(), RoundingMode.FLOOR)
              .min(top);
      if (end.compareTo(floor) > 0) {
        stretches.add(new Stretch(floor, end));
        floor = end;
      }
    }
    return stretches;
  }

  /** Notes the best plan within a ceiling, and returns its figure. */
  private Optional<BigDecimal> solveWithin(BigDecimal ceiling) {
    Result<boolean[]> result =
        variants.solve(
            instance.with(List.of(Budget.onMeasure("frontier's ceiling", true, figures, ceiling))),
            STRETCHES);
    boolean proven = result.stopReason() == StopReason.PROVEN;
    if (!result.hasSolution()) {
      least = proven ? least.max(ceiling.add(step)) : least;
      return Optional.empty();
    }
    BigDecimal figure = Amounts.total(figures, result.solution());
    plansByFigure.merge(
        figure,
        result.solution(),
        (known, found) -> total(found).compareTo(total(known)) > 0 ? found : known);
    if (proven) {
      provenDownTo.put(ceiling, figure);
    }
    return Optional.of(figure);
  }

  private List<Point> undominated() {
    List<Point> points = new ArrayList<>();
    plansByFigure.forEach(
        (figure, plan) -> {
          if (points.isEmpty()
              || total(plan).compareTo(total(points.get(points.size() - 1).plan)) > 0) {
            points.add(new Point(plan, isSettled(figure) && isSettled(figure.subtract(step))));
          }
        });
    return points;
  }

  /** Whether the best total within a ceiling is proven. */
  private boolean isSettled(BigDecimal ceiling) {
    Map.Entry<BigDecimal, BigDecimal> above = provenDownTo.ceilingEntry(ceiling);
    return ceiling.compareTo(least) < 0
        || (above != null && above.getValue().compareTo(ceiling) <= 0);
  }

  private BigDecimal total(boolean[] plan) {
    return Amounts.total(instance.values(), plan);
  }
}

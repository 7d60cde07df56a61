package io.forager.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.jspecify.annotations.Nullable;

/**
 * Compares every pair of solvers. Both tests use the normal approximation with the variance of the
 * actual ranks, since runs tie often and Commons Math's own tests do not correct for ties.
 */
final class RankTests {
  /**
   * Stands for a difference in shortfall or in having a plan, which outranks any in the objective.
   */
  private static final double DECISIVE = Double.MAX_VALUE;

  /** Objectives closer than this, relatively, differ only by rounding. */
  private static final double ROUNDING = 1e-12;

  private RankTests() {}

  static List<Comparison> compare(List<Summary> summaries) {
    List<String> solvers = summaries.stream().map(Summary::solver).distinct().toList();
    List<Comparison> comparisons = new ArrayList<>();
    for (int first = 0; first < solvers.size(); first++) {
      for (int second = first + 1; second < solvers.size(); second++) {
        comparisons.addAll(comparePair(summaries, solvers.get(first), solvers.get(second)));
      }
    }
    return holm(comparisons);
  }

  private static List<Comparison> comparePair(
      List<Summary> summaries, String first, String second) {
    Map<String, Summary> rivals =
        summaries.stream()
            .filter(summary -> summary.solver().equals(second))
            .collect(Collectors.toMap(Summary::instance, summary -> summary));
    List<Comparison> comparisons = new ArrayList<>();
    List<Double> differences = new ArrayList<>();
    for (Summary own : summaries) {
      Summary rival = rivals.get(own.instance());
      if (own.solver().equals(first) && rival != null) {
        differences.add(difference(own, rival));
        if (own.trials().size() > 1 && rival.trials().size() > 1) {
          comparisons.add(
              comparison(own.instance(), first, second, mannWhitney(own.trials(), rival.trials())));
        }
      }
    }
    if (differences.size() > 1) {
      comparisons.add(comparison(null, first, second, signedRanks(differences)));
    }
    return comparisons;
  }

  /** A rank sum's distance from its expectation, positive when the first solver is worse. */
  private record Statistic(double excess, double variance) {}

  private static Comparison comparison(
      @Nullable String instance, String first, String second, Statistic statistic) {
    double distance = Math.max(0, Math.abs(statistic.excess()) - 0.5);
    double chance =
        distance == 0
            ? 1
            : 2
                * new NormalDistribution(null, 0, 1)
                    .cumulativeProbability(-distance / Math.sqrt(statistic.variance()));
    boolean firstLeads = statistic.excess() <= 0;
    return new Comparison(
        instance, firstLeads ? first : second, firstLeads ? second : first, chance, chance);
  }

  private static Statistic mannWhitney(List<Trial> own, List<Trial> rival) {
    List<Trial> all = Stream.concat(own.stream(), rival.stream()).toList();
    List<Trial> sorted = all.stream().sorted(Trial.BEST_FIRST).toList();
    Map<Trial, Integer> levels = new HashMap<>();
    int level = 0;
    for (int place = 0; place < sorted.size(); place++) {
      level += place == 0 || ties(sorted.get(place - 1), sorted.get(place)) ? 0 : 1;
      levels.put(sorted.get(place), level);
    }
    double[] ranks =
        new NaturalRanking()
            .rank(all.stream().mapToDouble(trial -> levels.getOrDefault(trial, 0)).toArray());
    double middle = (all.size() + 1) / 2.0;
    double squares = Arrays.stream(ranks).map(rank -> (rank - middle) * (rank - middle)).sum();
    double excess = Arrays.stream(ranks, 0, own.size()).sum() - own.size() * middle;
    return new Statistic(
        excess, squares * own.size() * rival.size() / all.size() / (all.size() - 1));
  }

  private static Statistic signedRanks(List<Double> differences) {
    double[] unequal =
        differences.stream()
            .mapToDouble(Double::doubleValue)
            .filter(difference -> difference != 0)
            .toArray();
    if (unequal.length == 0) {
      return new Statistic(0, 0);
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(unequal).map(Math::abs).toArray());
    double excess =
        IntStream.range(0, ranks.length)
                .mapToDouble(at -> Math.signum(unequal[at]) * ranks[at])
                .sum()
            / 2;
    return new Statistic(excess, Arrays.stream(ranks).map(rank -> rank * rank).sum() / 4);
  }

  private static boolean ties(Trial better, Trial worse) {
    if (!better.hasSolution() || !worse.hasSolution()) {
      return better.hasSolution() == worse.hasSolution();
    }
    return better.shortfall() == worse.shortfall()
        && better.urgentShortfall() == worse.urgentShortfall()
        && worse.cost() - better.cost() <= ROUNDING * Math.abs(better.cost());
  }

  private static double difference(Summary own, Summary rival) {
    int bySuccess =
        Double.compare(
            (double) rival.solved() / rival.trials().size(),
            (double) own.solved() / own.trials().size());
    int byUrgency =
        Double.compare(mean(own, Trial::urgentShortfall), mean(rival, Trial::urgentShortfall));
    int byShortfall = Double.compare(mean(own, Trial::shortfall), mean(rival, Trial::shortfall));
    for (int order : new int[] {bySuccess, byUrgency, byShortfall}) {
      if (order != 0) {
        return DECISIVE * Integer.signum(order);
      }
    }
    double ownCost = mean(own, Trial::cost);
    double rivalCost = mean(rival, Trial::cost);
    double rounding = ROUNDING * Math.max(Math.abs(ownCost), Math.abs(rivalCost));
    return Math.abs(ownCost - rivalCost) <= rounding ? 0 : ownCost - rivalCost;
  }

  private static double mean(Summary summary, ToDoubleFunction<Trial> figure) {
    return summary.trials().stream()
        .filter(Trial::hasSolution)
        .mapToDouble(figure)
        .average()
        .orElse(0);
  }

  private static List<Comparison> holm(List<Comparison> comparisons) {
    List<Integer> order =
        IntStream.range(0, comparisons.size())
            .boxed()
            .sorted(Comparator.comparingDouble(at -> comparisons.get(at).rawP()))
            .toList();
    List<Comparison> corrected = new ArrayList<>(comparisons);
    double highest = 0;
    for (int place = 0; place < order.size(); place++) {
      Comparison comparison = comparisons.get(order.get(place));
      highest = Math.max(highest, Math.min(1, (order.size() - place) * comparison.rawP()));
      corrected.set(order.get(place), comparison.corrected(highest));
    }
    return List.copyOf(corrected);
  }
}

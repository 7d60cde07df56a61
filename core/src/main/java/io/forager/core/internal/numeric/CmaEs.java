package io.forager.core.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One attempt of active CMA-ES (Hansen, The CMA Evolution Strategy: A Tutorial, 2016). It samples a
 * normal distribution, and moves its mean, step size and shape towards the better samples.
 *
 * <p>The distribution lives in unbounded space, and only {@link Box#fold} brings samples into the
 * box, so the update always sees the steps as they were drawn. Steps are shares of a gene's width.
 */
final class CmaEs implements Strategy {
  /** A whole gene keeps this deviation, so that about one sample in a hundred tries a neighbour. */
  private static final double LEAST_WHOLE_DEVIATION = 0.2;

  /** Below this share of the width, a step is lost in rounding. */
  private static final double LEAST_STEP = 1e-15;

  /** Steps of many widths only wrap around the box. */
  private static final double MOST_STEP = 10;

  private final Box box;
  private final RandomGenerator random;
  private final CmaRates rates;
  private final Covariance covariance;
  private final EpsilonLevel epsilon;
  private final Stall stall;
  private final double[] mean;
  private final double[] reach;
  private final double[] stepPath;
  private final double[] shapePath;
  private final double[][] normals;
  private final double[][] steps;
  private final List<Candidate> children = new ArrayList<>();
  private final int generationsPerDecomposition;
  private double stepSize;
  private int generation;
  private boolean ended;

  CmaEs(
      Box box,
      double[] start,
      double stepSize,
      int population,
      EpsilonLevel epsilon,
      double record,
      RandomGenerator random) {
    this.box = box;
    this.stepSize = stepSize;
    this.epsilon = epsilon;
    this.random = random;
    int genes = box.size();
    covariance = new Covariance(genes);
    rates = new CmaRates(genes, population, covariance.isDiagonal());
    stall = new Stall(genes, population, record);
    mean = new double[genes];
    Arrays.setAll(mean, gene -> box.unfold(start[gene], gene));
    reach = new double[genes];
    stepPath = new double[genes];
    shapePath = new double[genes];
    normals = new double[population][genes];
    steps = new double[population][genes];
    generationsPerDecomposition = 1 + (int) (0.5 / (genes * (rates.rankOne + rates.rankMu)));
  }

  static int usualPopulation(int genes) {
    return Math.max(6, 4 + (int) (3 * Math.log(genes)));
  }

  @Override
  public List<Candidate> ask() {
    for (int gene = 0; gene < mean.length; gene++) {
      double least = box.isWhole(gene) ? LEAST_WHOLE_DEVIATION / covariance.deviation(gene) : 0;
      reach[gene] = Math.max(stepSize * box.width(gene), least);
    }
    children.clear();
    for (int child = 0; child < steps.length; child++) {
      for (int gene = 0; gene < mean.length; gene++) {
        normals[child][gene] = random.nextGaussian();
      }
      covariance.shape(normals[child], steps[child]);
      double[] position = new double[mean.length];
      for (int gene = 0; gene < mean.length; gene++) {
        position[gene] = box.fold(mean[gene] + reach[gene] * steps[child][gene], gene);
      }
      children.add(new Candidate(position));
    }
    return children;
  }

  @Override
  public void tell() {
    generation++;
    epsilon.advance(children);
    Integer[] ranked = new Integer[children.size()];
    Arrays.setAll(ranked, child -> child);
    Arrays.sort(ranked, (one, other) -> epsilon.compare(children.get(one), children.get(other)));

    double[] meanStep = recombine(steps, ranked);
    for (int gene = 0; gene < mean.length; gene++) {
      mean[gene] += reach[gene] * meanStep[gene];
    }
    double[] evenStep = new double[mean.length];
    covariance.rotate(recombine(normals, ranked), evenStep);
    extend(stepPath, rates.stepPath, evenStep, 1);
    double pathLength = Math.sqrt(squaredLength(stepPath)) / rates.normalLength;
    adaptShape(ranked, meanStep, pathLength);
    stepSize *= Math.exp(Math.min(1, rates.stepPath / rates.stepDamping * (pathLength - 1)));

    boolean stalled =
        stall.after(children.get(ranked[0]), children.get(ranked[rates.parents]), epsilon.level());
    boolean degenerate = generation % generationsPerDecomposition == 0 && !covariance.decompose();
    ended = stalled || degenerate || !(longestStep() > LEAST_STEP && longestStep() < MOST_STEP);
  }

  @Override
  public boolean hasEnded() {
    return ended;
  }

  private void adaptShape(Integer[] ranked, double[] meanStep, double pathLength) {
    int genes = mean.length;
    // While the step size grows fast, the path would stretch the shape for the same reason.
    double settled = Math.sqrt(1 - Math.pow(1 - rates.stepPath, 2.0 * generation));
    boolean steady = pathLength / settled < 1.4 + 2.0 / (genes + 1);
    extend(shapePath, rates.shapePath, meanStep, steady ? 1 : 0);
    double withheld = steady ? 0 : rates.shapePath * (2 - rates.shapePath);
    covariance.fade(
        1 - rates.rankOne * (1 - withheld) - rates.rankMu * Arrays.stream(rates.weights).sum());
    covariance.add(rates.rankOne, shapePath);
    for (int rank = 0; rank < ranked.length; rank++) {
      double weight = rates.weights[rank];
      double damping = weight < 0 ? genes / squaredLength(normals[ranked[rank]]) : 1;
      covariance.add(rates.rankMu * weight * damping, steps[ranked[rank]]);
    }
  }

  private double[] recombine(double[][] vectors, Integer[] ranked) {
    double[] sum = new double[mean.length];
    for (int rank = 0; rank < rates.parents; rank++) {
      double[] vector = vectors[ranked[rank]];
      for (int gene = 0; gene < sum.length; gene++) {
        sum[gene] += rates.weights[rank] * vector[gene];
      }
    }
    return sum;
  }

  private void extend(double[] path, double rate, double[] step, double share) {
    double gain = share * Math.sqrt(rate * (2 - rate) * rates.effectiveParents);
    for (int gene = 0; gene < path.length; gene++) {
      path[gene] = (1 - rate) * path[gene] + gain * step[gene];
    }
  }

  private double longestStep() {
    double longest = 0;
    for (int gene = 0; gene < mean.length; gene++) {
      longest = Math.max(longest, stepSize * covariance.deviation(gene));
    }
    return longest;
  }

  private static double squaredLength(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value * value;
    }
    return sum;
  }
}

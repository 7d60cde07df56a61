package io.forager.networkdesign.internal.design;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.model.Network;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A design problem on flat arrays. A design is a vector with an expansion for each candidate. */
public final class DesignSpace {
  private static final int BISECTIONS = 60;

  public final Network network;
  public final int[] links;
  public final double[] prices;
  public final double[] lower;
  public final double[] upper;
  public final double theta;
  public final int power;

  /** Infinite where there is none. */
  public final double budget;

  /** Checks the candidates against the network and the budget. */
  public DesignSpace(
      Network network, List<Candidate> offered, double theta, int power, double budget) {
    this.network = network;
    List<Candidate> candidates = Candidate.withoutOverruled(offered, network);
    this.theta = theta;
    this.power = power;
    this.budget = budget;
    links = candidates.stream().map(Candidate::link).mapToInt(network::link).toArray();
    prices = candidates.stream().mapToDouble(Candidate::price).toArray();
    lower = candidates.stream().mapToDouble(Candidate::least).toArray();
    upper = candidates.stream().mapToDouble(Candidate::most).toArray();
    requireSoundCandidates();
    if (spending(lower) > budget * (1 + 1e-12)) {
      throw new InputException(
          "the budget is "
              + Words.number(budget)
              + " but the minimum expansions cost "
              + Words.number(spending(lower))
              + "; raise it, or lower y_min");
    }
  }

  private void requireSoundCandidates() {

    if (network.systemOptimum) {
      throw new InputException(
          "a design is judged at user equilibrium; do not ask its network for the system optimum");
    }
    Set<Integer> seen = new HashSet<>();
    for (int link : links) {
      if (!seen.add(link)) {
        throw new InputException(network.describe(link) + " is a candidate twice; keep one");
      }
      if (network.roads.get(link).isCustom()) {
        throw new InputException(
            network.describe(link)
                + " has a curve of its own and so no capacity to widen; give it a BPR or additive"
                + " time");
      }
    }
  }

  /** The number of candidates. */
  public int size() {
    return links.length;
  }

  /** Refuses a caller's vector that is no design. */
  public void requireVector(double[] vector) {
    if (vector.length != size()) {
      throw new InputException(
          "the vector has "
              + vector.length
              + " expansions; give "
              + size()
              + ", one for each candidate");
    }
    for (double expansion : vector) {
      Require.finite("an expansion", expansion);
    }
  }

  /** The money a design costs. */
  public double spending(double[] design) {
    double sum = 0;
    for (int candidate = 0; candidate < links.length; candidate++) {
      sum += spending(candidate, design[candidate]);
    }
    return sum;
  }

  double spending(int candidate, double expansion) {
    return prices[candidate] * (power == 1 ? expansion : expansion * expansion);
  }

  /**
   * The greatest expansion of each candidate in any design that keeps the budget and beats this
   * objective. A y_max may be vast, to stand for no limit, and then gives no sense of scale.
   */
  double[] usefulUpper(double objective) {
    double money = Math.min(budget, theta == 0 ? Double.POSITIVE_INFINITY : objective / theta);
    double spare = Math.max(0, money - spending(lower));
    double[] useful = upper.clone();
    for (int at = 0; at < useful.length; at++) {
      if (prices[at] > 0) {
        useful[at] =
            clamp(at, Math.pow((spare + spending(at, lower[at])) / prices[at], 1.0 / power));
      }
    }
    return useful;
  }

  double marginalSpending(int candidate, double expansion) {
    return prices[candidate] * (power == 1 ? 1 : 2 * expansion);
  }

  double clamp(int candidate, double expansion) {
    return Math.max(lower[candidate], Math.min(upper[candidate], expansion));
  }

  /**
   * A copy within the bounds, with what it buys beyond the minimum scaled down to fit the budget.
   */
  public double[] fitted(double[] design) {
    double[] clamped = new double[links.length];
    Arrays.setAll(clamped, candidate -> clamp(candidate, design[candidate]));
    if (spending(clamped) <= budget) {
      return clamped;
    }
    double low = 0;
    double high = 1;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
      double middle = (low + high) / 2;
      if (spending(scaled(clamped, middle)) <= budget) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return scaled(clamped, low);
  }

  /** A design's expansion of every link of the network. */
  public double[] byLink(double[] design) {
    double[] expansions = new double[network.links()];
    for (int candidate = 0; candidate < links.length; candidate++) {
      expansions[links[candidate]] = design[candidate];
    }
    return expansions;
  }

  /** The candidates' part of the expansions of every link. */
  public double[] byCandidate(double[] expansions) {
    return Arrays.stream(links).mapToDouble(link -> expansions[link]).toArray();
  }

  private double[] scaled(double[] design, double share) {
    double[] scaled = design.clone();
    Arrays.setAll(
        scaled,
        at ->
            prices[at] == 0 ? design[at] : clamp(at, lower[at] + share * (design[at] - lower[at])));
    return scaled;
  }
}

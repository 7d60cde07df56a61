package io.forager.core.internal.numeric;

import io.forager.core.internal.random.Draws;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One attempt of L-SHADE (Tanabe and Fukunaga 2014): differential evolution towards one of the
 * best, with rates drawn from past successes and a population that shrinks evenly over the budget.
 *
 * <p>Between generations the members are ranked under the current epsilon level, and a member gives
 * way only to a child at least as good under it. Unlike the paper's, a crossover rate that has
 * reached 0 may recover.
 */
final class LShade implements Strategy {
  // The paper's settings.
  private static final int MEMBERS_PER_GENE = 18;
  private static final int FEWEST_MEMBERS = 4;
  private static final double BEST_SHARE = 0.11;
  private static final double ARCHIVE_PER_MEMBER = 2.6;

  /**
   * A short budget gets fewer members, so that it still lasts for about twice this many
   * generations.
   */
  private static final int EVALUATIONS_PER_MEMBER = 60;

  /** Bounds a generation's memory and time where there are thousands of genes. */
  private static final int MOST_MEMBERS = 1000;

  /** How often a choice is drawn anew, so that one which died out can return. */
  private static final double FRESH_CHOICE = 0.1;

  /** Members whose costs differ by less than this share have converged. */
  private static final double FLAT = 1e-14;

  /** Keeps the sum of the gains finite, also after a parent that was ruled out. */
  private static final double MOST_GAIN = 1e100;

  private final Box box;
  private final RandomGenerator random;
  private final EpsilonLevel epsilon;
  private final long budget;
  private final int founders;
  private final SuccessHistory history = new SuccessHistory();
  private final List<Candidate> members = new ArrayList<>();
  private final List<Candidate> archive = new ArrayList<>();
  private final List<Candidate> children = new ArrayList<>();
  private final List<SuccessHistory.Setting> settings = new ArrayList<>();
  private long spent;

  LShade(
      Box box,
      double @Nullable [] start,
      long budget,
      EpsilonLevel epsilon,
      RandomGenerator random) {
    this.box = box;
    this.budget = budget;
    this.epsilon = epsilon;
    this.random = random;
    long wanted = Math.min(MOST_MEMBERS, (long) MEMBERS_PER_GENE * Math.max(3, box.size()));
    founders =
        (int) Math.max(2 * FEWEST_MEMBERS, Math.min(wanted, budget / EVALUATIONS_PER_MEMBER));
    for (int member = 0; member < founders; member++) {
      children.add(new Candidate(member == 0 && start != null ? start : box.draw(random)));
    }
  }

  @Override
  public List<Candidate> ask() {
    if (!members.isEmpty()) {
      children.clear();
      settings.clear();
      for (int parent = 0; parent < members.size(); parent++) {
        settings.add(history.draw(random));
        children.add(new Candidate(breed(parent, settings.get(parent))));
      }
    }
    return children;
  }

  @Override
  public void tell() {
    spent += children.size();
    epsilon.advance(children);
    if (members.isEmpty()) {
      members.addAll(children);
    } else {
      for (int place = 0; place < members.size(); place++) {
        compete(place);
      }
      history.closeGeneration();
    }
    members.sort(epsilon::compare);
    double shrunk = founders + (FEWEST_MEMBERS - founders) * Math.min(1, (double) spent / budget);
    members.subList((int) Math.round(shrunk), members.size()).clear();
    while (archive.size() > ARCHIVE_PER_MEMBER * members.size()) {
      Collections.swap(archive, random.nextInt(archive.size()), archive.size() - 1);
      archive.remove(archive.size() - 1);
    }
  }

  @Override
  public boolean hasEnded() {
    Candidate best = members.get(0);
    Candidate worst = members.get(members.size() - 1);
    boolean converged =
        epsilon.level() == 0
            && worst.violation - best.violation <= FLAT * best.violation
            && Math.abs(worst.cost - best.cost) <= FLAT * Math.abs(best.cost);
    return converged || spent >= budget;
  }

  private double[] breed(int parent, SuccessHistory.Setting setting) {
    int size = members.size();
    double[] own = members.get(parent).position;
    double[] leading =
        members.get(random.nextInt(Math.max(2, (int) Math.round(BEST_SHARE * size)))).position;
    int donor = Draws.other(parent, size, random);
    int opposite;
    do {
      opposite = random.nextInt(size + archive.size());
    } while (opposite == parent || opposite == donor);
    double[] plus = members.get(donor).position;
    double[] minus =
        (opposite < size ? members.get(opposite) : archive.get(opposite - size)).position;

    double[] child = own.clone();
    int certain = random.nextInt(child.length);
    for (int gene = 0; gene < child.length; gene++) {
      if (gene != certain && random.nextDouble() >= setting.rate()) {
        continue;
      }
      if (box.isChoice(gene)) {
        child[gene] = choose(gene, leading, plus);
      } else {
        double shift = leading[gene] - own[gene] + plus[gene] - minus[gene];
        child[gene] = keepInside(own[gene] + setting.factor() * shift, own[gene], gene);
      }
    }
    return child;
  }

  /** Differences between choices mean nothing, so a choice is inherited or drawn. */
  private double choose(int gene, double[] leading, double[] donor) {
    if (random.nextDouble() < FRESH_CHOICE) {
      return box.draw(gene, random);
    }
    return random.nextBoolean() ? leading[gene] : donor[gene];
  }

  /** A value beyond a bound goes half way from its parent to that bound. */
  private double keepInside(double value, double parent, int gene) {
    if (value < box.lower[gene]) {
      return parent + (box.lower[gene] - parent) / 2;
    }
    return value > box.upper[gene] ? parent + (box.upper[gene] - parent) / 2 : value;
  }

  private void compete(int place) {
    Candidate parent = members.get(place);
    Candidate child = children.get(place);
    int order = epsilon.compare(child, parent);
    if (order < 0) {
      boolean byViolation = parent.violation > Math.max(child.violation, epsilon.level());
      double gain = byViolation ? parent.violation - child.violation : parent.cost - child.cost;
      history.reward(settings.get(place), Math.min(gain, MOST_GAIN));
      archive.add(parent);
    }
    if (order <= 0) {
      members.set(place, child);
    }
  }
}

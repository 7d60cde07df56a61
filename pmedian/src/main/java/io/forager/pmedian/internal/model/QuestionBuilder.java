package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.pmedian.internal.distance.Distances;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a user has said of the question, before the defaults are filled in and checked. */
public final class QuestionBuilder {
  private Question.@Nullable Kind goal;
  private int facilities = Question.ANY_NUMBER;
  private OptionalDouble radius = OptionalDouble.empty();
  private OptionalDouble share = OptionalDouble.empty();
  private OptionalDouble costPerDistance = OptionalDouble.empty();
  private boolean split;

  QuestionBuilder copy() {
    QuestionBuilder copy = new QuestionBuilder();
    copy.goal = goal;
    copy.facilities = facilities;
    copy.radius = radius;
    copy.share = share;
    copy.costPerDistance = costPerDistance;
    copy.split = split;
    return copy;
  }

  /** Returns a share that is above 0 and at most 1. */
  public static double checkedShare(double share) {
    if (!(share > 0 && share <= 1)) {
      throw new InputException(
          "the share is "
              + Words.number(share)
              + "; give a number above 0 and up to 1, such as 0.9");
    }
    return share;
  }

  /** Sets the goal. */
  public void setGoal(Question.Kind goal) {
    this.goal = goal;
  }

  /** Sets the number of sites to open. */
  public void setFacilities(int count) {
    facilities = Require.atLeast("the number of facilities", count, 1);
  }

  /** Leaves the number of sites to the solver. */
  public void freeFacilities() {
    facilities = Question.ANY_NUMBER;
  }

  /** Takes over what a built problem may have changed since: its count, or its share. */
  public void adopt(Question built, boolean hasFixedCosts) {
    if (built.goal() == Question.Kind.FEWEST) {
      share = share.isEmpty() && built.share() == 1 ? share : OptionalDouble.of(built.share());
    } else {
      facilities = built.facilities();
    }
    goal = goal(hasFixedCosts) == built.goal() ? goal : built.goal();
  }

  /** Sets how far a site covers. */
  public void setRadius(double distance) {
    radius = OptionalDouble.of(Require.nonNegative("the radius", distance));
  }

  /** Sets how much of the weight must be covered. */
  public void setShare(double part) {
    share = OptionalDouble.of(checkedShare(part));
  }

  /** Sets the price of a unit of weighted distance. */
  public void setCostPerDistance(double cost) {
    costPerDistance =
        OptionalDouble.of(Require.between("the cost per distance", cost, 0, Distances.LARGEST));
  }

  /** Sets whether a client's load may be shared among sites. */
  public void setSplit(boolean allowed) {
    split = allowed;
  }

  /** Whether the user named the goal. */
  boolean hasGoal() {
    return goal != null;
  }

  /** The goal that was named, or else the default. */
  Question.Kind goal(boolean hasFixedCosts) {
    boolean byCost = hasFixedCosts && facilities == Question.ANY_NUMBER;
    return goal != null ? goal : byCost ? Question.Kind.COST : Question.Kind.DISTANCE;
  }

  /** A sentence for each setting that this goal has no use for. */
  List<String> idleSettings(Question.Kind chosen) {
    List<String> idle = new ArrayList<>();
    if (radius.isPresent() && !chosen.covers()) {
      idle.add("the radius counts only with --goal cover or fewest; --cutoff limits any distance");
    }
    if (share.isPresent() && chosen != Question.Kind.FEWEST) {
      idle.add("the share counts only with --goal fewest");
    }
    if (costPerDistance.isPresent() && chosen != Question.Kind.COST) {
      idle.add("the cost per distance counts only with --goal cost");
    }
    return idle;
  }

  /** The operator gives the longest distance that counts as within a radius. */
  Question build(boolean hasFixedCosts, DoubleUnaryOperator edgeOf) {
    Question.Kind chosen = goal(hasFixedCosts);
    List<String> idle = idleSettings(chosen);
    if (goal == null && !idle.isEmpty()) {
      throw new InputException("the goal is " + chosen.word() + " by default, and " + idle.get(0));
    }
    if (chosen.covers() && radius.isEmpty()) {
      throw new InputException(
          "the goal "
              + chosen.word()
              + " needs a radius; set it with --radius R, or radius(R) in Java");
    }
    if (facilities == Question.ANY_NUMBER && !chosen.paysForSites()) {
      throw new InputException(
          "the number of facilities is not given; set it with -p N, or facilities(N) in Java");
    }
    if (facilities == Question.ANY_NUMBER && chosen == Question.Kind.COST && !hasFixedCosts) {
      throw new InputException(
          "the goal cost would open every site, since none has a cost; give the sites a column"
              + " fixed_cost, or give --fixed-cost C or -p N");
    }
    boolean fewest = chosen == Question.Kind.FEWEST;
    double stated = chosen.covers() ? radius.getAsDouble() : Double.POSITIVE_INFINITY;
    return new Question(
        chosen,
        fewest ? Question.ANY_NUMBER : facilities,
        edgeOf.applyAsDouble(stated),
        stated,
        fewest ? share.orElse(1) : 1,
        chosen == Question.Kind.COST ? costPerDistance.orElse(1) : fewest ? 0 : 1,
        split);
  }
}

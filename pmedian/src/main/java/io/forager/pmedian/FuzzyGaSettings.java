package io.forager.pmedian;

import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Replacement;
import io.forager.core.engine.Selection;
import io.forager.core.genome.Subsets;
import io.forager.core.internal.check.Require;
import io.forager.pmedian.internal.fuzzyga.Controller;
import io.forager.pmedian.internal.fuzzyga.FuzzyControl;
import io.forager.pmedian.internal.fuzzyga.Hypermutation;
import io.forager.pmedian.internal.model.Candidates;

/**
 * The constants of {@link PMedianSolvers#fuzzyGa}. Population size, patience and filtration are the
 * paper's. The paper's figures and some formulas were not available, so the other defaults are
 * rebuilt from its text or chosen by us. Immutable.
 */
public final class FuzzyGaSettings {
  private static final int FILTRATION_PERIOD = 100;
  private static final double FILTRATION_SHARE = 0.1;

  private final int populationSize;
  private final int patience;
  private final int tournamentSize;
  private final int suitors;
  private final double hypermutationShare;
  private final double hypermutationChance;
  private final Controller controller;

  private FuzzyGaSettings(Builder builder) {
    populationSize = builder.populationSize;
    patience = builder.patience;
    tournamentSize = builder.tournamentSize;
    suitors = builder.suitors;
    hypermutationShare = builder.hypermutationShare;
    hypermutationChance = builder.hypermutationChance;
    controller =
        new Controller(
            new Controller.Shape(
                builder.distinctCosts,
                builder.spreadKnot,
                builder.distance,
                builder.crossoverRates,
                builder.abilityByMaximum));
  }

  /** The method as published, with our choices where the paper is silent. */
  public static FuzzyGaSettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  Controller controller() {
    return controller;
  }

  GeneticAlgorithm.Builder<int[]> engine(Candidates candidates, Subsets subsets) {
    return GeneticAlgorithm.builder(subsets)
        .populationSize(populationSize)
        .control(new FuzzyControl(controller, subsets, hypermutationChance))
        .selection(Selection.sexual(tournamentSize, suitors, subsets::distance))
        .localSearch(new Hypermutation(candidates), hypermutationShare)
        .replacement(Replacement.plus())
        .filtration(FILTRATION_PERIOD, FILTRATION_SHARE)
        .patience(patience);
  }

  /** Collects settings. */
  public static final class Builder {
    private int populationSize = 100;
    private int patience = 100;
    private int tournamentSize = 2;
    private int suitors = 2;
    private double hypermutationShare = 0.1;
    private double hypermutationChance = 0.22;
    private Controller.Knots distinctCosts = new Controller.Knots(0.25, 0.5, 0.75);
    private double spreadKnot = 0.5;
    private Controller.Knots distance = new Controller.Knots(0.125, 0.375, 0.625);
    private Controller.Knots crossoverRates = new Controller.Knots(0.5, 0.75, 1);
    private boolean abilityByMaximum = true;

    private Builder() {}

    /** The number of chromosomes. Default 100. */
    public Builder populationSize(int size) {
      populationSize = Require.atLeast("population size", size, 2);
      return this;
    }

    /** Stops after this many generations without a better plan. Default 100. */
    public Builder patience(int generations) {
      patience = Require.atLeast("patience", generations, 1);
      return this;
    }

    /** The size of the tournament that picks a female. Our choice: 2. */
    public Builder tournamentSize(int size) {
      tournamentSize = Require.atLeast("tournament size", size, 1);
      return this;
    }

    /** How many males a female chooses from. Our choice: 2. */
    public Builder suitors(int males) {
      suitors = Require.atLeast("number of suitors", males, 1);
      return this;
    }

    /** The share of chromosomes that a hypermutation takes. Recalled from Correa et al.: 0.1. */
    public Builder hypermutationShare(double share) {
      hypermutationShare = Require.fraction("hypermutation share", share);
      return this;
    }

    /** The chance that a generation's children are hypermutated. Our choice: 0.22. */
    public Builder hypermutationChance(double chance) {
      hypermutationChance = Require.fraction("hypermutation chance", chance);
      return this;
    }

    /**
     * Where the share of distinct costs (T1) is fully low, medium and high. Our choice: 0.25, 0.5,
     * 0.75.
     */
    public Builder distinctCostKnots(double low, double medium, double high) {
      distinctCosts = new Controller.Knots(low, medium, high);
      return this;
    }

    /** Where the spread of costs (T2) is fully high. Our choice: 0.5. */
    public Builder spreadKnot(double high) {
      spreadKnot = Require.positive("spread knot", Require.fraction("spread knot", high));
      return this;
    }

    /**
     * Where the distance from best to worst (T3) is fully low, medium and high. Our choice: 0.125,
     * 0.375, 0.625.
     */
    public Builder distanceKnots(double low, double medium, double high) {
      distance = new Controller.Knots(low, medium, high);
      return this;
    }

    /** The crossover rates that low, medium and high stand for. Our choice: 0.5, 0.75, 1. */
    public Builder crossoverRates(double low, double medium, double high) {
      crossoverRates = new Controller.Knots(low, medium, high);
      return this;
    }

    /**
     * Whether the rules for crossover ability join their conditions by maximum, as printed, or by
     * minimum.
     */
    public Builder abilityByMaximum(boolean byMaximum) {
      abilityByMaximum = byMaximum;
      return this;
    }

    /** Builds the settings. */
    public FuzzyGaSettings build() {
      return new FuzzyGaSettings(this);
    }
  }
}

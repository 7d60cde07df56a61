package io.forager.pmedian;

import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Replacement;
import io.forager.core.engine.Selection;
import io.forager.core.genome.Crossover;
import io.forager.core.genome.Subsets;
import io.forager.core.internal.check.Require;

/**
 * The constants of {@link PMedianSolvers#plainGa}. The defaults are the paper's baseline.
 * Immutable.
 */
public final class PlainGaSettings {
  private static final double RANK_PRESSURE = 2;
  private static final double TRUNCATION_SHARE = 0.5;

  private final SelectionKind selection;
  private final CrossoverKind crossover;
  private final int populationSize;
  private final double crossoverRate;
  private final double mutationRate;

  /** The six selections that the paper compares. Their constants are our choice. */
  public enum SelectionKind {
    /** A female by tournament of 2, and the more distant of 2 males. */
    SEXUAL,
    /** In proportion to the lead over the worst. */
    ROULETTE,
    /** The better of 2. */
    TOURNAMENT,
    /** By rank, the best having twice the mean chance. */
    LINEAR_RANK,
    /** Roulette with evenly spaced pointers. */
    STOCHASTIC_UNIVERSAL,
    /** Uniformly from the better half. */
    TRUNCATION
  }

  /** The five crossovers that the paper compares. */
  public enum CrossoverKind {
    /** Partially mapped. */
    PMX,
    /** Order. */
    OX,
    /** Cycle. */
    CX,
    /** Position-based. */
    PBX,
    /** Alternating-position. */
    APX
  }

  private PlainGaSettings(Builder builder) {
    selection = builder.selection;
    crossover = builder.crossover;
    populationSize = builder.populationSize;
    crossoverRate = builder.crossoverRate;
    mutationRate = builder.mutationRate;
  }

  /** The paper's baseline. */
  public static PlainGaSettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  GeneticAlgorithm.Builder<int[]> engine(Subsets subsets) {
    return GeneticAlgorithm.builder(subsets)
        .populationSize(populationSize)
        .selection(selection(subsets))
        .crossover(crossover(subsets), crossoverRate)
        .mutation(subsets.swap(), mutationRate)
        .replacement(Replacement.enBloc());
  }

  private Selection<int[]> selection(Subsets subsets) {
    return switch (selection) {
      case SEXUAL -> Selection.sexual(2, 2, subsets::distance);
      case ROULETTE -> Selection.roulette();
      case TOURNAMENT -> Selection.tournament(2);
      case LINEAR_RANK -> Selection.linearRank(RANK_PRESSURE);
      case STOCHASTIC_UNIVERSAL -> Selection.stochasticUniversal();
      case TRUNCATION -> Selection.truncation(TRUNCATION_SHARE);
    };
  }

  private Crossover<int[]> crossover(Subsets subsets) {
    return switch (crossover) {
      case PMX -> subsets.partiallyMapped();
      case OX -> subsets.order();
      case CX -> subsets.cycle();
      case PBX -> subsets.positionBased();
      case APX -> subsets.alternatingPosition();
    };
  }

  /** Collects settings. */
  public static final class Builder {
    private SelectionKind selection = SelectionKind.TOURNAMENT;
    private CrossoverKind crossover = CrossoverKind.PMX;
    private int populationSize = 100;
    private double crossoverRate = 0.7;
    private double mutationRate = 0.02;

    private Builder() {}

    /** How parents are chosen. Default tournament. */
    public Builder selection(SelectionKind selection) {
      this.selection = selection;
      return this;
    }

    /** How parents are crossed. Default PMX. */
    public Builder crossover(CrossoverKind crossover) {
      this.crossover = crossover;
      return this;
    }

    /** The number of chromosomes. Default 100. */
    public Builder populationSize(int size) {
      populationSize = Require.atLeast("population size", size, 2);
      return this;
    }

    /** The chance that a pair is crossed. Default 0.7. */
    public Builder crossoverRate(double rate) {
      crossoverRate = Require.fraction("crossover rate", rate);
      return this;
    }

    /** The chance for each gene to be exchanged for a closed site. Default 0.02. */
    public Builder mutationRate(double rate) {
      mutationRate = Require.fraction("mutation rate", rate);
      return this;
    }

    /** Builds the settings. */
    public PlainGaSettings build() {
      return new PlainGaSettings(this);
    }
  }
}

package io.forager.pmedian.internal.goal;

import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The default solver. Every goal becomes one or more searches for the least shortfall and then the
 * least cost, so all share one swap table and one Lagrangian bound:
 *
 * <ul>
 *   <li>distance and cost are that search itself;
 *   <li>cover ends all distances at the radius and makes them free, so only the shortfall is left;
 *   <li>fewest does the same, and allows a shortfall, so only the opening costs are left;
 *   <li>largest asks of one radius after another whether p sites are enough.
 * </ul>
 */
public final class Goals {
  private final Answer answer;
  private final Instance instance;
  private final Stages stages;

  private Goals(Answer answer, int[] start) {
    this.answer = answer;
    instance = answer.instance();
    stages = new Stages(answer, start);
  }

  /** Searches from these sites, of which there may be too few, too many or none. */
  public static void pursue(Answer answer, int[] start) {
    Obstacles.whyImpossible(answer.instance())
        .ifPresentOrElse(answer::refute, () -> new Goals(answer, start).pursue());
  }

  private void pursue() {
    Question.Kind goal = instance.question().goal();
    switch (goal) {
      case DISTANCE, COST -> leastCost();
      case COVER -> cover(this::boundCover);
      case FEWEST -> cover(this::boundCost);
      case LARGEST -> new RadiusSearch(answer, stages).run();
    }
    if (!answer.hasPlan() && !answer.isProven() && instance.isCapacitated()) {
      answer.search().warn(Obstacles.noWayFound());
    } else if (answer.hasPlan() && goal.breaksTies()) {
      new TieBreak(answer, stages).run();
    }
  }

  private void leastCost() {
    stages.begin(stages.incumbent(stages.searchable(), () -> false, this::boundCost)).finish();
  }

  private void cover(Consumer<Incumbent> listener) {
    Question question = instance.question();
    Instance covering = instance.with(question.ofCostAt(0)).within(question.radius());
    stages.begin(stages.incumbent(covering, stages::tiesAreDue, listener)).finish();
  }

  /** A bound on cost is given only at the least shortfall. */
  private void boundCost(Incumbent incumbent) {
    if (incumbent.isSettled() && incumbent.fallsShort()) {
      answer.refute(Obstacles.noRoom(instance));
    } else if (incumbent.hasLeastShortfall() && answer.hasPlan()) {
      if (incumbent.costBound() > 0) {
        answer.offerBound(incumbent.costBound());
      }
      if (incumbent.isSettled()) {
        answer.prove();
      }
    }
  }

  private void boundCover(Incumbent incumbent) {
    long[] stakes = instance.reach().stakes();
    double weight =
        IntStream.range(0, stakes.length)
            .filter(client -> stakes[client] > 0)
            .mapToDouble(client -> instance.clients().weights()[client])
            .sum();
    double perStake = weight / Math.max(1, Arrays.stream(stakes).sum());
    double shortfall = incumbent.rivalShortfall();
    double doubt = shortfall * (1 + Tolerances.DECIMALS) - incumbent.shortfallBound();
    answer.offerBound(
        incumbent.figures().servedWeight() + (incumbent.isSettled() ? 0 : perStake * doubt));
    if (incumbent.isSettled()) {
      answer.prove();
    }
  }
}

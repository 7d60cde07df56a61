package io.forager.pmedian.internal.goal;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.pmedian.internal.model.Checker;
import io.forager.pmedian.internal.model.Figures;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.Tolerances;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan as the user's goal ranks it, and the bound on that goal. Every search hands its
 * plans in here, and nothing else talks to the result.
 */
public final class Answer {
  /** The final assignment and check, per client. */
  private static final long FINISHING_NANOS = 3_000;

  private final Instance instance;
  private final Question question;
  private final Search<?> search;
  private final BiConsumer<Plan, Figures> publisher;
  private final boolean capacitated;
  private volatile @Nullable Plan best;
  private @Nullable Figures figures;

  /**
   * A plan that meets a bound would end the search before its ties are broken. So the search hears
   * of a bound that is a hair looser, and the exact one waits here.
   */
  private OptionalDouble withheldBound = OptionalDouble.empty();

  private boolean proven;

  private Answer(Instance instance, Search<?> search, BiConsumer<Plan, Figures> publisher) {
    this.instance = instance;
    this.search = search;
    this.publisher = publisher;
    question = instance.question();
    capacitated = instance.isCapacitated();
    search.reserve(Duration.ofNanos(FINISHING_NANOS * instance.clientCount()));
  }

  /** The wrapper turns a plan into the solution that users see. */
  public static <S> Answer of(Instance instance, Search<S> search, Function<Plan, S> wrapper) {
    Question question = instance.question();
    return new Answer(
        instance,
        search,
        (plan, figures) ->
            search.replace(
                wrapper.apply(plan),
                figures.objective(question),
                figures.reportedShortfall(question)));
  }

  /** The problem as the user put it. */
  public Instance instance() {
    return instance;
  }

  /** A plan of another problem on the same places. Without capacities its sites say it all. */
  public Plan adopt(Plan plan, Instance other) {
    return capacitated ? plan.on(other) : plan.sitesOn(other);
  }

  /** Keeps a plan if it keeps the user's rules and is the best so far. */
  public void offer(Plan plan) {
    Plan own = adopt(plan, instance);
    Figures priced = Figures.of(own);
    if (isBeatenBy(priced) && Checker.violations(own, priced).isEmpty()) {
      keep(own, priced);
    }
  }

  /** Ends the search, with the proof if there is one. */
  public void close() {
    withheldBound.ifPresent(search::offerBound);
    if (proven) {
      search.stop(StopReason.PROVEN);
    }
  }

  /** Takes a search's best plan, which needs no second check if its problem is the user's own. */
  void offerBestOf(Incumbent incumbent) {
    if (!incumbent.instance().equals(instance)) {
      offer(incumbent.best());
    } else if (isBeatenBy(incumbent.figures())) {
      keep(incumbent.best(), incumbent.figures());
    }
  }

  /** Offers an objective that no plan can beat. */
  void offerBound(double bound) {
    if (!question.goal().breaksTies()) {
      search.offerBound(bound);
      return;
    }
    withheldBound = OptionalDouble.of(bound);
    if (bound > 0) {
      double looser = question.goal() == Question.Kind.COVER ? Tolerances.PROOF : -Tolerances.PROOF;
      search.offerBound(bound * (1 + looser));
    }
  }

  /** Records that the best plan is optimal. */
  void prove() {
    proven = true;
  }

  /** Records that there is no plan, and why. */
  void refute(String reason) {
    search.warn(reason);
    proven = true;
  }

  boolean isProven() {
    return proven;
  }

  /** Safe from any thread. */
  boolean hasPlan() {
    return best != null;
  }

  Plan best() {
    return Objects.requireNonNull(best);
  }

  Figures figures() {
    return Objects.requireNonNull(figures);
  }

  Search<?> search() {
    return search;
  }

  private void keep(Plan plan, Figures priced) {
    figures = priced;
    best = plan;
    publisher.accept(plan, priced);
  }

  private boolean isBeatenBy(Figures other) {
    if (figures == null) {
      return true;
    }
    int byShortfall = Long.compare(other.shortfall(), figures.shortfall());
    int byDistance = Double.compare(other.weightedDistance(), figures.weightedDistance());
    int byLargest = Double.compare(other.largestDistance(), figures.largestDistance());
    double saving = figures.cost(question) - other.cost(question);
    int byCost = (int) -Math.signum(saving);
    IntStream order =
        switch (question.goal()) {
          case DISTANCE, COST -> IntStream.of(byShortfall, byCost);
          case COVER -> IntStream.of(byShortfall, byDistance);
          case LARGEST -> IntStream.of(byShortfall, byLargest, byDistance);
          // With capacities, turning clients away to a full site must not pass for a shorter way.
          case FEWEST ->
              IntStream.of(
                  Math.abs(saving) > Tolerances.DECIMALS * figures.openingCost() ? byCost : 0,
                  capacitated ? byShortfall : 0,
                  byDistance);
        };
    return order.filter(comparison -> comparison != 0).findFirst().orElse(0) < 0;
  }
}

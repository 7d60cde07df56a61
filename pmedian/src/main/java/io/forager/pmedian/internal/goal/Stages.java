package io.forager.pmedian.internal.goal;

import io.forager.core.Search;
import io.forager.core.StopReason;
import io.forager.pmedian.internal.capacity.CapacitatedSearch;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Reach;
import io.forager.pmedian.internal.standard.Optimiser;
import io.forager.pmedian.internal.standard.SiteSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Starts the searches that serve one answer, each on a problem derived from the user's. */
public final class Stages {
  /** This share of a time limit is kept for breaking ties. */
  private static final double FOR_TIES = 0.05;

  private final Answer answer;
  private final Search<?> search;
  private final int[] start;
  private final RandomGenerator random;

  /** The first search starts from these sites, of which there may be too few, too many or none. */
  Stages(Answer answer, int[] start) {
    this.answer = answer;
    this.start = start;
    search = answer.search();
    random = search.random(0, 0);
  }

  /** An incumbent on the user's own problem, for a solver that has no bound. */
  public static Incumbent direct(Answer answer) {
    return new Incumbent(
        answer.instance(),
        answer.search(),
        () -> false,
        changed -> {
          answer.offerBestOf(changed);
          if (changed.isSettled()) {
            answer.search().stop(StopReason.PROVEN);
          }
        });
  }

  /** An incumbent whose plans go to the answer, and whose every change the listener hears of. */
  Incumbent incumbent(Instance instance, BooleanSupplier mustYield, Consumer<Incumbent> listener) {
    List<Plan> handedIn = new ArrayList<>(1);
    return new Incumbent(
        instance,
        search,
        mustYield,
        changed -> {
          if (!handedIn.contains(changed.best())) {
            handedIn.clear();
            handedIn.add(changed.best());
            answer.offerBestOf(changed);
          }
          listener.accept(changed);
        });
  }

  /** Begins the search that suits an incumbent's problem, from the best plan so far. */
  Optimiser begin(Incumbent incumbent) {
    Instance instance = incumbent.instance();
    Optimiser optimiser =
        instance.isCapacitated()
            ? new CapacitatedSearch(incumbent, random)
            : new SiteSearch(incumbent, random);
    if (answer.hasPlan()) {
      incumbent.offer(answer.adopt(answer.best(), instance));
    }
    if (!incumbent.shouldStop() || !answer.hasPlan()) {
      optimiser.begin(answer.hasPlan() ? answer.best().sites() : start);
    }
    return optimiser;
  }

  RandomGenerator random() {
    return random;
  }

  /** Whether there is a plan, and so little time is left that it must go to breaking ties. */
  boolean tiesAreDue() {
    Optional<Duration> limit = search.options().timeLimit();
    boolean late =
        limit.isPresent()
            && search
                .timeLeft()
                .filter(left -> seconds(left) < FOR_TIES * seconds(limit.get()))
                .isPresent();
    return late && answer.hasPlan();
  }

  /** The user's problem, in which a search with capacities may leave clients out on its way. */
  Instance searchable() {
    Instance instance = answer.instance();
    return instance.reach().hasGaps() || !instance.isCapacitated()
        ? instance
        : instance.with(Reach.ofEveryone(instance));
  }

  private static double seconds(Duration time) {
    return time.getSeconds() + time.getNano() / 1e9;
  }
}

package io.forager.knapsack.internal.method;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.knapsack.internal.coresearch.Choices;
import io.forager.knapsack.internal.coresearch.CoreSearch;
import io.forager.knapsack.internal.coresearch.Evolution;
import io.forager.knapsack.internal.exact.ExactKnapsack;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Incumbent;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Presolve;
import io.forager.knapsack.internal.sat.Conflict;
import io.forager.knapsack.internal.sat.SatSearch;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What each solver does in an attempt. */
public final class Methods {
  private Methods() {}

  /** Runs a method, as often as the problem's confidence and its digits call for. */
  public static void run(Incumbent incumbent, Consumer<Attempt> method) {
    if (incumbent.instance().risk().confidence() > 0) {
      Confidence.run(incumbent, method);
    } else {
      Precision.run(incumbent, method);
    }
  }

  /** The same in a search of its own. */
  public static Result<boolean[]> solve(
      Instance instance, SolveOptions options, Consumer<Attempt> method) {
    try (Search<boolean[]> search = Search.start(Sense.MAX, options)) {
      run(new Incumbent(instance, search, search::offer), method);
      return search.finish(instance::check);
    }
  }

  /** The memory that the exact solver may take unless told otherwise: most of the heap. */
  public static long usualMemory() {
    return Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  /**
   * The default: exact where one row binds, else the core search and then perhaps CP-SAT. It
   * settles ties only if asked, since that is wasted on one of many solves.
   */
  public static void standard(Attempt attempt, long memory, boolean settlesTies) {
    Presolve presolve = new Presolve(attempt.profits(), attempt.rows());
    if (!presolve.isInfeasible() && presolve.bindingRows().size() == 1) {
      ExactKnapsack.solve(
          attempt, presolve.knapsack(presolve.bindingRows().get(0)), memory, settlesTies);
    } else if (begin(attempt, presolve) && !searchCore(attempt, presolve)) {
      SatSearch.solve(attempt);
      if (settlesTies) {
        SatSearch.preferCheaper(attempt);
      }
    }
    if (settlesTies && attempt.instance().items().hasYears()) {
      offerRankedLists(attempt);
      attempt.best().ifPresent(best -> EarlyStarts.settle(attempt, best));
    }
  }

  /** The genetic algorithm, which can only repair a set by dropping items. */
  public static void genetic(Attempt attempt, Evolution evolution) {
    Presolve presolve = new Presolve(attempt.profits(), attempt.rows());
    if (!presolve.isInfeasible() && !presolve.isPacking()) {
      throw new InputException(
          "the genetic solver knows no floors and no rule that forces a choice, such as requires,"
              + " after or exactly-one; use the standard solver, or leave them out");
    }
    if (begin(attempt, presolve)) {
      evolution.solve(
          attempt, new Choices(attempt.profits(), presolve, attempt.search()::timeIsUp));
    }
  }

  /** The plain model, from a greedy set. */
  public static void cpSat(Attempt attempt) {
    Presolve presolve = new Presolve(attempt.profits(), attempt.rows());
    if (presolve.isInfeasible()) {
      Conflict.report(attempt);
    } else {
      offerFirstSet(attempt, presolve);
      SatSearch.solve(attempt);
    }
  }

  /** A ranked list, which proves nothing and gives no bound. */
  public static void ranked(Attempt attempt, RankedList.Order order) {
    boolean[] funded = RankedList.fill(attempt.instance(), attempt.rows(), order);
    attempt.offer(funded);
    attempt.search().spend(1);
    if (attempt.best().isEmpty() && !attempt.hasRefused()) {
      attempt.instance().check(funded).violations().stream()
          .limit(1)
          .forEach(violation -> attempt.search().warn("going down the ranked list, " + violation));
    }
  }

  /** Offers a first set and bound, and says whether anything is left to search. */
  private static boolean begin(Attempt attempt, Presolve presolve) {
    if (presolve.isInfeasible()) {
      Conflict.report(attempt);
      return false;
    }
    offerFirstSet(attempt, presolve);
    attempt.offerBound(presolve.allGains());
    return !attempt.isProven() && !attempt.search().shouldStop();
  }

  /** Runs the core search, and says whether that is all. */
  private static boolean searchCore(Attempt attempt, Presolve presolve) {
    Choices choices = new Choices(attempt.profits(), presolve, attempt.search()::timeIsUp);
    if (choices.isInfeasible()) {
      Conflict.report(attempt);
      return true;
    }
    return CoreSearch.solve(attempt, choices) == CoreSearch.Next.NOTHING;
  }

  /** A search that was cut short in its relaxation may have less than a ranked list. */
  private static void offerRankedLists(Attempt attempt) {
    if (!attempt.isProven() && attempt.search().timeIsUp()) {
      Stream.of(RankedList.Order.VALUE, RankedList.Order.VALUE_PER_COST)
          .forEach(
              order -> attempt.offer(RankedList.fill(attempt.instance(), attempt.rows(), order)));
    }
  }

  private static void offerFirstSet(Attempt attempt, Presolve presolve) {
    attempt.offer(
        RankedList.fill(attempt.instance(), attempt.rows(), RankedList.Order.VALUE_PER_SHARE));
    if (attempt.best().isEmpty() && attempt.instance().check(presolve.forced()).isFeasible()) {
      attempt.offer(presolve.forced());
    }
  }
}

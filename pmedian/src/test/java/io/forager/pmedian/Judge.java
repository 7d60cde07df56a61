package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.forager.core.Result;
import io.forager.core.Status;
import io.forager.core.table.Table;
import io.forager.core.testing.Soak;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds a result against the {@link Enumeration} of its scenario. */
final class Judge {
  /** The manual's meaning of "optimal", and a little for the test's own distances. */
  static final double OPTIMAL_WITHIN = 1.01e-9;

  /** Ties are broken to this share of the distance where sites differ in cost. */
  private static final double TIES_WITHIN = 1e-4;

  private final Scenario given;
  private final Enumeration oracle;
  private final Optional<Enumeration.Price> optimum;

  Judge(Scenario given) {
    this.given = given;
    oracle = new Enumeration(given);
    optimum = oracle.optimum();
  }

  boolean hasOptimum() {
    return optimum.isPresent();
  }

  /** The plan keeps the rules and costs what is stated, and status and bound are right. */
  void assertTrue(Result<Placement> result) {
    Soak.assertNothingWithdrawn(result);
    if (!result.hasSolution()) {
      assertThat(result.status() == Status.INFEASIBLE && hasOptimum())
          .as("falsely infeasible")
          .isFalse();
      assertThat(result.status() != Status.INFEASIBLE || !result.warnings().isEmpty())
          .as("a reason is given")
          .isTrue();
      return;
    }
    Enumeration.Price price = price(result);
    double shortfall = given.covers() ? 0 : price.leftOut().doubleValue();
    assertThat(result.objective())
        .isCloseTo(objective(price), within(1e-10 * objective(price) + blur()));
    assertThat(result.shortfall()).isCloseTo(shortfall, within(1e-12 * shortfall + 1e-30));
    if (result.status() == Status.OPTIMAL) {
      assertBest(result);
    } else if (result.bound().isPresent()) {
      assertNotBehind("bound", result.bound().getAsDouble());
    }
  }

  void assertBest(Result<Placement> result) {
    Enumeration.Price least = optimum.orElseThrow();
    double excess = price(result).shortfall().subtract(least.shortfall()).doubleValue();
    // Weights count to the eighteenth digit of their total.
    double unseen = 1e-17 * given.clients * oracle.totalWeight().doubleValue() + 1e-30;
    double shared = given.split ? OPTIMAL_WITHIN * least.shortfall().doubleValue() : 0;
    if (given.goal != Goal.COVER) {
      assertThat(excess).as("shortfall above the least").isLessThanOrEqualTo(unseen + shared);
    }
    assertNotBehind("objective", result.objective());
  }

  /** Of the plans that are just as good, none has a lower mean distance. */
  void assertTiesBroken(Result<Placement> result) {
    Enumeration.Price least = optimum.orElseThrow();
    Enumeration.Price price = price(result);
    if (price.shortfall().compareTo(least.shortfall()) == 0
        && price.cost().compareTo(least.cost()) == 0) {
      assertThat(price.tieBreak().doubleValue())
          .as("distance among ties")
          .isLessThanOrEqualTo(least.tieBreak().doubleValue() * (1 + TIES_WITHIN));
    }
  }

  private void assertNotBehind(String what, double value) {
    double best = objective(optimum.orElseThrow());
    if (given.goal == Goal.COVER) {
      double shared = given.split ? optimum.orElseThrow().shortfall().doubleValue() : 0;
      assertThat(value)
          .as(what)
          .isGreaterThanOrEqualTo(best - OPTIMAL_WITHIN * (best + shared) - blur());
    } else {
      assertThat(value).as(what).isLessThanOrEqualTo(best * (1 + OPTIMAL_WITHIN));
    }
  }

  /** The oracle finds the covered weight as a difference, from shares that are rounded. */
  private double blur() {
    return given.goal == Goal.COVER && given.split ? 1e-15 * oracle.totalWeight().doubleValue() : 0;
  }

  private double objective(Enumeration.Price price) {
    return (given.goal == Goal.COVER
            ? oracle.totalWeight().subtract(price.shortfall()).abs()
            : price.cost())
        .doubleValue();
  }

  /** Prices the plan as its table shows it. */
  private Enumeration.Price price(Result<Placement> result) {
    Placement plan = result.solution();
    int[] open = plan.sites().stream().mapToInt(Judge::number).toArray();
    Table table = PMedianFiles.tables(given.problem(), plan).get(1);
    List<Enumeration.Part> parts = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      int client = number(row.get(0));
      int site = row.get(1) == null ? Enumeration.NOWHERE : number(row.get(1));
      if (given.covers() && row.get(table.columns().indexOf("covered")).equals(false)) {
        int nearest = oracle.nearest(open, client);
        assertThat(distance(client, site))
            .as("the site shown to the uncovered")
            .isCloseTo(distance(client, nearest), withinPercentage(1e-7));
        site = Enumeration.NOWHERE;
      }
      double share = given.split ? (Double) row.get(table.columns().indexOf("share")) : 1;
      parts.add(new Enumeration.Part(client, site, BigDecimal.valueOf(share)));
    }
    return oracle.price(open, parts).orElseThrow(() -> new AssertionError(plan + " breaks a rule"));
  }

  private double distance(int client, int site) {
    return site == Enumeration.NOWHERE ? -1 : given.distances[client][site];
  }

  private static int number(Object id) {
    return Integer.parseInt(id.toString().substring(1));
  }
}

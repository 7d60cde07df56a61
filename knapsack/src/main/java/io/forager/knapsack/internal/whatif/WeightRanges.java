package io.forager.knapsack.internal.whatif;

import io.forager.core.Result;
import io.forager.core.Status;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Items;
import io.forager.knapsack.internal.score.Appraisal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** How far each weight can move, the others keeping their proportions, before the plan changes. */
public final class WeightRanges {
  private static final int BISECTIONS = 50;
  private static final int MOST_CHALLENGERS = 50;

  /** Totals this near are a tie, which the plan survives. */
  private static final double TIE = 1e-9;

  /** TOPSIS is not linear in a weight, so a plan can lose on the way and win again at the end. */
  private static final int PROBES = 8;

  private final Appraisal appraisal;
  private final boolean[] plan;
  private final Variants variants;

  /** By item, the share of its project's score that its start leaves. */
  private final List<BigDecimal> discounts;

  /** Where the plan stops being best, and which set takes over; the plan itself if none does. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Edge(double weight, boolean[] successor) {}

  /** The ranges of a plan. */
  public WeightRanges(Appraisal appraisal, boolean[] plan, Variants variants) {
    this.appraisal = appraisal;
    this.plan = plan;
    this.variants = variants;
    Items items = appraisal.instance().items();
    discounts = items.discounted(Collections.nCopies(items.projects().size(), BigDecimal.ONE));
  }

  /** A row per criterion. */
  public Table table() {
    Table.Builder table =
        Table.builder(
            "ranges",
            "criterion",
            "weight",
            "lowest",
            "highest",
            "status",
            "enter_below",
            "leave_below",
            "enter_above",
            "leave_above");
    Changes changes = new Changes(appraisal.instance().items());
    double[] weights = appraisal.weights();
    for (int criterion = 0; criterion < weights.length; criterion++) {
      Edge low = edge(criterion, weights.length == 1 ? 1 : 0);
      Edge high = edge(criterion, 1);
      String name = appraisal.criteria().get(criterion);
      if (variants.isOver()) {
        table.row(
            name, weights[criterion], null, null, Status.UNKNOWN.name(), null, null, null, null);
      } else {
        table.row(
            name,
            weights[criterion],
            low.weight,
            high.weight,
            (variants.allProven() ? Status.OPTIMAL : Status.FEASIBLE).name(),
            changes.only(low.successor, plan),
            changes.only(plan, low.successor),
            changes.only(high.successor, plan),
            changes.only(plan, high.successor));
      }
    }
    return table.build();
  }

  private Edge edge(int criterion, double end) {
    double start = appraisal.weights()[criterion];
    int probes = appraisal.isLinear() ? 1 : PROBES;
    for (int probe = 1; probe <= probes; probe++) {
      Edge edge = pullBack(criterion, start + (end - start) * probe / probes);
      if (!Arrays.equals(edge.successor, plan)) {
        return edge;
      }
    }
    return new Edge(end, plan);
  }

  /** Moves to where the best set at a weight first ties with the plan, until none beats it. */
  private Edge pullBack(int criterion, double weight) {
    Edge edge = new Edge(weight, plan);
    for (int round = 0; round < MOST_CHALLENGERS && !variants.isOver(); round++) {
      Instance variant =
          appraisal
              .instance()
              .withValues(
                  appraisal
                      .instance()
                      .items()
                      .discounted(appraisal.scores(shares(criterion, edge.weight))));
      Result<boolean[]> result =
          variants.solve(variant, PROBES * (appraisal.criteria().size() - criterion));
      if (!result.hasSolution() || lead(result.solution(), criterion, edge.weight) <= TIE) {
        break;
      }
      double safe = appraisal.weights()[criterion];
      double beaten = edge.weight;
      for (int step = 0; step < BISECTIONS; step++) {
        double middle = (safe + beaten) / 2;
        if (lead(result.solution(), criterion, middle) > 0) {
          beaten = middle;
        } else {
          safe = middle;
        }
      }
      boolean stuck = safe == edge.weight;
      edge = new Edge(safe, result.solution());
      if (stuck) {
        break;
      }
    }
    return edge;
  }

  private double lead(boolean[] challenger, int criterion, double weight) {
    double[] scores = appraisal.unroundedScores(shares(criterion, weight));
    return IntStream.range(0, plan.length)
        .filter(item -> challenger[item] != plan[item])
        .mapToDouble(
            item ->
                (challenger[item] ? 1 : -1)
                    * scores[appraisal.instance().items().projectOf(item)]
                    * discounts.get(item).doubleValue())
        .sum();
  }

  private double[] shares(int criterion, double weight) {
    double[] shares = appraisal.weights();
    shares[criterion] = 0;
    double rest = Arrays.stream(shares).sum();
    Arrays.setAll(
        shares,
        other ->
            other == criterion
                ? weight
                : (1 - weight) * (rest > 0 ? shares[other] / rest : 1.0 / (shares.length - 1)));
    return shares;
  }
}

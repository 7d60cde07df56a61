package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Scoreboard;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Bounds the cost of the plans that have no more shortfall than the best. */
final class CostGoal extends Goal {
  /**
   * The best plan's shortfall is priced at this many times its cost: enough that more shortfall
   * rarely pays, and too little to drown the distances.
   */
  private static final double SHORTFALL_PRICE = 10;

  /** The penalty of a client that must be served, as a multiple of all that the best plan pays. */
  private static final double FORBIDDING = 16;

  /** A multiplier starts this far from a client's nearest open site towards its second. */
  private static final double TOWARDS_SECOND = 0.25;

  /** Every multiplier may move by this share of the typical one, even if it starts at 0. */
  private static final double COMMON_SCALE = 0.2;

  private final Instance instance;
  private final double credit;

  CostGoal(Scoreboard<?> board) {
    super(board);
    instance = board.instance();
    long allowed = original.shortfall();
    long[] stakes = instance.reach().stakes();
    double unservedWeight = board.best().unserved().mapToDouble(this::weight).sum();
    credit =
        allowed == 0
            ? 0
            : Math.max(
                SHORTFALL_PRICE * original.cost(), unservedWeight * instance.distances().longest());
    double forbidding = FORBIDDING * (original.cost() + credit);
    Arrays.setAll(
        penalties,
        client ->
            stakes[client] > allowed ? forbidding : credit * stakes[client] / Math.max(1, allowed));
  }

  @Override
  boolean countsDistance() {
    return true;
  }

  @Override
  double credit() {
    return credit;
  }

  @Override
  double toBeat() {
    return board.score().cost();
  }

  @Override
  double cutoff() {
    return board.costCutoff();
  }

  @Override
  void offer(double bound) {
    board.offerCostBound(bound);
  }

  /** Multipliers that were sized for a much dearer plan would hide the cost in their rounding. */
  @Override
  boolean isOutdated() {
    return super.isOutdated() || board.score().cost() < original.cost() / 2;
  }

  @Override
  double firstMultiplier(Kernel kernel, int client, int place, int secondPlace) {
    Kernel.Neighbours list = kernel.list(client, secondPlace + 1);
    double first = list.costs()[place];
    double second =
        list.sites()[secondPlace] == kernel.nobody()
            ? weight(client) * instance.distances().longest()
            : list.costs()[secondPlace];
    return first + Math.min(TOWARDS_SECOND * (second - first), original.cost());
  }

  @Override
  double[] scales(double[] start) {
    double allWeight = IntStream.range(0, start.length).mapToDouble(this::weight).sum();
    double typical = allWeight == 0 ? 0 : Arrays.stream(start).sum() / allWeight;
    double[] scales = new double[start.length];
    Arrays.setAll(scales, client -> start[client] + COMMON_SCALE * typical * weight(client));
    return scales;
  }

  /** A client that no plan can serve counts for nothing. */
  private double weight(int client) {
    return instance.reach().stakes()[client] == 0 ? 0 : instance.clients().weights()[client];
  }
}

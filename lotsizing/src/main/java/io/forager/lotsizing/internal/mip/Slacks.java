package io.forager.lotsizing.internal.mip;

import io.forager.core.internal.check.Words;
import io.forager.lotsizing.internal.mip.Mip.Row;
import io.forager.lotsizing.internal.mip.Mip.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** How far the rules of an elastic model give. In any other model they do not. */
final class Slacks {
  /** A rule gives if it does so by this many of its row's units. */
  static final double LEAST_FAULT = 1e-6;

  /** So that demand goes unmet only where no overtime could meet it. */
  private static final double LAST_RESORT = 1e4;

  final boolean elastic;
  private final Mip mip;
  private final List<Slack> slacks = new ArrayList<>();

  /** How far a rule gives, and the message that takes that amount. */
  private record Slack(Variable amount, double unit, UnaryOperator<String> message) {}

  Slacks(Mip mip, boolean elastic) {
    this.mip = mip;
    this.elastic = elastic;
  }

  /** Lets a row pass its upper limit. */
  void loosenLimit(Row row, UnaryOperator<String> message) {
    add(row, -1, 1, message);
  }

  /** Lets goods appear in a row or, with a sign of -1, vanish from it. */
  void loosenStock(Row row, double sign, UnaryOperator<String> message) {
    add(row, sign, LAST_RESORT, message);
  }

  /** An elastic model has no costs but those of giving. */
  double priced(double cost) {
    return elastic ? 0 : cost;
  }

  /** Where the rules had to give. */
  List<String> faults() {
    return slacks.stream()
        .filter(slack -> slack.amount.value() > LEAST_FAULT * slack.unit)
        .map(slack -> slack.message.apply(Words.number(slack.amount.value(), 6)))
        .toList();
  }

  /** The cost is for a unit of the row, so that no rule counts for more by its size. */
  private void add(Row row, double sign, double cost, UnaryOperator<String> message) {
    if (elastic) {
      Variable slack = mip.amount(Mip.INFINITY, cost / row.unit(), row.unit());
      row.add(slack, sign);
      slacks.add(new Slack(slack, row.unit(), message));
    }
  }
}

package io.forager.lotsizing.internal.model;

import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a check has found so far: the cost of each kind, and the rules that are broken. */
final class Account {
  final Map<String, Double> costs = new LinkedHashMap<>();
  final List<String> violations = new ArrayList<>();

  /** Lists the later kinds only for a problem that can have them. */
  Account(Instance instance) {
    List.of("production", "setup", "holding", "backlog", "transport", "shipment")
        .forEach(kind -> costs.put(kind, 0.0));
    if (instance.any(SharedTerm.OVERTIME_COST)) {
      costs.put("overtime", 0.0);
    }
    if (instance.any(Term.SAFETY_COST, Double::isFinite)) {
      costs.put("safety", 0.0);
    }
  }

  void charge(String kind, double cost) {
    if (cost != 0) {
      costs.merge(kind, cost, Double::sum);
    }
  }

  void fault(String violation) {
    violations.add(violation);
  }

  /** A quantity as violations show it. */
  static String shown(double quantity) {
    return Words.number(quantity, 7);
  }
}

package io.forager.lotsizing.internal.paca;

import io.forager.core.InputException;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the paper's ants cannot model. */
final class Features {
  private Features() {}

  static void requireDecomposed(Instance instance) {
    Set<Integer> plants = Arrays.stream(instance.plants()).boxed().collect(Collectors.toSet());
    Map<String, Boolean> features = new LinkedHashMap<>();
    features.put("set-up costs", instance.any(Term.SETUP_COST, cost -> cost > 0));
    features.put("set-up times", instance.any(Term.SETUP_TIME, time -> time > 0));
    features.put(
        "stock",
        instance.any(Term.HOLDING_COST, Double::isFinite)
            || instance.any(Term.OPENING_STOCK, stock -> stock > 0));
    features.put("backlog", instance.any(Term.BACKLOG_COST, Double::isFinite));
    features.put(
        "capacity shared between products",
        Arrays.stream(instance.machines())
            .anyMatch(
                resource ->
                    IntStream.range(0, instance.periods())
                        .anyMatch(period -> Double.isFinite(instance.capacity(resource, period)))));
    features.put("parts", !instance.bom().isEmpty());
    features.put("several resources or purchases", instance.resources() > instance.sites());
    features.put("lead times", instance.hasLeadTimes());
    features.put("smallest lots or multiples", instance.hasLotRules());
    features.put("safety stock", instance.any(Term.SAFETY_STOCK, stock -> stock > 0));
    features.put(
        "receipts, firm lots or frozen periods", instance.hasOpenOrders() || instance.frozen() > 0);
    features.put("shared lane costs", instance.any(SharedTerm.LANE_COST));
    features.put(
        "demand at a plant",
        plants.stream()
            .anyMatch(plant -> instance.anyAt(Term.DEMAND, plant, demand -> demand > 0)));
    features.put(
        "lanes other than from a plant to a retailer",
        instance.lanes().stream()
            .anyMatch(lane -> !plants.contains(lane.from()) || plants.contains(lane.to())));
    features.values().removeIf(present -> !present);
    if (!features.isEmpty()) {
      throw new InputException(
          "paca and aca cannot model "
              + String.join(", ", features.keySet())
              + "; use the standard solver");
    }
  }
}

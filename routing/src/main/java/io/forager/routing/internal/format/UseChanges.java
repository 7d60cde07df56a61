package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Schemas.CUSTOMER;
import static io.forager.routing.internal.format.Schemas.DATE;
import static io.forager.routing.internal.format.Schemas.FROM;
import static io.forager.routing.internal.format.Schemas.UNTIL;

import io.forager.core.internal.input.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gathers rates of use that hold for good, and spells at whose end the earlier rate returns. */
final class UseChanges {
  private final Map<String, Double> firstRates = new HashMap<>();
  private final Map<String, NavigableMap<Double, Change>> changes = new HashMap<>();

  /** Takes a customer's rate from a time on. */
  @FunctionalInterface
  interface Sink {
    void set(String customer, double from, double rate);
  }

  private record Change(double until, double rate) {}

  /** Notes the rate in a customer's own row, and returns it. */
  double first(String customer, double rate) {
    firstRates.put(customer, rate);
    return rate;
  }

  /** Adds a row of the table use; the end of one without is infinite. */
  void add(Row row, double rate, double from, double until) {
    NavigableMap<Double, Change> own =
        changes.computeIfAbsent(row.text(CUSTOMER), id -> new TreeMap<>());
    if (own.put(from, new Change(until, rate)) != null) {
      row.fault(row.has(FROM) ? FROM : DATE, "has a second row for this customer; keep one");
    }
    Map.Entry<Double, Change> before = own.lowerEntry(from);
    Double next = own.higherKey(from);
    if (until <= from) {
      row.fault(UNTIL, "is not after the row's start; correct it");
    } else if ((before != null && outlasts(before.getValue().until(), from))
        || (next != null && outlasts(until, next))) {
      row.fault("overlaps another row for this customer; end the one before the other begins");
    }
  }

  void addTo(Sink sink) {
    changes.forEach(
        (customer, own) -> {
          double lasting = firstRates.getOrDefault(customer, 0.0);
          for (Map.Entry<Double, Change> change : own.entrySet()) {
            sink.set(customer, change.getKey(), change.getValue().rate());
            if (Double.isFinite(change.getValue().until())) {
              sink.set(customer, change.getValue().until(), lasting);
            } else {
              lasting = change.getValue().rate();
            }
          }
        });
  }

  private static boolean outlasts(double until, double time) {
    return Double.isFinite(until) && until > time;
  }
}

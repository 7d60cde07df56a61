package io.forager.routing.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.DailyInstanceBuilder;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Plans by day as tables, and their table {@code stops} back as a plan. */
public final class DailyPlanTables {
  private static final Column QUANTITY = StopsTable.QUANTITY.required();
  private static final Column SEQUENCE = StopsTable.SEQUENCE.required();
  private static final Column DAY = Column.moment("day").or("date").required();
  private static final TableSchema STOPS =
      TableSchema.ofPlan("stops", StopsTable.VEHICLE, SEQUENCE, StopsTable.CUSTOMER, QUANTITY, DAY);

  private DailyPlanTables() {}

  /** The tables {@code stops}, {@code routes} and {@code levels}. */
  public static List<Table> write(DailyInstance instance, List<Visit> plan) {
    Ids sites = instance.geography().ids();
    Table.Builder stops =
        Table.builder("stops", "day", "vehicle", "sequence", "customer", "quantity");
    Table.Builder routes =
        Table.builder("routes", "day", "vehicle", "deliveries", "quantity", "distance");
    plan.stream()
        .sorted(Comparator.comparingDouble(Visit::time).thenComparingInt(Visit::truck))
        .collect(
            Collectors.groupingBy(
                visit -> List.of((int) visit.time(), visit.truck()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (key, route) -> {
              String truck = instance.trucks().get(key.get(1));
              int sequence = 0;
              for (Visit visit : route) {
                stops.row(key.get(0), truck, ++sequence, sites.get(visit.site()), visit.quantity());
              }
              routes.row(
                  key.get(0),
                  truck,
                  route.size(),
                  load(route),
                  length(instance.geography(), route));
            });
    DailyChecker checker = new DailyChecker(instance, plan);
    Table.Builder levels = Table.builder("levels", "customer", "day", "stock");
    for (int site = 1; site < sites.size(); site++) {
      levels.row(sites.get(site), 0, instance.stores().get(site).stock());
      for (int day = 1; day <= instance.days(); day++) {
        levels.row(sites.get(site), day, checker.stock(site, day));
      }
    }
    return List.of(stops.build(), routes.build(), levels.build());
  }

  /**
   * Reads {@code stops}, in order of sequence; a stop put in between may have a number like 2.5.
   */
  public static List<Visit> read(Book book, DailyInstanceBuilder problem) {
    Clock clock = new Clock(problem.firstMidnight);
    record Line(double sequence, Visit visit) {}
    List<Line> lines = new ArrayList<>();
    book.read(STOPS)
        .forEach(
            row -> {
              int site = row.indexIn(StopsTable.CUSTOMER, problem.geography.ids);
              int truck = row.indexIn(StopsTable.VEHICLE, problem.truckIds);
              double quantity =
                  site == Geography.DEPOT
                      ? row.nonNegative(QUANTITY, 0)
                      : row.nonNegative(QUANTITY);
              Visit visit = new Visit(truck, site, clock.day(row, DAY), quantity);
              lines.add(new Line(row.number(SEQUENCE), visit));
            });
    book.receipt().read("a plan with " + Words.count(lines.size(), "stop"));
    return lines.stream()
        .sorted(
            Comparator.<Line>comparingDouble(line -> line.visit().time())
                .thenComparingInt(line -> line.visit().truck())
                .thenComparingDouble(Line::sequence))
        .map(Line::visit)
        .toList();
  }

  private static double load(List<Visit> route) {
    return route.stream().mapToDouble(Visit::quantity).sum();
  }

  private static double length(Geography geography, List<Visit> route) {
    double length = 0;
    int place = Geography.DEPOT;
    for (Visit visit : route) {
      length += geography.distances()[place][visit.site()];
      place = visit.site();
    }
    return length + geography.distances()[place][Geography.DEPOT];
  }
}

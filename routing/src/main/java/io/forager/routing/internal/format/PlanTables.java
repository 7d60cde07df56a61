package io.forager.routing.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyDraft;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.RoutingDraft;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Unavoidable;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Plans as tables, and the table {@code stops} back as a plan. */
public final class PlanTables {
  private static final Column VEHICLE = Column.text("vehicle").or("truck").required();
  private static final Column SEQUENCE = Column.number("sequence").or("order", "stop").required();
  private static final Column CUSTOMER = Column.text("customer").or("site").required();
  private static final Column QUANTITY =
      Column.number("quantity", Quantity.AMOUNT).or("amount").required();
  private static final Column TIME = Schemas.moment("time").required();
  private static final Column DAY = Column.moment("day").or("date").required();
  private static final TableSchema TIMED_STOPS =
      TableSchema.ofPlan("stops", VEHICLE, SEQUENCE, CUSTOMER, QUANTITY, TIME, Schemas.DATE)
          .deriving("ready", "driving");
  private static final TableSchema DAILY_STOPS =
      TableSchema.ofPlan("stops", VEHICLE, SEQUENCE, CUSTOMER, QUANTITY, DAY);

  private PlanTables() {}

  /** The tables {@code stops}, {@code vehicles}, {@code levels} and {@code shortages}. */
  public static List<Table> write(TimedInstance instance, List<Visit> plan) {
    Network network = instance.network();
    Table.Builder stops =
        Table.builder(
            "stops", "vehicle", "sequence", "customer", "quantity", "time", "ready", "driving");
    Table.Builder vehicles =
        Table.builder("vehicles", "vehicle", "deliveries", "quantity", "distance", "ready", "back");
    plan.stream()
        .collect(Collectors.groupingBy(Visit::truck, TreeMap::new, Collectors.toList()))
        .forEach(
            (truck, route) -> {
              String id = instance.truckIds().get(truck);
              int place = instance.trucks().get(truck).site();
              double distance = length(network, place, route);
              double ready = 0;
              int sequence = 0;
              for (Visit visit : route) {
                ready =
                    visit.time()
                        + (visit.site() == Network.DEPOT
                            ? instance.rules().reloadTime()
                            : instance.tanks().get(visit.site()).serviceTime(visit.quantity()));
                stops.row(
                    id,
                    ++sequence,
                    network.ids().get(visit.site()),
                    visit.quantity(),
                    visit.time(),
                    ready,
                    instance.times()[place][visit.site()]);
                place = visit.site();
              }
              vehicles.row(
                  id,
                  route.stream().filter(visit -> visit.site() != Network.DEPOT).count(),
                  load(route),
                  distance,
                  ready,
                  ready + instance.times()[place][Network.DEPOT]);
            });
    TimedChecker checker = new TimedChecker(instance, plan);
    Table.Builder levels = Table.builder("levels", "customer", "time", "stock");
    for (int site = 1; site < network.size(); site++) {
      for (TankHistory.Level level : checker.history(site).levels()) {
        levels.row(network.ids().get(site), level.time(), level.stock());
      }
    }
    return List.of(stops.build(), vehicles.build(), levels.build(), shortages(instance, checker));
  }

  /** The tables {@code stops}, {@code routes} and {@code levels}. */
  public static List<Table> write(DailyInstance instance, List<Visit> plan) {
    Ids sites = instance.network().ids();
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
                  length(instance.network(), Network.DEPOT, route));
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
  public static List<Visit> read(Book book, RoutingDraft problem) {
    boolean daily = problem instanceof DailyDraft;
    Clock clock = new Clock(problem.firstMidnight);
    record Line(double sequence, Visit visit) {}
    List<Line> lines = new ArrayList<>();
    book.read(daily ? DAILY_STOPS : TIMED_STOPS)
        .forEach(
            row -> {
              int site = row.indexIn(CUSTOMER, problem.network.ids);
              double time =
                  daily
                      ? clock.day(row, DAY)
                      : Require.nonNegative("the time", clock.hours(row, TIME));
              lines.add(
                  new Line(
                      row.number(SEQUENCE),
                      new Visit(
                          row.indexIn(VEHICLE, problem.truckIds),
                          site,
                          time,
                          site == Network.DEPOT
                              ? row.nonNegative(QUANTITY, 0)
                              : row.nonNegative(QUANTITY))));
            });
    book.receipt().read("a plan with " + Words.count(lines.size(), "stop"));
    return lines.stream()
        .sorted(
            Comparator.<Line>comparingDouble(line -> daily ? line.visit().time() : 0)
                .thenComparingInt(line -> line.visit().truck())
                .thenComparingDouble(Line::sequence))
        .map(Line::visit)
        .toList();
  }

  private static Table shortages(TimedInstance instance, TimedChecker checker) {
    Table.Builder table =
        Table.builder(
            "shortages",
            "customer",
            "dry_from",
            "shortage",
            "unavoidable",
            "from_safety_stock",
            "final_stock_lacking");
    List<TankHistory> unavoidable = Unavoidable.histories(instance);
    for (int site = 1; site < unavoidable.size(); site++) {
      TankHistory history = checker.history(site);
      if (history.shortfall() > 0) {
        table.row(
            instance.network().ids().get(site),
            history.shortage() > 0 ? history.firstDry() : null,
            history.shortage(),
            unavoidable.get(site).shortage(),
            history.belowSafety() - history.shortage(),
            history.finalLack());
      }
    }
    return table.build();
  }

  private static double load(List<Visit> route) {
    return route.stream().mapToDouble(Visit::quantity).sum();
  }

  private static double length(Network network, int start, List<Visit> route) {
    double length = 0;
    int place = start;
    for (Visit visit : route) {
      length += network.distances()[place][visit.site()];
      place = visit.site();
    }
    return length + network.distances()[place][Network.DEPOT];
  }
}

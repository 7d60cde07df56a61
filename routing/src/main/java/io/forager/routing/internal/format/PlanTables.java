package io.forager.routing.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.table.Table;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.Network;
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
  private static final Column VEHICLE = Column.required("vehicle", "truck");
  private static final Column SEQUENCE = Column.required("sequence", "order", "stop");
  private static final Column CUSTOMER = Column.required("customer", "site");
  private static final Column QUANTITY = Column.required("quantity", "amount");
  private static final Column TIME = Column.required("time");
  private static final Column DAY = Column.required("day");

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
  public static List<Visit> read(Book book, Network network, Ids trucks, boolean daily) {
    record Line(double sequence, Visit visit) {}
    List<Line> lines = new ArrayList<>();
    book.table("stops")
        .keepingTotals()
        .sheet(VEHICLE, SEQUENCE, CUSTOMER, QUANTITY, daily ? DAY : TIME)
        .forEach(
            row -> {
              int site = row.indexIn(CUSTOMER, network.ids());
              double time =
                  daily
                      ? row.whole(DAY, 1, Integer.MAX_VALUE)
                      : Require.nonNegative("the time", row.hours(TIME));
              lines.add(
                  new Line(
                      row.number(SEQUENCE),
                      new Visit(
                          row.indexIn(VEHICLE, trucks),
                          site,
                          time,
                          site == Network.DEPOT
                              ? row.nonNegative(QUANTITY, 0)
                              : row.nonNegative(QUANTITY))));
            });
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

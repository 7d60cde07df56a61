package io.forager.routing.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.table.Table;
import io.forager.routing.internal.model.Dates;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Trip;
import io.forager.routing.internal.model.Unavoidable;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan in continuous time as tables. Times are hours, and dates stand beside them if known. */
public final class TimedPlanTables {
  private final TimedInstance instance;
  private final Ids sites;
  private final TimedChecker checker;
  private final @Nullable Dates dates;

  /** The tables of a plan whose stops all have their times. */
  public TimedPlanTables(TimedInstance instance, List<Visit> plan) {
    this.instance = instance;
    sites = instance.geography().ids();
    checker = new TimedChecker(instance, plan);
    dates = instance.dates().orElse(null);
  }

  /** {@code stops}, {@code vehicles}, {@code levels}, {@code shortages} and {@code trips}. */
  public List<Table> all() {
    return List.of(stops(), vehicles(), levels(), shortages(), trips());
  }

  /** The table {@code changes}: each visit that differs from an earlier plan. */
  public Table changes(EarlierPlan earlier, List<Visit> plan) {
    Rows rows =
        new Rows(
                "changes",
                "customer",
                "change",
                "old_vehicle",
                "old_time",
                "old_quantity",
                "vehicle",
                "time",
                "quantity")
            .dated("old_time_at", "time_at");
    for (EarlierPlan.Change change : earlier.compare(plan)) {
      String kind = kindOf(change);
      if (!kind.isEmpty()) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(sites.get(change.site()), kind));
        List<@Nullable Object> moments = new ArrayList<>();
        for (Visit visit : Arrays.asList(change.before(), change.after())) {
          cells.add(visit == null ? null : instance.truckIds().get(visit.truck()));
          cells.add(visit == null ? null : visit.time());
          cells.add(visit == null ? null : visit.quantity());
          moments.add(visit == null ? null : moment(visit.time()));
        }
        rows.add(cells, moments);
      }
    }
    return rows.build();
  }

  /** Empty for a visit that is as it was. */
  private String kindOf(EarlierPlan.Change change) {
    Visit before = change.before();
    Visit after = change.after();
    if (before == null || after == null) {
      return before == null ? "added" : "dropped";
    }
    return !change.isKept() ? "moved" : instance.keeps(after, before) ? "" : "adjusted";
  }

  private Table stops() {
    Rows rows =
        new Rows(
                "stops",
                "vehicle",
                "sequence",
                "customer",
                "quantity",
                "time",
                "ready",
                "driving",
                "arrival",
                "load",
                "trip",
                "driver")
            .dated("date", "clock", "arrival_at", "ready_at");
    for (int truck = 0; truck < instance.trucks().size(); truck++) {
      int sequence = 0;
      int number = 0;
      for (Trip trip : checker.itinerary().tripsOf(truck)) {
        number += trip.isDriven() ? 1 : 0;
        for (Trip.Stop stop : trip.stops()) {
          double time = stop.visit().time();
          rows.add(
              cells(
                  instance.truckIds().get(truck),
                  ++sequence,
                  sites.get(stop.visit().site()),
                  stop.visit().quantity(),
                  time,
                  stop.departure(),
                  stop.driving(),
                  stop.arrival(),
                  stop.load(),
                  trip.isDriven() ? number : null,
                  instance.driverOf(trip).orElse(null)),
              cells(
                  dates == null ? null : dates.date(time),
                  Dates.clock(time),
                  moment(stop.arrival()),
                  moment(stop.departure())));
        }
      }
    }
    return rows.build();
  }

  private Table trips() {
    Rows rows =
        new Rows(
                "trips",
                "vehicle",
                "trip",
                "driver",
                "departure",
                "load",
                "deliveries",
                "quantity",
                "return",
                "distance")
            .dated("departure_at", "return_at");
    for (int truck = 0; truck < instance.trucks().size(); truck++) {
      int number = 0;
      for (Trip trip : checker.itinerary().tripsOf(truck)) {
        if (trip.isDriven()) {
          rows.add(
              cells(
                  instance.truckIds().get(truck),
                  ++number,
                  instance.driverOf(trip).orElse(null),
                  trip.departure(),
                  trip.load(),
                  deliveries(List.of(trip)).count(),
                  deliveries(List.of(trip)).mapToDouble(Visit::quantity).sum(),
                  trip.back(),
                  trip.distance()),
              cells(moment(trip.departure()), moment(trip.back())));
        }
      }
    }
    return rows.build();
  }

  private Table vehicles() {
    Rows rows =
        new Rows("vehicles", "vehicle", "deliveries", "quantity", "distance", "ready", "back")
            .dated("ready_at", "back_at");
    for (int truck = 0; truck < instance.trucks().size(); truck++) {
      List<Trip> trips = checker.itinerary().tripsOf(truck);
      if (!trips.isEmpty() && !trips.get(0).stops().isEmpty()) {
        Trip last = trips.get(trips.size() - 1);
        double ready = last.stops().get(last.stops().size() - 1).departure();
        double back = Math.max(ready, last.back());
        rows.add(
            cells(
                instance.truckIds().get(truck),
                deliveries(trips).count(),
                deliveries(trips).mapToDouble(Visit::quantity).sum(),
                trips.stream().mapToDouble(Trip::distance).sum(),
                ready,
                back),
            cells(moment(ready), moment(back)));
      }
    }
    return rows.build();
  }

  private Table levels() {
    Rows rows = new Rows("levels", "customer", "time", "stock").dated("time_at");
    for (int site : instance.sitesOf(Site.Kind.TANK).toArray()) {
      for (TankHistory.Level level : checker.history(site).levels()) {
        rows.add(cells(sites.get(site), level.time(), level.stock()), cells(moment(level.time())));
      }
    }
    return rows.build();
  }

  private Table shortages() {
    Rows rows =
        new Rows(
                "shortages",
                "customer",
                "dry_from",
                "shortage",
                "unavoidable",
                "from_safety_stock",
                "final_stock_lacking")
            .dated("dry_from_at");
    List<TankHistory> unavoidable = Unavoidable.histories(instance);
    for (int site = 1; site < unavoidable.size(); site++) {
      TankHistory history = checker.history(site);
      boolean dry = history.shortage() > 0;
      if (history.shortfall() > 0) {
        rows.add(
            cells(
                sites.get(site),
                dry ? history.firstDry() : null,
                history.shortage(),
                unavoidable.get(site).shortage(),
                history.belowSafety() - history.shortage(),
                history.finalLack()),
            cells(dry ? moment(history.firstDry()) : null));
      }
    }
    return rows.build();
  }

  private Stream<Visit> deliveries(List<Trip> trips) {
    return trips.stream()
        .flatMap(trip -> trip.stops().stream())
        .map(Trip.Stop::visit)
        .filter(visit -> instance.site(visit.site()).isCustomer());
  }

  private @Nullable String moment(double time) {
    return dates == null ? null : dates.dateAndClock(time);
  }

  private static List<@Nullable Object> cells(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  /** A table with further columns that it has only if the problem has dates. */
  private final class Rows {
    private final String name;
    private final List<String> columns;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    Rows(String name, String... columns) {
      this.name = name;
      this.columns = new ArrayList<>(List.of(columns));
    }

    Rows dated(String... further) {
      columns.addAll(dates == null ? List.of() : List.of(further));
      return this;
    }

    void add(List<@Nullable Object> cells, List<@Nullable Object> datedCells) {
      List<@Nullable Object> row = new ArrayList<>(cells);
      row.addAll(dates == null ? List.of() : datedCells);
      rows.add(row);
    }

    Table build() {
      Table.Builder table = Table.builder(name, columns.toArray(String[]::new));
      rows.forEach(row -> table.row(row.toArray()));
      return table.build();
    }
  }
}

package io.forager.routing.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.table.Table;
import io.forager.routing.internal.model.Dates;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Itinerary;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Trip;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A sheet for each driver or, where there are none, for each truck: what to do, line by line. */
public final class DriverSheets {
  private final TimedInstance instance;
  private final Itinerary itinerary;
  private final Ids sites;
  private final List<Line> lines = new ArrayList<>();

  /** A line of a sheet. What does not apply is NaN. */
  private record Line(
      int truck,
      String task,
      String site,
      double arrival,
      double start,
      double departure,
      double quantity,
      double load) {}

  private DriverSheets(TimedInstance instance, Itinerary itinerary) {
    this.instance = instance;
    this.itinerary = itinerary;
    sites = instance.geography().ids();
  }

  /** The sheets by the driver's or the truck's id, for those who have anything to do. */
  public static Map<String, Table> of(TimedInstance instance, List<Visit> plan) {
    Itinerary itinerary = new Itinerary(instance, plan);
    Ids names = instance.hasDrivers() ? instance.driverIds() : instance.truckIds();
    Map<Integer, DriverSheets> sheets = new TreeMap<>();
    for (List<Trip> duty : itinerary.duties()) {
      DriverSheets sheet =
          sheets.computeIfAbsent(
              duty.get(0).driver(), driver -> new DriverSheets(instance, itinerary));
      sheet.addTrip(duty.get(0));
      for (int trip = 1; trip < duty.size(); trip++) {
        sheet.addBreaksBetween(duty.get(trip - 1), duty.get(trip));
        sheet.addTrip(duty.get(trip));
      }
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    sheets.forEach((driver, sheet) -> tables.put(names.get(driver), sheet.table()));
    return Collections.unmodifiableMap(tables);
  }

  /** A truck without a driver may stand for days, and has no breaks then. */
  private void addBreaksBetween(Trip before, Trip after) {
    if (instance.hasDrivers() || Dates.dayOf(before.back()) == Dates.dayOf(after.departure())) {
      lines.addAll(breaks(after, before.back(), after.departure()));
    }
  }

  private List<Line> breaks(Trip trip, double from, double to) {
    double none = Double.NaN;
    return itinerary.breaksOn(trip).within(from, to).stream()
        .map(
            pause ->
                new Line(trip.truck(), "Break", "", none, pause.start(), pause.end(), none, none))
        .toList();
  }

  private void addTrip(Trip trip) {
    double none = Double.NaN;
    List<Line> own = new ArrayList<>(breaks(trip, trip.departure(), trip.back()));
    double load = trip.load();
    for (Trip.Stop stop : trip.stops()) {
      Visit visit = stop.visit();
      boolean delivers = instance.site(visit.site()).isCustomer();
      if (visit.site() != Geography.DEPOT) {
        own.add(
            new Line(
                trip.truck(),
                delivers ? "Deliver" : "Load",
                sites.get(visit.site()),
                stop.arrival(),
                visit.time(),
                stop.departure(),
                delivers ? visit.quantity() : stop.load() - stop.carried(),
                stop.load()));
        load = stop.load();
      }
    }
    own.sort(Comparator.comparingDouble(Line::start));
    String origin = sites.get(trip.origin());
    lines.add(
        new Line(trip.truck(), "Set out", origin, none, none, trip.departure(), none, trip.load()));
    lines.addAll(own);
    addReturn(trip, load);
  }

  private void addReturn(Trip trip, double load) {
    double none = Double.NaN;
    String depot = sites.get(Geography.DEPOT);
    Trip.Stop last = trip.stops().isEmpty() ? null : trip.stops().get(trip.stops().size() - 1);
    if (last != null && last.visit().site() == Geography.DEPOT && instance.depotLoads()) {
      lines.add(
          new Line(
              trip.truck(),
              "Return, load",
              depot,
              trip.back(),
              last.visit().time(),
              last.departure(),
              last.load() - load,
              last.load()));
    } else {
      lines.add(new Line(trip.truck(), "Return", depot, trip.back(), none, none, none, load));
    }
  }

  private Table table() {
    Table.Builder table =
        Table.builder(
            "sheet",
            "day",
            "truck",
            "task",
            "site",
            "arrive",
            "start",
            "leave",
            "quantity",
            "load");
    for (Line line : lines) {
      double first =
          DoubleStream.of(line.start(), line.arrival(), line.departure())
              .filter(time -> !Double.isNaN(time))
              .findFirst()
              .orElseThrow();
      table.row(
          instance
              .dates()
              .map(dates -> dates.dayName(first))
              .orElse("Day " + (Dates.dayOf(first) + 1)),
          instance.truckIds().get(line.truck()),
          line.task(),
          line.site(),
          clock(line.arrival()),
          clock(line.start()),
          clock(line.departure()),
          Double.isNaN(line.quantity()) ? null : line.quantity(),
          Double.isNaN(line.load()) ? null : line.load());
    }
    return table.build();
  }

  private static @Nullable String clock(double time) {
    return Double.isNaN(time) ? null : Dates.clock(time);
  }
}

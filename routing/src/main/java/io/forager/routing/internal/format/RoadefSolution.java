package io.forager.routing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.text.TextFile;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Itinerary;
import io.forager.routing.internal.model.Site;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Trip;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The solution files of the ROADEF/EURO 2016 challenge. A shift there is a duty here. */
public final class RoadefSolution {
  private static final String ROOT = "IRP_Roadef_Challenge_Output";

  private RoadefSolution() {}

  /** Whether a problem was read from one of the challenge's files. */
  public static boolean suits(TimedInstance instance) {
    return instance.rules().steps().period() > 0;
  }

  /** The text of a plan's file. */
  public static String write(TimedInstance instance, List<Visit> plan) {
    requireSuits(instance);
    List<List<Trip>> duties = new ArrayList<>(new Itinerary(instance, plan).duties());
    duties.sort(Comparator.comparingDouble(duty -> duty.get(0).departure()));
    StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
    text.append("<" + ROOT + ">\n  <Shifts>\n");
    for (int index = 0; index < duties.size(); index++) {
      Trip first = duties.get(index).get(0);
      text.append(
          String.format(
              Locale.ROOT,
              """
                  <IRP_Roadef_Challenge_Shift_>
                    <index>%d</index>
                    <driver>%s</driver>
                    <trailer>%s</trailer>
                    <start>%d</start>
                    <operations>
              %s      </operations>
                  </IRP_Roadef_Challenge_Shift_>
              """,
              index,
              instance.driverIds().get(first.driver()),
              instance.truckIds().get(first.truck()),
              minutes(first.departure()),
              operations(instance, duties.get(index))));
    }
    return text.append("  </Shifts>\n</" + ROOT + ">\n").toString();
  }

  /** Reads a solution. */
  public static List<Visit> read(TimedInstance instance, TextFile file) {
    requireSuits(instance);
    List<List<Visit>> shifts = new ArrayList<>();
    for (XmlElement shift : XmlElement.root(file, ROOT).child("Shifts").children()) {
      shift.apply(element -> shifts.add(readShift(instance, element)));
    }
    return shifts.stream()
        .filter(visits -> !visits.isEmpty())
        .sorted(
            Comparator.<List<Visit>>comparingInt(visits -> visits.get(0).truck())
                .thenComparingDouble(visits -> visits.get(0).dutyStart()))
        .flatMap(List::stream)
        .toList();
  }

  private static void requireSuits(TimedInstance instance) {
    if (!suits(instance)) {
      throw new InputException(
          "a ROADEF solution belongs to a problem from one of that challenge's files; for this"
              + " problem, keep plans as tables");
    }
  }

  /** A loading has a negative quantity, and the last return is implied. */
  private static String operations(TimedInstance instance, List<Trip> duty) {
    List<Trip.Stop> stops = duty.stream().flatMap(trip -> trip.stops().stream()).toList();
    StringBuilder text = new StringBuilder();
    for (int place = 0; place < stops.size(); place++) {
      Trip.Stop stop = stops.get(place);
      Visit visit = stop.visit();
      if (visit.site() != Geography.DEPOT || place + 1 < stops.size()) {
        boolean delivers = instance.site(visit.site()).isCustomer();
        text.append(
            String.format(
                Locale.ROOT,
                """
                        <IRP_Roadef_Challenge_Operation_>
                          <point>%s</point>
                          <arrival>%d</arrival>
                          <Quantity>%s</Quantity>
                        </IRP_Roadef_Challenge_Operation_>
                """,
                instance.geography().ids().get(visit.site()),
                minutes(visit.time()),
                delivers ? visit.quantity() : stop.carried() - stop.load()));
      }
    }
    return text.toString();
  }

  private static List<Visit> readShift(TimedInstance instance, XmlElement shift) {
    int driver = instance.driverIds().indexOf(Roadef.id(shift.child("driver")));
    int truck = instance.truckIds().indexOf(Roadef.id(shift.child("trailer")));
    double start = Roadef.hours(shift.child("start"));
    List<Visit> visits = new ArrayList<>();
    for (XmlElement operation : shift.child("operations").children()) {
      int site = instance.geography().ids().indexOf(Roadef.id(operation.child("point")));
      double time = Roadef.hours(operation.child("arrival"));
      double quantity = quantity(instance.site(site), operation.child("Quantity"));
      visits.add(
          new Visit(truck, site, time, quantity, driver, visits.isEmpty() ? start : Double.NaN));
    }
    if (!visits.isEmpty()) {
      Visit last = visits.get(visits.size() - 1);
      double back =
          last.time() + instance.serviceTime(last) + instance.times()[last.site()][Geography.DEPOT];
      visits.add(
          new Visit(truck, Geography.DEPOT, instance.rules().steps().neatTime(back), 0, driver));
    }
    return visits;
  }

  private static double quantity(Site site, XmlElement element) {
    if (!site.isSource()) {
      return element.nonNegative();
    }
    if (element.number() > 0) {
      throw element.error("is above 0 at a source; give a loading as a negative quantity");
    }
    // In a plan, a loading of exactly 0 fills the truck.
    return Math.max(Double.MIN_NORMAL, -element.number());
  }

  private static long minutes(double hours) {
    return Math.round(hours * Roadef.MINUTES_PER_HOUR);
  }
}

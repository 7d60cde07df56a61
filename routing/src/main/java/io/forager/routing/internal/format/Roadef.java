package io.forager.routing.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.text.TextFile;
import io.forager.routing.internal.model.Criterion;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.LegMatrix;
import io.forager.routing.internal.model.Particulars;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.Particulars.Stretches;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The instances of the ROADEF/EURO 2016 challenge, in version 1 of its model (set A). Sites,
 * trailers and drivers keep their indices as ids, and minutes become hours.
 */
public final class Roadef {
  static final double MINUTES_PER_HOUR = 60;
  static final int LARGEST = 1_000_000_000;

  private static final String ROOT = "IRP_Roadef_Challenge_Instance";
  private static final String VERSION = "only version 1 of the model is read, as in set A";

  private final TimedInstanceBuilder builder = new TimedInstanceBuilder();
  private final double period;
  private final int periods;

  private Roadef(XmlElement root) {
    period = root.child("unit").whole(1, LARGEST) / MINUTES_PER_HOUR;
    periods = root.child("horizon").whole(1, LARGEST);
  }

  /** Whether a text is XML that names such an instance. */
  public static boolean fits(TextFile file) {
    return file.text().stripLeading().startsWith("<") && file.text().contains("<" + ROOT);
  }

  /** Reads an instance. */
  public static TimedInstanceBuilder read(Input input) {
    XmlElement root =
        XmlElement.root(input.text(), ROOT)
            .holdingOnly(
                VERSION,
                "unit",
                "horizon",
                "timeMatrices",
                "DistMatrices",
                "drivers",
                "trailers",
                "bases",
                "sources",
                "customers");
    Roadef reader = new Roadef(root);
    root.apply(reader::readAll);
    input
        .receipt()
        .assumed(
            input.name(),
            "",
            "tanks are judged at the end of each "
                + Words.number(reader.period * MINUTES_PER_HOUR)
                + " minutes, as in the challenge");
    return reader.builder;
  }

  /** The id that an element gives by its index. */
  static String id(XmlElement index) {
    return Integer.toString(index.whole(0, LARGEST));
  }

  static double hours(XmlElement minutes) {
    return minutes.whole(0, LARGEST) / MINUTES_PER_HOUR;
  }

  private void readAll(XmlElement root) {
    builder.criterion = Criterion.COST_PER_UNIT;
    builder
        .settings
        .set(Figure.HORIZON, periods * period)
        .set(Figure.STOCK_PERIOD, period)
        .set(Figure.TIME_STEP, 1 / MINUTES_PER_HOUR);
    builder.geography.addDepot(
        id(root.child("bases").holdingOnly(VERSION, "index").child("index")));
    root.child("trailers").children().forEach(each -> each.apply(this::readTrailer));
    root.child("drivers").children().forEach(each -> each.apply(this::readDriver));
    root.child("sources").children().forEach(each -> each.apply(this::readSource));
    root.child("customers").children().forEach(each -> each.apply(this::readCustomer));
    for (String needed : List.of("drivers", "sources")) {
      if (root.child(needed).children().isEmpty()) {
        throw root.child(needed).error("is empty; give at least one");
      }
    }
    readLegs(root.child("DistMatrices"), builder.geography.distances, XmlElement::nonNegative);
    readLegs(root.child("timeMatrices"), builder.geography.times, Roadef::hours);
  }

  private void readTrailer(XmlElement trailer) {
    trailer.holdingOnly(VERSION, "index", "Capacity", "InitialQuantity", "DistanceCost");
    String id = id(trailer.child("index"));
    builder.addTruck(id, trailer.child("Capacity").number());
    builder.truck(id).set(Figure.DISTANCE_COST, trailer.child("DistanceCost").number());
    String base = builder.geography.ids.get(Geography.DEPOT);
    builder.setTruckState(id, base, 0, trailer.child("InitialQuantity").number());
  }

  private void readDriver(XmlElement element) {
    element.holdingOnly(
        VERSION,
        "index",
        "maxDrivingDuration",
        "timewindows",
        "trailer",
        "minInterSHIFTDURATION",
        "TimeCost");
    String id = id(element.child("index"));
    builder.addDriver(id);
    builder.assign(id, id(element.child("trailer")));
    Particulars driver =
        builder
            .driver(id)
            .set(Figure.LONGEST_DRIVING, hours(element.child("maxDrivingDuration")))
            .set(Figure.REST, hours(element.child("minInterSHIFTDURATION")))
            .set(Figure.HOURLY_COST, element.child("TimeCost").nonNegative() * MINUTES_PER_HOUR);
    List<XmlElement> windows = element.child("timewindows").children();
    for (XmlElement window : windows) {
      driver.add(Stretches.DRIVER_SHIFTS, hours(window.child("start")), hours(window.child("end")));
    }
    if (windows.isEmpty()) {
      // A driver without any shift would be taken to work at all hours.
      driver.add(Stretches.DRIVER_SHIFTS, periods * period, periods * period);
    }
  }

  private void readSource(XmlElement source) {
    source.holdingOnly(VERSION, "index", "setupTime");
    String id = id(source.child("index"));
    builder.addSource(id);
    builder.source(id).set(Figure.LOADING_TIME, hours(source.child("setupTime")));
  }

  private void readCustomer(XmlElement element) {
    element.holdingOnly(
        VERSION,
        "index",
        "setupTime",
        "allowedTrailers",
        "Forecast",
        "Capacity",
        "InitialTankQuantity",
        "SafetyLevel");
    String id = id(element.child("index"));
    builder.geography.addCustomer(id);
    builder.setTank(
        id, element.child("Capacity").number(), element.child("InitialTankQuantity").number());
    Particulars customer =
        builder
            .customer(id)
            .set(Figure.SAFETY_STOCK, element.child("SafetyLevel").number())
            .set(Figure.SERVICE_TIME, hours(element.child("setupTime")));
    XmlElement allowed = element.child("allowedTrailers");
    if (allowed.children().isEmpty()) {
      throw allowed.error("is empty; name at least one trailer");
    }
    allowed.children().forEach(trailer -> builder.admit(id, id(trailer)));
    List<XmlElement> forecast = element.child("Forecast").children(periods, "time step");
    double last = Double.NaN;
    for (int step = 0; step < periods; step++) {
      double use = forecast.get(step).nonNegative();
      if (use != last) {
        customer.setUse(step * period, use / period);
      }
      last = use;
    }
  }

  private void readLegs(XmlElement table, LegMatrix matrix, ToDoubleFunction<XmlElement> value) {
    int sites = builder.geography.ids.size();
    List<XmlElement> rows = table.children(sites, "site");
    for (int from = 0; from < sites; from++) {
      List<XmlElement> cells = rows.get(from).children(sites, "site");
      for (int to = 0; to < sites; to++) {
        builder.geography.setLeg(
            matrix,
            Integer.toString(from),
            Integer.toString(to),
            value.applyAsDouble(cells.get(to)));
      }
    }
  }
}

package io.forager.routing.internal.format;

import static io.forager.core.internal.unit.Quantity.AMOUNT;
import static io.forager.core.internal.unit.Quantity.MONEY;
import static io.forager.core.internal.unit.Quantity.TIME;
import static io.forager.routing.internal.format.Schemas.CLOSES;
import static io.forager.routing.internal.format.Schemas.CUSTOMER;
import static io.forager.routing.internal.format.Schemas.DATE;
import static io.forager.routing.internal.format.Schemas.OPENS;
import static io.forager.routing.internal.format.Schemas.SHIFT_END;
import static io.forager.routing.internal.format.Schemas.SHIFT_START;
import static io.forager.routing.internal.format.Schemas.WEEKDAY;
import static io.forager.routing.internal.format.Schemas.moment;

import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import java.util.List;

/** The optional tables that only the problem in continuous time has. */
final class TimedSchemas {
  static final Column DRIVER =
      Column.id("driver", "driver").or("id", "name").required().help("His or her name.");
  static final Column DRIVES =
      Column.text("trucks")
          .or("truck", "vehicle", "vehicles", "trailer", "allowed trucks")
          .emptyMeans("all")
          .help("Those that he or she may drive, as in `T1, T2`.");
  static final Column LONGEST_DRIVING =
      Column.number("longest driving time", TIME)
          .or("longest driving", "max driving time", "max driving", "maximum driving time")
          .emptyMeans("no limit")
          .help("The most driving in one duty.");
  static final Column REST =
      Column.number("rest", TIME)
          .or("rest time", "minimum rest", "min rest", "rest between shifts")
          .emptyMeans(0)
          .help("The least time between two duties.");
  static final Column HOURLY_COST =
      Column.number("hourly cost", MONEY.per(TIME))
          .or("cost", "cost per hour", "wage", "hourly rate", "time cost")
          .emptyIsDoubted(0)
          .help("The cost of an hour of duty, waiting included.");

  static final Column SOURCE =
      Column.id("source", "site")
          .or("id", "name", "site", "terminal")
          .required()
          .help("Its name. Give the depot's if trucks are loaded there too.");
  static final Column LOADING_TIME =
      Column.number("loading time", TIME)
          .or("load time", "reload time", "service time")
          .emptyMeans("the reload time")
          .help("How long a loading takes.");

  static final Column QUANTITY =
      Column.number("quantity", AMOUNT)
          .or("amount", "volume")
          .required()
          .help("What is delivered.");
  static final Column EARLIEST =
      moment("earliest")
          .or("from", "window start", "not before", "opens")
          .emptyMeans("the start of the day or plan")
          .help("The first time at which the delivery may begin.");
  static final Column LATEST =
      moment("latest")
          .or("to", "until", "window end", "due", "closes")
          .emptyMeans("the end of the day or plan")
          .help("The last such time. A date alone means the end of that day.");

  static final Column SHIFT_TRUCK =
      Schemas.TRUCK.optional().emptyMeans("a driver's shift").help("The truck whose shift it is.");
  static final Column SHIFT_DRIVER =
      Column.id("driver", "driver")
          .emptyMeans("a truck's shift")
          .help("The driver whose shift it is.");
  static final Column PIN_TRUCK =
      Column.id("truck", "truck").or("vehicle").required().help("Its name.");
  static final Column PIN_TIME = moment("time").required().help("When the delivery begins.");

  private static final Column BREAK_START =
      Schemas.BREAK_START.help("The clock time at which a break begins.");
  private static final Column BREAK_END =
      Schemas.BREAK_END.help("The clock time at which it ends.");
  private static final Column ADMITTED =
      Schemas.ADMITTED.help("The trucks that may enter, as in `T1, T2`.");

  static final TableSchema DRIVERS =
      TableSchema.of(
              "drivers",
              DRIVER,
              DRIVES,
              SHIFT_START.help("Each day's start."),
              SHIFT_END.help("Each day's end."),
              BREAK_START,
              BREAK_END,
              Schemas.WORKING_DAYS.help("The days on which these hours hold, such as `Mon-Fri`."),
              LONGEST_DRIVING,
              REST,
              HOURLY_COST)
          .help("Optional, in continuous time: a row for each driver.");
  static final TableSchema SOURCES =
      TableSchema.of("sources", SOURCE, LOADING_TIME, ADMITTED, Schemas.CONTENT)
          .and(Coordinates.ALL)
          .and(
              List.of(
                  OPENS.asUnread("a source never closes"),
                  CLOSES.asUnread("a source never closes")))
          .help("Optional, in continuous time: where trucks are loaded, in place of the depot.");
  static final TableSchema ORDERS =
      TableSchema.of(
              "orders",
              CUSTOMER.help("One of the customers, or the name of a site without a tank."),
              QUANTITY,
              DATE,
              EARLIEST,
              LATEST,
              Schemas.SERVICE.help("For a site without a tank: the fixed time of a stop."),
              Schemas.UNIT_SERVICE.help("For such a site: the time of pumping."),
              Schemas.STOP_COST.help("For such a site: the cost of each delivery."),
              ADMITTED.help("For such a site: the trucks that may enter."),
              Schemas.CONTENT)
          .and(Coordinates.ALL)
          .help("Optional, in continuous time: one-off deliveries.");
  static final TableSchema HOURS =
      TableSchema.of(
              "hours",
              CUSTOMER,
              DATE,
              OPENS.help("The stretch's start."),
              CLOSES.help("Its end."),
              BREAK_START,
              BREAK_END,
              WEEKDAY)
          .help(
              "Optional, in continuous time: stretches in which a customer is open, once or"
                  + " weekly.");
  static final TableSchema SHIFTS =
      TableSchema.of(
              "shifts",
              SHIFT_TRUCK,
              SHIFT_DRIVER,
              DATE,
              SHIFT_START.help("The shift's start."),
              SHIFT_END.help("Its end."),
              BREAK_START,
              BREAK_END,
              WEEKDAY)
          .help("Optional, in continuous time: shifts of trucks or drivers, once or weekly.");
  static final TableSchema PINS =
      TableSchema.of("pins", PIN_TRUCK, CUSTOMER, DATE, PIN_TIME, QUANTITY)
          .help("Optional, in continuous time: stops that every plan must hold.");

  private TimedSchemas() {}
}

package io.forager.routing.internal.format;

import static io.forager.core.internal.unit.Quantity.AMOUNT;
import static io.forager.core.internal.unit.Quantity.LENGTH;
import static io.forager.core.internal.unit.Quantity.MONEY;
import static io.forager.core.internal.unit.Quantity.TIME;

import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import java.util.List;
import java.util.Set;

/**
 * The tables that both routing problems have. A column that only one has is not read by the other.
 */
public final class Schemas {
  static final Column DEPOT =
      Column.id("depot", "site").or("id", "name", "site").required().help("Its name.");
  static final Column DEPOT_STOCK =
      Column.number("stock", AMOUNT)
          .or("starting stock", "initial stock", "inventory")
          .emptyMeans("no limit")
          .help("By day: what it holds at first.");
  static final Column PRODUCTION =
      Column.number("production", AMOUNT.per(TIME))
          .or("daily production", "supply")
          .emptyMeans(0)
          .help("By day: what it gains each day.");
  static final Column HOLDING =
      Column.number("holding cost", MONEY.per(AMOUNT, TIME))
          .or("holding", "storage cost")
          .emptyIsDoubted(0)
          .help("By day: the cost of stock at the end of a day.");
  static final Column PRODUCT =
      Column.text("product")
          .or("grade", "commodity", "product type", "product name")
          .emptyMeans("the same")
          .help("Only checked: a second product, in any table, is refused.");

  static final Column CUSTOMER =
      Column.id("customer", "site")
          .or("id", "name", "site", "client", "station")
          .required()
          .help("Its name.");
  static final Column TANK =
      Column.number("tank", AMOUNT)
          .or("capacity", "tank capacity", "tank size", "max stock", "storage")
          .required()
          .help("What its tank holds.");
  static final Column STOCK =
      Column.number("stock", AMOUNT)
          .or("starting stock", "initial stock", "level", "inventory")
          .required()
          .help("At the start. This and the other stocks may be percentages of the tank.");
  static final Column USE =
      Column.number("use", AMOUNT.per(TIME))
          .or("usage", "rate", "consumption", "demand", "daily use")
          .required()
          .help("Per hour in continuous time, and per day by day.");
  static final Column SAFETY =
      Column.number("safety stock", AMOUNT)
          .or("safety", "min stock", "minimum stock", "reserve")
          .emptyMeans(0)
          .help("What should stay untouched.");
  static final Column FINAL =
      Column.number("final stock", AMOUNT)
          .or("end stock", "closing stock")
          .emptyMeans(0)
          .help("In continuous time: what is wanted at the horizon.");
  static final Column MINIMUM_DROP =
      Column.number("minimum drop", AMOUNT)
          .or("min drop", "minimum delivery")
          .emptyMeans(0)
          .help("In continuous time: the least delivery.");
  static final Column SERVICE =
      Column.number("service time", TIME)
          .or("service", "stop time")
          .emptyMeans(0)
          .help("In continuous time: the fixed time of a stop.");
  static final Column UNIT_SERVICE =
      Column.number("service time per unit", TIME.per(AMOUNT))
          .or("service per unit", "time per unit")
          .emptyMeans(0)
          .help("In continuous time: the time of pumping.");
  static final Column OPENS =
      moment("opens")
          .or("open", "opening time", "open from")
          .emptyMeans("midnight")
          .help("In continuous time: each day's opening.");
  static final Column CLOSES =
      moment("closes")
          .or("close", "closing time", "open until")
          .emptyMeans("midnight")
          .help("In continuous time: each day's closing.");
  static final Column BREAK_START =
      moment("break start")
          .or("break from", "lunch start")
          .emptyMeans("no break")
          .help("In continuous time: the clock time at which a break begins.");
  static final Column BREAK_END =
      moment("break end")
          .or("break to", "break until", "lunch end")
          .emptyMeans("no break")
          .help("In continuous time: the clock time at which it ends.");
  static final Column STOP_COST =
      Column.number("stop cost", MONEY)
          .or("delivery cost", "visit cost", "drop cost")
          .emptyMeans(0)
          .help("In continuous time: the cost of each delivery.");
  static final Column ADMITTED =
      Column.text("trucks")
          .or("allowed trucks", "permitted trucks", "allowed vehicles", "access")
          .emptyMeans("all")
          .help("In continuous time: the trucks that may enter, as in `T1, T2`.");

  static final Column TRUCK =
      Column.id("truck", "truck").or("vehicle", "id", "name").required().help("Its name.");
  static final Column CAPACITY =
      Column.number("capacity", AMOUNT)
          .or("size", "volume", "payload")
          .required()
          .help("What it carries.");
  static final Column COMPARTMENTS =
      Column.number("compartments").emptyMeans(1).help("Only checked: more than one is refused.");
  static final Column COUNT =
      Column.number("count")
          .or("number of trucks")
          .emptyMeans(1)
          .help("Only checked: each truck needs its own row.");
  static final Column FIXED_COST =
      Column.number("fixed cost", MONEY)
          .or("cost")
          .emptyIsDoubted(0)
          .help("In continuous time: the cost of using it at all.");
  static final Column DISTANCE_COST =
      Column.number("distance cost", MONEY.per(LENGTH))
          .or("cost per km", "cost per kilometre", "cost per distance", "running cost")
          .emptyIsDoubted(1)
          .help("In continuous time: the cost of a kilometre, or of the unit of length.");
  static final Column DRIVEN_BY =
      Column.text("driven by")
          .emptyMeans("a driver on shift")
          .help("In continuous time: who is at the wheel, if it becomes free away from the depot.");
  static final Column SHIFT_START =
      moment("shift start")
          .or("start", "from")
          .emptyMeans("midnight")
          .help("In continuous time: each day's start.");
  static final Column SHIFT_END =
      moment("shift end")
          .or("end", "to", "until")
          .emptyMeans("midnight")
          .help("In continuous time: each day's end.");
  static final Column PLACE =
      Column.text("at")
          .or("place", "location", "position")
          .emptyMeans("the depot")
          .help("In continuous time: where it becomes free.");
  static final Column FREE =
      moment("free at")
          .or("time", "available")
          .emptyMeans("the start")
          .help("In continuous time: when it becomes free.");
  static final Column LOAD =
      Column.number("load", AMOUNT)
          .or("on board")
          .emptyMeans("full")
          .help("In continuous time: what it then holds, perhaps as a percentage.");

  static final Column FROM =
      moment("from").or("origin", "start", "time").help("When the rate begins.");
  static final Column UNTIL =
      moment("to")
          .or("until", "end")
          .emptyMeans("for good")
          .help("When the earlier rate returns; by day, the last day of this one.");
  static final Column DATE =
      Column.moment("date")
          .or("day")
          .emptyMeans("the first day")
          .help("The day of the row's clock times: a date, or a number from 1.");

  /** A truck's fuel is what it burns, and a tank's material may be steel. */
  static final Column CONTENT = PRODUCT.or("fuel", "fuel type", "fuel grade");

  private static final Column MATERIAL =
      Column.unread("material", "all tanks are taken to hold one product");

  static final Column WEEKDAY =
      Column.text("weekday")
          .or("day of week", "days")
          .emptyMeans("once")
          .help(
              "In place of a date: the row holds every week, as on `Mon`, `Mon-Fri` or `Sat,"
                  + " Sun`.");
  static final Column WORKING_DAYS =
      WEEKDAY
          .emptyMeans("every day")
          .help("In continuous time: the days on which these hours hold, such as `Mon-Fri`.");

  private static final Column IDLE_WEEKDAY =
      WEEKDAY.asUnread("no row is tied to a day of the week");
  private static final Set<Column> DAILY_ONLY = Set.of(DEPOT_STOCK, PRODUCTION, HOLDING);
  private static final Set<Column> TIMED_ONLY =
      Set.of(
          FINAL,
          MINIMUM_DROP,
          SERVICE,
          UNIT_SERVICE,
          OPENS,
          CLOSES,
          FIXED_COST,
          SHIFT_START,
          SHIFT_END,
          PLACE,
          FREE,
          LOAD,
          BREAK_START,
          BREAK_END,
          WORKING_DAYS,
          STOP_COST,
          ADMITTED,
          DISTANCE_COST,
          DRIVEN_BY,
          LegSchemas.LEG_TIME);

  static final TableSchema DEPOTS =
      TableSchema.of("depot", DEPOT, DEPOT_STOCK, PRODUCTION, HOLDING)
          .or("depots")
          .and(Coordinates.ALL)
          .and(
              List.of(
                  OPENS.asUnread("the depot never closes"),
                  CLOSES.asUnread("the depot never closes")))
          .help("One row.");
  static final TableSchema CUSTOMERS =
      TableSchema.of(
              "customers",
              CUSTOMER,
              TANK,
              STOCK,
              USE,
              SAFETY,
              FINAL,
              MINIMUM_DROP,
              SERVICE,
              UNIT_SERVICE,
              OPENS,
              CLOSES,
              BREAK_START,
              BREAK_END,
              WORKING_DAYS,
              STOP_COST,
              ADMITTED,
              HOLDING,
              CONTENT,
              MATERIAL)
          .or("tanks", "clients")
          .and(Coordinates.ALL)
          .help("A row for each tank.");
  static final TableSchema TRUCKS =
      TableSchema.of(
              "trucks",
              TRUCK,
              CAPACITY,
              FIXED_COST,
              DISTANCE_COST,
              SHIFT_START,
              SHIFT_END,
              BREAK_START,
              BREAK_END,
              WORKING_DAYS,
              PLACE,
              FREE,
              LOAD,
              DRIVEN_BY,
              COMPARTMENTS,
              COUNT)
          .or("vehicles", "fleet")
          .help("A row for each truck.");
  static final TableSchema USE_CHANGES =
      TableSchema.of("use", CUSTOMER, FROM, UNTIL, DATE, USE, IDLE_WEEKDAY)
          .help("Optional: changes in a customer's rate of use.");

  private Schemas() {}

  /** For {@code forager columns}. */
  public static Table columns() {
    return Catalogue.of(
        List.of(
            SettingSchemas.SETTINGS,
            DEPOTS,
            CUSTOMERS,
            TRUCKS,
            USE_CHANGES,
            LegSchemas.DISTANCES,
            LegSchemas.TIMES,
            TimedSchemas.DRIVERS,
            TimedSchemas.SOURCES,
            TimedSchemas.ORDERS,
            TimedSchemas.HOURS,
            TimedSchemas.SHIFTS,
            TimedSchemas.PINS));
  }

  /** A table as one of the two problems reads it, with a check of its product. */
  static TableSchema of(TableSchema table, boolean daily) {
    Set<Column> foreign = daily ? TIMED_ONLY : DAILY_ONLY;
    String consequence =
        daily ? "a plan by day does not keep it" : "it counts for nothing in continuous time";
    TableSchema own =
        table.changing(column -> foreign.contains(column) ? column.asUnread(consequence) : column);
    return table.columns().contains(CONTENT) || table.layout() != TableSchema.Layout.LONG
        ? own
        : own.and(List.of(PRODUCT));
  }

  static Column moment(String name) {
    return Column.moment(name).measuring(TIME.per());
  }
}

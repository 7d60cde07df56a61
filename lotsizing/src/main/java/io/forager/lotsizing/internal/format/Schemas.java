package io.forager.lotsizing.internal.format;

import static io.forager.core.internal.unit.Quantity.AMOUNT;
import static io.forager.core.internal.unit.Quantity.MONEY;

import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import java.util.List;

/** The tables that a planner keeps. */
public final class Schemas {
  /** What a capacity is counted in: mostly time, but it may be anything that a lot takes up. */
  private static final Quantity WORK = Quantity.ofAnyKind("capacity");

  private static final String WIDER_ROW = "from a wider row";

  static final Column PRODUCT =
      Column.id("product", "product").or("item", "sku", "id").required().help("Its name.");
  static final Column ANY_PRODUCT =
      Column.text("product").or("item", "sku").emptyMeans("all").help("The product.");
  static final Column PLANT =
      Column.id("plant", "site").or("factory", "site").emptyMeans("all").help("The plant.");
  static final List<String> SITE_NAMES =
      List.of("site", "plant", "retailer", "customer", "location", "factory");
  static final Column SITE =
      Column.text("site").or(SITE_NAMES.stream().skip(1).toArray(String[]::new));
  static final Column PERIOD = Calendar.PERIOD.emptyMeans("all").help("A period of the demand.");
  static final Column QUANTITY =
      Column.number("quantity", AMOUNT.per(Quantity.PERIOD))
          .or("demand", "qty", "units")
          .required()
          .help("What is due.");

  static final Column UNIT_COST =
      Column.number("unit_cost", MONEY.per(AMOUNT))
          .or("cost", "production cost", "cost per unit")
          .emptyMeans(WIDER_ROW)
          .help("The cost of making a unit. Default 0.");
  static final Column SETUP_COST =
      Column.number("setup_cost", MONEY)
          .or("changeover cost")
          .emptyMeans(WIDER_ROW)
          .help("The cost of making any. Default 0.");
  static final Column UNIT_TIME =
      Column.number("unit_time", WORK.per(AMOUNT))
          .or("hours per unit", "time per unit")
          .emptyMeans(WIDER_ROW)
          .help("The capacity that a unit takes. Default 1.");
  static final Column SETUP_TIME =
      Column.number("setup_time", WORK)
          .or("changeover time")
          .emptyMeans(WIDER_ROW)
          .help("The capacity that a set-up takes. Default 0.");
  static final Column MAX_LOT =
      Column.number("max_lot", AMOUNT.per(Quantity.PERIOD))
          .or("largest lot")
          .emptyMeans(WIDER_ROW)
          .help("The largest lot. By default there is no limit.");
  static final Column HOLDING_COST =
      Column.number("holding_cost", MONEY.per(AMOUNT, Quantity.PERIOD))
          .or("inventory cost", "storage cost")
          .emptyMeans(WIDER_ROW)
          .help(
              "Without one, no stock may be kept. Beside a unit cost it may be a share of that,"
                  + " such as `24%/year`.");
  static final Column BACKLOG_COST =
      Column.number("backlog_cost", MONEY.per(AMOUNT, Quantity.PERIOD))
          .or("backorder cost")
          .emptyMeans(WIDER_ROW)
          .help("Without one, no demand may wait.");
  static final Column OPENING_STOCK =
      Column.number("opening_stock", AMOUNT)
          .or("initial stock", "initial inventory", "opening inventory", "on hand")
          .emptyMeans(0)
          .help("The stock before the first period.");
  static final Column CAPACITY =
      Column.number("capacity", WORK.per(Quantity.PERIOD))
          .or("hours", "available")
          .required()
          .help("In the unit of unit_time and setup_time.");

  static final Column FROM =
      Column.id("from", "site").or("origin").required().help("Where it starts.");
  static final Column TO =
      Column.id("to", "site").or("destination").required().help("Where it ends.");
  static final Column MODE =
      Column.text("mode").emptyMeans("none").help("Tells lanes between the same sites apart.");
  static final Column LANE_COST =
      Column.number("unit_cost", MONEY.per(AMOUNT))
          .or("cost", "production cost", "cost per unit")
          .required()
          .help("The cost of shipping a unit.");
  static final Column FIXED_COST =
      Column.number("fixed_cost", MONEY)
          .emptyMeans(WIDER_ROW)
          .help("The cost of shipping any of a product. Default 0.");

  static final Column BALANCE =
      Column.number("balance", Quantity.FRACTION)
          .help("The most that two plants' outputs may differ, as a share of the period's demand.");
  static final Column WHOLE_UNITS =
      Column.flag("whole_units")
          .emptyMeans("no")
          .help("Whether lots and shipments are whole numbers.");
  static final Column PERIOD_LENGTH =
      Column.number("period_length", Quantity.of("period length", Kind.TIME))
          .help("Such as `1 week`, for converting rates where the periods' labels do not tell.");

  private static final List<Column> UNMODELLED =
      List.of(
          Column.unread("lead_time", "goods arrive at once"),
          Column.unread("min_lot", "lots may be smaller")
              .or("moq", "minimum lot", "min order", "minimum order"),
          Column.unread("lot_multiple", "lots may be of any size")
              .or("multiple", "batch size", "lot size"),
          Column.unread("safety_stock", "stock may fall to 0"),
          Column.unread("max_stock", "stock has no limit"),
          Column.unread("shelf_life", "stock keeps for ever"));

  static final TableSchema PRODUCTS =
      TableSchema.of(
              "products",
              PRODUCT,
              PLANT,
              PERIOD,
              Calendar.YEAR,
              UNIT_COST,
              SETUP_COST,
              UNIT_TIME,
              SETUP_TIME,
              MAX_LOT,
              HOLDING_COST,
              BACKLOG_COST,
              OPENING_STOCK)
          .or("items")
          .and(UNMODELLED)
          .repeatsMean("they must agree, and a narrower one wins")
          .help("A row says that the product can be made there and then.");
  static final TableSchema DEMAND =
      TableSchema.of(
              "demand",
              PRODUCT,
              SITE.help("Where it is due, if there are several sites."),
              Calendar.PERIOD.required(),
              Calendar.YEAR,
              QUANTITY)
          .or("orders")
          .orWide(Calendar.PERIOD, QUANTITY)
          .repeatsMean("they add up")
          .help("It defines the periods.");
  static final TableSchema CAPACITIES =
      TableSchema.of("capacity", PLANT, PERIOD, Calendar.YEAR, CAPACITY)
          .or("capacities", "plants")
          .orWide(PERIOD, CAPACITY)
          .repeatsMean("a narrower one wins")
          .help("Optional.");
  static final TableSchema STOCK =
      TableSchema.of(
              "stock",
              ANY_PRODUCT,
              SITE.emptyMeans("all").help("The site."),
              PERIOD,
              Calendar.YEAR,
              HOLDING_COST,
              BACKLOG_COST,
              OPENING_STOCK)
          .or("inventory")
          .and(UNMODELLED)
          .repeatsMean("their opening stocks are bins, and add up")
          .help("Optional: stock at any site.");
  static final TableSchema LANES =
      TableSchema.of(
              "lanes", FROM, TO, MODE, ANY_PRODUCT, PERIOD, Calendar.YEAR, LANE_COST, FIXED_COST)
          .or("transfers")
          .and(UNMODELLED)
          .help("Optional: one-way lanes, with no lead time.");
  static final TableSchema SETTINGS =
      TableSchema.settings("settings", BALANCE, WHOLE_UNITS, PERIOD_LENGTH).help("Optional.");

  private Schemas() {}

  /** For {@code forager columns}. */
  public static Table columns() {
    return Catalogue.of(List.of(PRODUCTS, DEMAND, CAPACITIES, STOCK, LANES, SETTINGS));
  }
}

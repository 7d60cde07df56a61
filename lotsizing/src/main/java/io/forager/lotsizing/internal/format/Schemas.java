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
  static final Quantity WORK = Quantity.ofAnyKind("capacity");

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
  static final Column RESOURCE =
      Column.id("resource", "resource")
          .or("machine", "work centre", "work center")
          .emptyMeans("all")
          .help("A machine, line or crew of the plant. Without any, the plant is one resource.");
  static final Column BOUGHT =
      Column.flag("bought")
          .or("purchased")
          .emptyMeans("no")
          .help("Whether it is bought. It then uses no resource, and a set-up is an order.");
  static final Column LEAD_TIME =
      Column.number("lead_time", Quantity.PERIOD)
          .emptyMeans(WIDER_ROW)
          .help(
              "From the start of a lot until it is in stock, rounded up to whole periods. Default"
                  + " 0.");
  static final Column MIN_LOT =
      Column.number("min_lot", AMOUNT)
          .or(
              "moq",
              "minimum lot",
              "min order",
              "minimum order",
              "min lot size",
              "minimum lot size",
              "smallest lot")
          .emptyMeans(WIDER_ROW)
          .help("The smallest lot. By default, or with 0, there is none.");
  static final Column LOT_MULTIPLE =
      Column.number("lot_multiple", AMOUNT)
          .or("multiple", "order multiple", "batch size")
          .emptyMeans(WIDER_ROW)
          .help("Every lot is a whole multiple of this. By default, or with 0, any size will do.");
  static final Column SAFETY_STOCK =
      Column.number("safety_stock", AMOUNT)
          .or("safety stock qty")
          .emptyMeans(WIDER_ROW)
          .help("The stock to keep at the end of a period. Default 0.");
  static final Column SAFETY_COST =
      Column.number("safety_cost", MONEY.per(AMOUNT, Quantity.PERIOD))
          .emptyMeans(WIDER_ROW)
          .help(
              "For each unit under the safety stock. Without one, the safety stock is a hard"
                  + " rule.");
  static final Column OVERTIME_COST =
      Column.number("overtime_cost", MONEY.per(WORK))
          .emptyMeans(WIDER_ROW)
          .help(
              "For each unit of time beyond the capacity, in the unit of that. By default there is"
                  + " no overtime.");
  static final Column MAX_OVERTIME =
      Column.number("max_overtime", WORK.per(Quantity.PERIOD))
          .emptyMeans(WIDER_ROW)
          .help("The most overtime. By default, overtime that has a cost has no limit.");
  static final Column PARENT =
      Column.id("parent", "product").or("assembly", "product").required().help("What is made.");
  static final Column COMPONENT =
      Column.id("component", "product")
          .or("part", "child", "material")
          .required()
          .help("What goes into it.");
  static final Column USAGE =
      Column.number("quantity")
          .or("qty", "quantity per", "qty per")
          .absentMeans(1)
          .help("For each unit of the parent.");
  static final Column ORDERED = Column.number("quantity", AMOUNT).or("qty", "units").required();
  static final Column TRANSIT_TIME =
      Column.number("lead_time", Quantity.PERIOD)
          .or("transit time")
          .emptyMeans(WIDER_ROW)
          .help("The time on the road, rounded up to whole periods. Default 0.");
  static final Column SHARED_COST =
      Column.number("shared_cost", MONEY)
          .emptyMeans(WIDER_ROW)
          .help("Paid once in a period in which the lane carries any product. Default 0.");
  static final Column CARRY_OVER =
      Column.flag("carry_over")
          .emptyMeans("no")
          .help("Whether a resource may keep one set-up over the end of a period.");
  static final Column FROZEN =
      Column.number("frozen", Quantity.PERIOD)
          .or("frozen periods")
          .emptyMeans(0)
          .help("The number of first periods in which no new lot starts.");
  static final Column MEET_ALL_DEMAND =
      Column.flag("meet_all_demand")
          .emptyMeans("no")
          .help("Whether demand that waits must be met by the last period.");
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
          Column.unread("lot_size", "lots may be of any size; call it min_lot or lot_multiple"),
          Column.unread("max_stock", "stock has no limit"),
          Column.unread("shelf_life", "stock keeps for ever"));

  private static final List<Column> ONLY_FOR_LOTS =
      List.of(
          MIN_LOT.asUnread("lots may be smaller; give it in products"),
          LOT_MULTIPLE.asUnread("lots may be of any size; give it in products"));

  static final TableSchema PRODUCTS =
      TableSchema.of(
              "products",
              PRODUCT,
              PLANT,
              RESOURCE,
              BOUGHT,
              PERIOD,
              Calendar.YEAR,
              UNIT_COST,
              SETUP_COST,
              UNIT_TIME,
              SETUP_TIME,
              LEAD_TIME,
              MIN_LOT,
              LOT_MULTIPLE,
              MAX_LOT,
              HOLDING_COST,
              BACKLOG_COST,
              OPENING_STOCK,
              SAFETY_STOCK,
              SAFETY_COST)
          .or("items")
          .and(UNMODELLED)
          .repeatsMean("they must agree, and a narrower one wins")
          .help(
              "A row says that the product can be made there and then; rows with different"
                  + " resources are alternatives.");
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
      TableSchema.of(
              "capacity",
              PLANT,
              RESOURCE,
              PERIOD,
              Calendar.YEAR,
              CAPACITY,
              OVERTIME_COST,
              MAX_OVERTIME)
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
              OPENING_STOCK,
              SAFETY_STOCK,
              SAFETY_COST)
          .or("inventory")
          .and(UNMODELLED)
          .and(ONLY_FOR_LOTS)
          .and(List.of(LEAD_TIME.asUnread("goods arrive at once; give it in products")))
          .repeatsMean("their opening stocks are bins, and add up")
          .help("Optional: stock at any site.");
  static final TableSchema LANES =
      TableSchema.of(
              "lanes",
              FROM,
              TO,
              MODE,
              ANY_PRODUCT,
              PERIOD,
              Calendar.YEAR,
              LANE_COST,
              FIXED_COST,
              SHARED_COST,
              TRANSIT_TIME)
          .or("transfers")
          .and(UNMODELLED)
          .and(ONLY_FOR_LOTS)
          .and(List.of(SAFETY_STOCK.asUnread("stock may fall to 0; give it in stock")))
          .help("Optional: one-way lanes.");
  static final TableSchema BOM =
      TableSchema.of("bom", PARENT, COMPONENT, USAGE)
          .or("bill of materials")
          .and(
              List.of(
                  Column.unread("scrap", "nothing is lost; include it in the quantity")
                      .or("yield")))
          .repeatsMean("they add up")
          .help("Optional: the bill of materials, to any depth.");
  static final TableSchema RECEIPTS =
      TableSchema.of(
              "receipts",
              PRODUCT,
              SITE.help("Where it arrives, if there are several sites."),
              Calendar.PERIOD.required().help("When it arrives."),
              Calendar.YEAR,
              ORDERED.help("What arrives."))
          .or("scheduled receipts")
          .repeatsMean("they add up")
          .help("Optional: goods already on their way, which cost and use nothing.");
  static final TableSchema FIRM =
      TableSchema.of(
              "firm",
              PRODUCT,
              PLANT.emptyMeans("the only one"),
              RESOURCE.emptyMeans("the first").help("Where it is made, or `bought`."),
              Calendar.PERIOD.required().help("When it starts."),
              Calendar.YEAR,
              ORDERED.help("The whole lot of that product, plant and period; it may be 0."))
          .or("firm lots")
          .repeatsMean("they add up")
          .help("Optional: lots that are already decided.");
  static final TableSchema SETTINGS =
      TableSchema.settings(
              "settings", CARRY_OVER, FROZEN, MEET_ALL_DEMAND, BALANCE, WHOLE_UNITS, PERIOD_LENGTH)
          .help("Optional.");

  private Schemas() {}

  /** For {@code forager columns}. */
  public static Table columns() {
    return Catalogue.of(
        List.of(PRODUCTS, DEMAND, CAPACITIES, BOM, RECEIPTS, FIRM, STOCK, LANES, SETTINGS));
  }
}

package io.forager.routing.internal.format;

import static io.forager.core.internal.schema.Coordinates.EAST;
import static io.forager.core.internal.schema.Coordinates.LATITUDE;
import static io.forager.core.internal.schema.Coordinates.LONGITUDE;
import static io.forager.core.internal.schema.Coordinates.NORTH;
import static io.forager.routing.internal.format.Schemas.COMPARTMENTS;
import static io.forager.routing.internal.format.Schemas.COUNT;
import static io.forager.routing.internal.format.Schemas.CUSTOMER;
import static io.forager.routing.internal.format.Schemas.DEPOT;
import static io.forager.routing.internal.format.Schemas.PRODUCT;
import static io.forager.routing.internal.format.Schemas.STOCK;
import static io.forager.routing.internal.format.Schemas.TANK;
import static io.forager.routing.internal.format.Schemas.TRUCK;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.routing.internal.model.GeographyBuilder;
import io.forager.routing.internal.model.InstanceBuilder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What the tables of both problems share: sites, tanks, trucks, and their one product. */
final class SiteTables {
  private static final double ONE_PERCENT = 0.01;

  /** Rounding moves an amount of this size by 1% at most. */
  private static final double LEAST_ROUNDED = 50;

  final LegTables legs;
  private final Book book;
  private final InstanceBuilder builder;
  private final GeographyBuilder geography;
  private final boolean daily;
  private final Sheet depot;
  private final Dimension plane;
  private final Degrees degrees = new Degrees();
  private String product = "";
  private double fullest;

  SiteTables(Book book, InstanceBuilder builder, boolean daily) {
    this.book = book;
    this.builder = builder;
    this.daily = daily;
    geography = builder.geography;
    depot = read(Schemas.DEPOTS);
    if (depot.has(LATITUDE) || depot.has(LONGITUDE)) {
      geography.measure = Points.Measure.GREAT_CIRCLE;
    }
    // Beside a table of distances, coordinates only draw the map.
    plane =
        (book.has(LegSchemas.DISTANCES) ? Quantity.of("map", Kind.LENGTH) : Quantity.LENGTH).per();
    legs = new LegTables(book, geography, daily);
  }

  void readDepot() {
    forEach(
        depot,
        row -> {
          geography.addDepot(row.text(DEPOT));
          locate(row, row.text(DEPOT));
        });
  }

  /** Hands on the depot's id and row, for its further columns. */
  void withDepot(BiConsumer<String, Row> reader) {
    depot.forEach(row -> reader.accept(row.text(DEPOT), row));
  }

  /** Adds the customers with their tanks, and hands each id and row on. */
  Sheet readCustomers(BiConsumer<String, Row> reader) {
    Sheet customers = read(Schemas.CUSTOMERS);
    forEach(
        customers,
        row -> {
          String id = row.text(CUSTOMER);
          geography.addCustomer(id);
          locate(row, id);
          if (isLength(row, STOCK) && !isLength(row, TANK)) {
            row.fault(
                STOCK,
                "is a height; give the amount that it comes to, or a percentage of the tank");
          }
          fullest = Math.max(fullest, level(row, STOCK) / row.nonNegative(TANK));
          builder.setTank(id, counted(row, TANK, row.nonNegative(TANK)), level(row, STOCK));
          reader.accept(id, row);
        });
    if (fullest > 0
        && fullest <= ONE_PERCENT
        && customers.statedUnit(STOCK).filter(unit -> unit.kind() == Kind.SHARE).isPresent()) {
      customers.doubt("no tank is more than 1% full", "if 0.5 means half, write 50");
    }
    if (degrees.areLikely() && !book.has(LegSchemas.DISTANCES)) {
      customers.doubt(
          "x and y look like degrees, and are measured as on a plane",
          "if they are, give --column lon=x --column lat=y");
    }
    return customers;
  }

  /** Adds the trucks, and hands each id and row on. */
  Sheet readTrucks(BiConsumer<String, Row> reader) {
    Sheet trucks = read(Schemas.TRUCKS);
    forEach(
        trucks,
        row -> {
          if (row.number(COMPARTMENTS) > 1) {
            row.fault(
                COMPARTMENTS,
                "is more than one, but only one product is planned; give the truck's capacity for"
                    + " it and drop this column");
          }
          if (row.number(COUNT) != 1) {
            row.fault(COUNT, "is not read; give each truck its own row, and drop this column");
          }
          builder.addTruck(
              row.text(TRUCK), counted(row, Schemas.CAPACITY, row.positive(Schemas.CAPACITY)));
          reader.accept(row.text(TRUCK), row);
        });
    return trucks;
  }

  /** Reads the rows of a table that may be absent. */
  void readOptional(TableSchema table, Consumer<Row> reader) {
    book.find(Schemas.of(table, daily)).ifPresent(sheet -> forEach(sheet, reader));
  }

  /** An amount in a customer's tank, which may be given as a percentage of it. */
  double level(Row row, Column column) {
    return counted(row, column, row.nonNegativeOrShareOf(column, row.nonNegative(TANK)));
  }

  /**
   * Plans by day count whole units, which a figure that we converted cannot be asked to come to.
   */
  double counted(Row row, Column column, double amount) {
    if (!daily
        || amount == Math.rint(amount)
        || !(amount >= LEAST_ROUNDED)
        || !row.isConverted(column)) {
      return amount;
    }
    row.doubt(
        column,
        "its figures are rounded after their conversion",
        "give whole units per day to avoid that");
    return Math.rint(amount);
  }

  private static boolean isLength(Row row, Column column) {
    Unit unit = row.unit(column).unit();
    return unit != null && unit.kind() == Kind.LENGTH;
  }

  private Sheet read(TableSchema table) {
    return book.read(Schemas.of(table, daily)).requireRows();
  }

  private void forEach(Sheet sheet, Consumer<Row> reader) {
    sheet.forEach(
        row -> {
          requireOneProduct(row);
          reader.accept(row);
        });
  }

  /** Whether a new site's legs can be known: by its position, or from a table of distances. */
  boolean canPlace(Row row) {
    return book.has(LegSchemas.DISTANCES) || Coordinates.ALL.stream().anyMatch(row::has);
  }

  /** Gives a site the position in its row, if it has one. */
  void locate(Row row, String id) {
    boolean globe = geography.measure == Points.Measure.GREAT_CIRCLE;
    Column east = globe ? LONGITUDE : EAST.measuring(plane);
    Column north = globe ? LATITUDE : NORTH.measuring(plane);
    if (row.has(east) && row.has(north)) {
      geography.locate(id, row.number(east), row.number(north));
      if (!globe) {
        degrees.add(row.number(east), row.number(north));
      }
    } else if (Coordinates.ALL.stream().anyMatch(row::has)) {
      row.fault(
          Words.quote(id)
              + " lacks "
              + (row.has(east) ? north : east).name()
              + "; give every site x and y, or every site lat and lon");
    }
  }

  private void requireOneProduct(Row row) {
    String named = row.text(PRODUCT, product);
    if (!product.isEmpty() && !named.equalsIgnoreCase(product)) {
      row.fault(
          PRODUCT,
          "is a second product beside " + Words.quote(product) + "; plan one product at a time");
    } else {
      product = named;
    }
  }
}

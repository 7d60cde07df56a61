package io.forager.routing.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.routing.internal.model.LegMatrix;
import io.forager.routing.internal.model.NetworkDraft;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** What the tables of both problems share: sites, legs and the columns of tanks and trucks. */
final class SiteTables {
  static final Column CUSTOMER =
      Column.required("customer", "id", "name", "site", "client", "station");
  static final Column TANK =
      Column.required("tank", "capacity", "tank capacity", "tank size", "max stock", "storage");
  static final Column STOCK =
      Column.required("stock", "starting stock", "initial stock", "level", "inventory");
  static final Column USE =
      Column.required("use", "usage", "rate", "consumption", "demand", "daily use");
  static final Column SAFETY =
      Column.optional("safety stock", "safety", "min stock", "minimum stock", "reserve");
  static final Column TRUCK = Column.required("truck", "vehicle", "id", "name");
  static final Column CAPACITY = Column.required("capacity", "size", "volume", "payload");
  static final Column FROM = Column.required("from", "origin", "start", "time", "day", "date");

  private static final Column DEPOT = Column.required("depot", "id", "name", "site");
  private static final Column EAST = Column.optional("x", "easting", "x coord", "x coordinate");
  private static final Column NORTH = Column.optional("y", "northing", "y coord", "y coordinate");
  private static final Column LATITUDE = Column.optional("lat", "latitude");
  private static final Column LONGITUDE = Column.optional("lon", "longitude", "lng", "long");
  private static final Column PRODUCT = Column.optional("product", "grade", "commodity");
  private static final Column COMPARTMENTS = Column.optional("compartments");
  private static final Column COUNT = Column.optional("count", "number of trucks");
  private static final Column ORIGIN = Column.required("from", "origin");
  private static final Column DESTINATION = Column.required("to", "destination");
  private static final Column DISTANCE = Column.required("distance", "km", "length", "miles");
  private static final Column TIME = Column.optional("time", "travel time", "duration", "hours");

  private final Book book;
  private final NetworkDraft network;
  private final List<Column> unused;
  private String product = "";

  /** The unused columns are the other model's, which draw a warning. */
  SiteTables(Book book, NetworkDraft network, List<Column> unused) {
    this.unused = unused;
    this.book = book;
    this.network = network;
  }

  /** Adds the depot, and hands its id and row on for the further columns. */
  Sheet readDepot(BiConsumer<String, Row> reader, Column... further) {
    Sheet sheet =
        sheet(
            book.table("depot", "depots"),
            further,
            DEPOT,
            EAST,
            NORTH,
            LATITUDE,
            LONGITUDE,
            PRODUCT);
    if (sheet.has(LATITUDE) || sheet.has(LONGITUDE)) {
      network.measure = Points.Measure.GREAT_CIRCLE;
    }
    sheet.forEach(
        row -> {
          requireOneProduct(row);
          network.addDepot(row.text(DEPOT));
          locate(row, row.text(DEPOT));
          reader.accept(row.text(DEPOT), row);
        });
    return sheet;
  }

  /** The table of customers. */
  RawTable customers() {
    return book.table("customers", "tanks", "clients");
  }

  /** Adds the customers, and hands each id and row on. */
  void readCustomers(BiConsumer<String, Row> reader, Column... further) {
    sheet(
            customers(),
            further,
            CUSTOMER,
            TANK,
            STOCK,
            USE,
            SAFETY,
            EAST,
            NORTH,
            LATITUDE,
            LONGITUDE,
            PRODUCT)
        .forEach(
            row -> {
              requireOneProduct(row);
              network.addCustomer(row.text(CUSTOMER));
              locate(row, row.text(CUSTOMER));
              reader.accept(row.text(CUSTOMER), row);
            });
  }

  /** Hands on each truck's id and row. */
  void readTrucks(BiConsumer<String, Row> reader, Column... further) {
    sheet(
            book.table("trucks", "vehicles", "fleet"),
            further,
            TRUCK,
            CAPACITY,
            PRODUCT,
            COMPARTMENTS,
            COUNT)
        .forEach(
            row -> {
              requireOneProduct(row);
              if (row.number(COMPARTMENTS, 1) > 1) {
                row.fault(
                    COMPARTMENTS,
                    "is more than one, but only one product is planned; give the truck's capacity"
                        + " for it and drop this column");
              }
              if (row.number(COUNT, 1) != 1) {
                row.fault(COUNT, "is not read; give each truck its own row, and drop this column");
              }
              reader.accept(row.text(TRUCK), row);
            });
  }

  /** Reads the rows of a table that may be absent. */
  void readOptional(String name, Consumer<Row> reader, Column... columns) {
    book.find(name)
        .ifPresent(
            table ->
                table
                    .sheet(
                        Stream.concat(Stream.of(columns), Stream.of(PRODUCT))
                            .toArray(Column[]::new))
                    .forEach(
                        row -> {
                          requireOneProduct(row);
                          reader.accept(row);
                        }));
  }

  /** Refuses travel times whose header says minutes. */
  void requireLegsInHours() {
    Stream.of("distances", "times")
        .flatMap(name -> book.find(name).stream())
        .forEach(table -> Units.requireHours(table, TIME));
  }

  /** Reads distances and travel times, each as a matrix or with a row per leg. */
  void readLegs() {
    book.find("distances")
        .ifPresent(
            table -> {
              if (table.fits(ORIGIN, DESTINATION)) {
                table
                    .sheet(ORIGIN, DESTINATION, DISTANCE, TIME)
                    .requireRows()
                    .forEach(
                        row -> {
                          setLeg(
                              network.distances,
                              row,
                              row.text(ORIGIN),
                              row.text(DESTINATION),
                              row.nonNegative(DISTANCE));
                          if (row.has(TIME)) {
                            setLeg(
                                network.times,
                                row,
                                row.text(ORIGIN),
                                row.text(DESTINATION),
                                row.hours(TIME));
                          }
                        });
              } else {
                readMatrix(table, network.distances, Row::nonNegative);
              }
            });
    book.find("times")
        .ifPresent(
            table -> {
              if (table.fits(ORIGIN, DESTINATION)) {
                table
                    .sheet(ORIGIN, DESTINATION, TIME)
                    .requireRows()
                    .forEach(
                        row ->
                            setLeg(
                                network.times,
                                row,
                                row.text(ORIGIN),
                                row.text(DESTINATION),
                                row.hours(TIME)));
              } else {
                readMatrix(table, network.times, Row::hours);
              }
            });
  }

  private void readMatrix(RawTable table, LegMatrix matrix, ToDoubleBiFunction<Row, Column> cell) {
    Sheet sheet = table.sheet().requireRows();
    Column labels = sheet.firstColumn();
    List<Column> targets =
        sheet.otherColumns().stream().filter(column -> !column.equals(labels)).toList();
    sheet.forEach(
        row -> {
          for (Column target : targets) {
            if (row.has(target)) {
              setLeg(matrix, row, row.text(labels), target.name(), cell.applyAsDouble(row, target));
            }
          }
        });
  }

  private void setLeg(LegMatrix matrix, Row row, String from, String to, double value) {
    if (matrix.has(network.ids.indexOf(from), network.ids.indexOf(to))) {
      row.fault(
          "the leg from "
              + Words.quote(from)
              + " to "
              + Words.quote(to)
              + " is given twice; keep one");
    }
    network.setLeg(matrix, from, to, value);
  }

  private void locate(Row row, String id) {
    boolean globe = network.measure == Points.Measure.GREAT_CIRCLE;
    Column east = globe ? LONGITUDE : EAST;
    Column north = globe ? LATITUDE : NORTH;
    if (row.has(east) && row.has(north)) {
      network.locate(id, row.number(east), row.number(north));
    } else if (Stream.of(EAST, NORTH, LATITUDE, LONGITUDE).anyMatch(row::has)) {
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

  private Sheet sheet(RawTable table, Column[] further, Column... own) {
    Sheet sheet =
        table.sheet(
            Stream.of(List.of(own), List.of(further), unused)
                .flatMap(List::stream)
                .toArray(Column[]::new));
    unused.stream()
        .filter(sheet::has)
        .forEach(
            column ->
                sheet.warn(
                    "the column "
                        + column.name()
                        + " is ignored, since only the other kind of problem has it; the setting"
                        + " days makes one by day, and horizon one in continuous time"));
    return sheet.requireRows();
  }

  /**
   * Reads the table {@code use}: each row is a customer's new rate, from the time that it gives.
   */
  void readUse(ToDoubleBiFunction<Row, Column> time, Consumer<Row> reader) {
    Set<List<Object>> seen = new HashSet<>();
    readOptional(
        "use",
        row -> {
          if (!seen.add(List.of(row.text(CUSTOMER), time.applyAsDouble(row, FROM)))) {
            row.fault(FROM, "has a second row for this customer; keep one");
          }
          reader.accept(row);
        },
        CUSTOMER,
        FROM,
        USE);
  }
}

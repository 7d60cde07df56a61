package io.forager.networkdesign.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.networkdesign.internal.design.Candidate;
import io.forager.networkdesign.internal.model.Draft;
import io.forager.networkdesign.internal.model.Fleet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Fills a draft from files, and recognises each one's format by its content. */
public final class NetworkReader {
  private static final Column ORIGIN =
      Column.required("origin", "o_zone_id", "from", "from_zone", "o", "source", "o_node_id");
  private static final Column DESTINATION =
      Column.required(
          "destination", "d_zone_id", "to", "to_zone", "d", "dest", "target", "d_node_id");
  private static final Column TRIPS =
      Column.required("demand", "volume", "trips", "flow", "vehicles");
  private static final Column TRIP_CLASS = Column.optional("class", "vehicle_class", "mode");
  private static final Column NODE = Column.required("id", "node_id", "node");
  private static final Column EAST = Column.optional("x", "x_coord", "lon", "longitude", "lng");
  private static final Column NORTH = Column.optional("y", "y_coord", "lat", "latitude");
  private static final Column ZONE = Column.optional("zone", "zone_id");
  private static final Column NODE_TYPE = Column.optional("node_type");
  private static final Column THROUGH = Column.optional("through", "thru");
  private static final Column CLASS = Column.required("class", "vehicle_class", "name", "id");
  private static final Column EQUIVALENTS = Column.optional("car_equivalents", "pce", "pcu");
  private static final Column TOLL_WEIGHT = Column.optional("toll_weight");
  private static final Column LINK = Column.required("link", "link_id");
  private static final Column OTHER = Column.required("other", "other_link");
  private static final Column WEIGHT = Column.required("weight", "share", "epsilon");

  private final Draft draft;
  private final ReadOptions options;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<String, List<String>> zoneNodes = new HashMap<>();
  private final Set<String> centroids = new HashSet<>();

  /** A reader that adds to a draft. */
  public NetworkReader(Draft draft, ReadOptions options) {
    this.draft = draft;
    this.options = options;
  }

  /** The links read so far that may be widened. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** Reads a whole problem from a set of tables. */
  public void read(Book book) {
    readNetwork(book);
    readDemand(book.table("demand", "trips", "od"));
  }

  /** Reads a network, which may be a set of tables, and its demand. */
  public void read(Path network, Path demand) {
    if (Files.isDirectory(network)
        || (Book.isBook(network) && Book.open(network, options).has("links", "link"))) {
      readNetwork(Book.open(network, options));
    } else {
      either(
          network,
          Tntp::readNetwork,
          table -> new LinkTable(draft, candidates).read(table, GmnsUnits.AGREEING));
    }
    either(demand, Tntp::readTrips, this::readDemand);
  }

  /** Reads node positions from a table or a TNTP node file. */
  public void readNodes(Path file) {
    if (Book.isBook(file)
        || TextFile.read(file, options).lines().stream()
            .limit(20)
            .anyMatch(line -> line.contains(",") || line.matches(".*;.+;.*"))) {
      readNodes(RawTable.read(file, options));
    } else {
      new Tntp(TextFile.read(file, options), draft, options).readNodes();
    }
  }

  /** Reads links that may be widened. */
  public void readCandidates(RawTable table) {
    new LinkTable(draft, candidates).readCandidates(table);
  }

  /**
   * Reads interactions from a list of link, other and weight, or a matrix with a row per slowed
   * link.
   */
  public void readInteractions(RawTable table) {
    if (table.fits(LINK, OTHER, WEIGHT)) {
      table
          .sheet(LINK, OTHER, WEIGHT)
          .forEach(row -> interact(row, row.text(LINK), row.text(OTHER), row.nonNegative(WEIGHT)));
      return;
    }
    Sheet sheet = table.sheet().requireRows();
    Column labels = sheet.firstColumn();
    List<Column> others = columnsAfter(sheet, labels);
    sheet.forEach(
        row ->
            others.stream()
                .filter(row::has)
                .forEach(
                    other ->
                        interact(row, row.text(labels), other.name(), row.nonNegative(other))));
  }

  private void interact(Row row, String link, String other, double weight) {
    if (row.isSound()) {
      draft.interact(link, other, weight);
    }
  }

  private void either(Path file, Consumer<Tntp> tntp, Consumer<RawTable> table) {
    if (Book.isBook(file)) {
      table.accept(RawTable.read(file, options));
      return;
    }
    TextFile text = TextFile.read(file, options);
    if (Tntp.recognises(text)) {
      tntp.accept(new Tntp(text, draft, options));
    } else {
      table.accept(RawTable.of(text, options));
    }
  }

  private void readNetwork(Book book) {
    double minutesFactor =
        book.find("config").map(GmnsUnits::minutesFactor).orElse(GmnsUnits.AGREEING);
    new LinkTable(draft, candidates).read(book.table("links", "link"), minutesFactor);
    book.find("nodes", "node").ifPresent(this::readNodes);
    book.find("interactions").ifPresent(this::readInteractions);
    book.find("candidates").ifPresent(this::readCandidates);
    readClasses(book);
  }

  private void readNodes(RawTable table) {
    Ids seen = new Ids("node");
    table
        .sheet(NODE, EAST, NORTH, ZONE, NODE_TYPE, THROUGH)
        .forEach(
            row -> {
              String node = row.text(NODE);
              if (!row.isSound()) {
                return;
              }
              seen.add(node);
              if (row.has(EAST) || row.has(NORTH)) {
                draft.place(node, row.number(EAST), row.number(NORTH));
              }
              if (row.has(ZONE)) {
                zoneNodes.computeIfAbsent(row.text(ZONE), zone -> new ArrayList<>()).add(node);
              }
              boolean centroid = row.text(NODE_TYPE, "").equalsIgnoreCase("centroid");
              if (centroid) {
                centroids.add(node);
              }
              if (!row.flag(THROUGH, !centroid) && draft.hasNode(node)) {
                draft.closeToThroughTraffic(node);
              }
            });
    if (seen.list().stream().noneMatch(draft::hasNode)) {
      throw new InputException(
          table.name()
              + " lists no node of the network; write the ids as the links do, such as "
              + Words.quote(draft.roads().isEmpty() ? "1" : draft.roads().get(0).from()));
    }
  }

  private void readClasses(Book book) {
    Map<String, Fleet> fleets = new LinkedHashMap<>();
    Ids names = new Ids("vehicle class");
    book.find("classes")
        .ifPresent(
            table ->
                table
                    .sheet(CLASS, EQUIVALENTS, TOLL_WEIGHT)
                    .forEach(
                        row -> {
                          String name = row.text(CLASS);
                          names.add(name);
                          fleets.put(
                              name,
                              new Fleet(
                                  name,
                                  row.number(EQUIVALENTS, 1),
                                  row.has(TOLL_WEIGHT) ? row.nonNegative(TOLL_WEIGHT) : null,
                                  List.of()));
                        }));
    Map<String, List<String>> bans = new HashMap<>();
    book.find("bans")
        .ifPresent(
            table ->
                table
                    .sheet(CLASS, LINK)
                    .forEach(
                        row -> {
                          String name = names.get(names.indexOf(row.text(CLASS)));
                          bans.computeIfAbsent(name, key -> new ArrayList<>())
                              .add(draft.roads().get(draft.link(row.text(LINK))).id());
                        }));
    fleets.forEach(
        (name, fleet) ->
            draft.add(
                new Fleet(
                    name,
                    fleet.carEquivalents(),
                    fleet.tollWeight(),
                    bans.getOrDefault(name, List.of()))));
  }

  private void readDemand(RawTable table) {
    if (!table.fits(ORIGIN, DESTINATION) && isDemandMatrix(table)) {
      readDemandMatrix(table.sheet().requireRows());
      return;
    }
    table
        .sheet(ORIGIN, DESTINATION, TRIPS, TRIP_CLASS)
        .requireRows()
        .forEach(
            row -> {
              String origin = row.text(ORIGIN);
              String destination = row.text(DESTINATION);
              double trips = row.nonNegative(TRIPS);
              if (row.isSound()) {
                draft.addTrips(
                    draft.fleet(row.text(TRIP_CLASS, Fleet.DEFAULT_NAME)),
                    nodeOf(origin),
                    nodeOf(destination),
                    trips);
              }
            });
  }

  /**
   * A matrix has zones for headers, except in its corner, where a list without a header has one.
   */
  private boolean isDemandMatrix(RawTable table) {
    Sheet sheet = table.keepingTotals().sheet();
    Column corner = sheet.firstColumn();
    return !isZone(corner) && columnsAfter(sheet, corner).stream().anyMatch(this::isZone);
  }

  private boolean isZone(Column header) {
    return zoneNodes.isEmpty()
        ? draft.hasNode(header.name())
        : zoneNodes.containsKey(header.name());
  }

  private void readDemandMatrix(Sheet sheet) {
    Column origins = sheet.firstColumn();
    List<Column> destinations = columnsAfter(sheet, origins);
    int fleet = draft.fleet(Fleet.DEFAULT_NAME);
    sheet.forEach(
        row -> {
          for (Column destination : destinations) {
            String origin = row.text(origins);
            double trips = row.nonNegative(destination, 0);
            if (trips > 0 && row.isSound()) {
              draft.addTrips(fleet, nodeOf(origin), nodeOf(destination.name()), trips);
            }
          }
        });
  }

  private static List<Column> columnsAfter(Sheet matrix, Column labels) {
    return matrix.otherColumns().stream()
        .filter(column -> !column.name().equals(labels.name()))
        .toList();
  }

  /** Where the node table gives zones, demand names those; otherwise it names nodes. */
  private String nodeOf(String zone) {
    if (zoneNodes.isEmpty()) {
      return zone;
    }
    List<String> nodes = zoneNodes.getOrDefault(zone, List.of());
    List<String> chosen =
        nodes.size() == 1 ? nodes : nodes.stream().filter(centroids::contains).toList();
    if (chosen.size() != 1) {
      throw new InputException(
          "zone "
              + Words.quote(zone)
              + " has "
              + Words.count(nodes.size(), "node")
              + " in the node table; give its zone_id to one node, or give one the node_type"
              + " centroid");
    }
    return chosen.get(0);
  }
}

package io.forager.pmedian.internal.format;

import static io.forager.pmedian.internal.format.Schemas.CLIENT;
import static io.forager.pmedian.internal.format.Schemas.CLIENTS;
import static io.forager.pmedian.internal.format.Schemas.DISTANCE;
import static io.forager.pmedian.internal.format.Schemas.DISTANCES;
import static io.forager.pmedian.internal.format.Schemas.FROM;
import static io.forager.pmedian.internal.format.Schemas.POINTS;
import static io.forager.pmedian.internal.format.Schemas.ROADS;
import static io.forager.pmedian.internal.format.Schemas.SITES;
import static io.forager.pmedian.internal.format.Schemas.TO;
import static io.forager.pmedian.internal.format.Schemas.WEIGHT;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Crosstab;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.unit.Kind;
import io.forager.pmedian.internal.model.InstanceBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises and reads the formats that are tables: one alone, or several together. */
final class Tables {
  private static final Pattern CORNER =
      Pattern.compile(
          "|(?:client|customer|from|origin)s?(?:to|sites?|facility|facilities|destinations?)?");
  private static final TableSchema LONG = DISTANCES.longOnly();

  private Tables() {}

  static boolean areSeveral(Input input) {
    Book book = input.book();
    boolean others = Stream.of(SITES, ROADS, DISTANCES).anyMatch(book::has);
    return input.isFolder()
        || book.has(TableSchema.of(CLIENTS.name()))
        || (others && (book.has(CLIENTS) || !input.isBook()));
  }

  /** A text beside tables that the caller names holds the clients. */
  static InstanceBuilder readSeveral(Input input) {
    Book book = input.book();
    if (input.isFolder() && book.has(DISTANCES) && !book.has(CLIENTS) && !book.has(SITES)) {
      return readDistances(book.table(DISTANCES), DISTANCES, book.receipt());
    }
    InstanceBuilder builder = new InstanceBuilder();
    PlaceTables places = new PlaceTables(builder, !book.has(ROADS) && !book.has(DISTANCES));
    RawTable table = input.isBook() || book.has(CLIENTS) ? book.table(CLIENTS) : input.table();
    Sheet clients = table.read(book.has(SITES) ? CLIENTS : POINTS);
    places.readClients(clients, !book.has(SITES));
    book.find(SITES).ifPresent(places::readSites);
    DistanceTables distances = new DistanceTables(builder, false);
    book.findTable(ROADS)
        .ifPresent(
            roads ->
                distances.readRoads(Measured.read(roads, ROADS, Schemas.LENGTH, book.receipt())));
    book.findTable(DISTANCES)
        .ifPresent(
            pairs ->
                distances.readPairs(Measured.read(pairs, DISTANCES, DISTANCE, book.receipt())));
    return counted(builder, clients);
  }

  static boolean arePoints(Input input) {
    return Coordinates.ALL.stream().anyMatch(input.table()::fits);
  }

  static InstanceBuilder readPoints(Input input) {
    InstanceBuilder builder = new InstanceBuilder();
    Sheet points = input.table().read(POINTS);
    new PlaceTables(builder, true).readClients(points, true);
    input.book().couldHave(SITES);
    return counted(builder, points);
  }

  /** A table with distances and no coordinates is one even if a column lacks, to say which. */
  static boolean arePairs(Input input) {
    return input.table().fits(LONG)
        || (input.table().fits(DISTANCE)
            && !arePoints(input)
            && !hasUnitForCorner(input.table().peek(DISTANCES)));
  }

  static InstanceBuilder readPairs(Input input) {
    if (isEitherPairsOrRoads(input) && !isWholeMatrix(input.table().peek(ROADS))) {
      doubt(input, "distances from clients to sites", "roads");
    }
    return readDistances(input.table(), LONG, input.receipt());
  }

  /** Any table of numbers could pass for a matrix, so its corner or its labels must say so. */
  static boolean isMatrix(Input input) {
    Sheet sheet = input.table().peek(DISTANCES);
    List<String> across = sheet.crosstab().map(Crosstab::titles).orElse(List.of());
    String corner = sheet.writtenTitle(CLIENT);
    if (across.isEmpty()
        || CORNER.matcher(Names.key(corner)).matches()
        || hasUnitForCorner(sheet)) {
      return !across.isEmpty();
    }
    // Bare numbers with a zero diagonal look as if their first row and column were labels.
    boolean unlabelled =
        !Double.isNaN(Numerals.plain(corner))
            && !across.equals(
                IntStream.rangeClosed(1, across.size()).mapToObj(Integer::toString).toList());
    return !unlabelled && sheet.distinct(CLIENT).containsAll(across);
  }

  /** As "km" over the clients' names, with nothing but figures beside them. */
  private static boolean hasUnitForCorner(Sheet sheet) {
    return sheet
            .crosstab()
            .filter(matrix -> matrix.titles().equals(sheet.spareTitles()))
            .isPresent()
        && sheet
            .statedUnit(DISTANCE)
            .filter(unit -> unit.kind() == Kind.LENGTH || unit.kind() == Kind.TIME)
            .isPresent()
        && sheet.distinct(CLIENT).stream().allMatch(label -> Double.isNaN(Numerals.plain(label)));
  }

  static InstanceBuilder readMatrix(Input input) {
    return readDistances(new Measured(input.table().read(DISTANCES.matrixOnly()), DISTANCE));
  }

  /** Unless it says "length", a from-to table of every pair, or of two separate sets, is pairs. */
  static boolean areRoads(Input input) {
    if (!isEitherPairsOrRoads(input)) {
      return input.table().fits(FROM, TO) && (input.table().fits(ROADS) || !arePoints(input));
    }
    Sheet sheet = input.table().peek(ROADS);
    Set<String> starts = sheet.distinct(FROM);
    Set<String> ends = sheet.distinct(TO);
    boolean everyPair =
        starts.equals(ends) && sheet.size() >= (long) starts.size() * (ends.size() - 1);
    return !everyPair && !isWholeMatrix(sheet) && !Collections.disjoint(starts, ends);
  }

  static InstanceBuilder readRoads(Input input) {
    if (isEitherPairsOrRoads(input)) {
      doubt(input, "roads", "pairs");
    }
    InstanceBuilder builder = new InstanceBuilder();
    Measured roads = Measured.read(input.table(), ROADS, Schemas.LENGTH, input.receipt());
    new DistanceTables(builder, true).readRoads(roads);
    return counted(builder, roads.sheet());
  }

  private static boolean isEitherPairsOrRoads(Input input) {
    RawTable table = input.table();
    return input.receipt().options().format().isEmpty()
        && table.fits(ROADS)
        && table.fits(LONG)
        && !table.fits(Column.text("length"));
  }

  /** No network has a road from every place to itself. */
  private static boolean isWholeMatrix(Sheet sheet) {
    Set<String> starts = sheet.distinct(FROM);
    return sheet.numbersItsPlaces()
        || (starts.equals(sheet.distinct(TO))
            && sheet.size() == (long) starts.size() * starts.size());
  }

  private static void doubt(Input input, String taken, String other) {
    input
        .receipt()
        .doubt(
            input.name(),
            "",
            "read as " + taken,
            "if it holds " + other + ", give --format " + other);
  }

  private static InstanceBuilder readDistances(
      RawTable table, TableSchema schema, Receipt receipt) {
    return readDistances(Measured.read(table, schema, DISTANCE, receipt));
  }

  private static InstanceBuilder readDistances(Measured pairs) {
    InstanceBuilder builder = new InstanceBuilder();
    new DistanceTables(builder, true).readPairs(pairs);
    return counted(builder, pairs.sheet());
  }

  private static InstanceBuilder counted(InstanceBuilder builder, Sheet clients) {
    builder.describeWeights(
        clients.has(WEIGHT) ? "weighted by " + clients.title(WEIGHT) : "unweighted");
    return builder;
  }
}

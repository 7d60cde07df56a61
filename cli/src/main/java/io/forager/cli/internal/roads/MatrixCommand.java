package io.forager.cli.internal.roads;

import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.Delivery;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.RoadFlags;
import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.roads.RoadFiles;
import io.forager.roads.RoadMap;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager matrix}. */
@Command(
    name = "matrix",
    description = "Find the road distance and time between all places.",
    footer = {"%nExample:", "  forager matrix places.csv --roads region.osm.pbf --out legs"})
public final class MatrixCommand extends DataCommand {
  @Parameters(
      paramLabel = "PLACES",
      description = "A table id,lat,lon or GeoJSON; or the folder or workbook of a problem.")
  private Path input = Path.of("");

  @Mixin private RoadFlags roads = new RoadFlags();

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 105,
      description = "How many threads to use (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Map<String, String> exampleFiles() {
    return Map.of();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of();
  }

  @Override
  public Table columns() {
    return RoadFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return Stream.concat(Stream.of(input), roads.file().stream()).toList();
  }

  @Override
  protected List<String> tableNames() {
    return List.of("distances");
  }

  @Override
  protected int execute() {
    ReadOptions options = readOptions();
    List<Place> places = RoadFiles.readPlaces(input, options);
    RoadMap map =
        open(roads, Require.atLeast("--threads", threads, 1))
            .orElseThrow(
                () ->
                    new InputException(
                        "matrix needs a map; name an OpenStreetMap file with --roads"));
    Legs legs = map.between(places, places);
    Receipt receipt = Receipt.ofPart(options);
    receipt.doubtEach(legs.warnings());
    receipt.finish();
    deliver(
        Delivery.of(
            story(places.size(), legs),
            List.of(RoadFiles.distances(places, legs)),
            () -> List.of(picture(places, map))));
    return ExitStatus.OK;
  }

  /** With its units in the headers, any reader takes the figures rightly. */
  @Override
  protected Table asFile(Table table) {
    if (!table.name().equals("distances")) {
      return table;
    }
    Table.Builder file = Table.builder(table.name(), "from", "to", "distance (km)", "time (min)");
    table.rows().forEach(row -> file.row(row.toArray()));
    return file.build();
  }

  private Story story(int places, Legs legs) {
    DoubleSummaryStatistics minutes = new DoubleSummaryStatistics();
    DoubleSummaryStatistics kilometres = new DoubleSummaryStatistics();
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        if (from != to && Double.isFinite(legs.minutes(from, to))) {
          minutes.accept(legs.minutes(from, to));
          kilometres.accept(legs.kilometres(from, to));
        }
      }
    }
    Story story =
        new Story(
                "Found %s of the %s legs between %s, %s."
                    .formatted(
                        Story.number((double) minutes.getCount()),
                        Story.number(places * (places - 1.0)),
                        Words.count(places, "place"),
                        roads.manner()))
            .columnsIn("km", "distance")
            .columnsIn("min", "time");
    return minutes.getCount() == 0
        ? story
        : story
            .figure("Mean time", Story.amount(minutes.getAverage(), "min", 3))
            .figure("Longest time", Story.amount(minutes.getMax(), "min", 3))
            .figure("Mean distance", Story.amount(kilometres.getAverage(), "km", 3));
  }

  private static Chart picture(List<Place> places, RoadMap map) {
    List<Point> points =
        places.stream()
            .map(place -> new Point(place.longitude(), place.latitude(), place.id()))
            .toList();
    return new Scenery(Optional.of(map))
        .picture("Places", true, points.stream())
        .landmarks("places", points);
  }
}

package io.forager.roads;

import com.graphhopper.util.shapes.BBox;
import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.geo.Roads;
import io.forager.core.internal.check.Require;
import io.forager.roads.internal.osm.GraphCache;
import io.forager.roads.internal.osm.Streets;
import io.forager.roads.internal.osm.Vehicle;
import io.forager.roads.internal.travel.Matrix;
import io.forager.roads.internal.travel.Tracks;
import java.nio.file.Path;
import java.util.List;

/**
 * The roads of an OpenStreetMap file. Safe to share, and it never contacts a network.
 *
 * <pre>{@code
 * RoadMap map = RoadMap.builder(Path.of("region.osm.pbf")).mode(Mode.TRUCK).open();
 * ReadOptions byRoad = ReadOptions.builder().roads(map).build();
 * }</pre>
 *
 * <p>A journey starts and ends at the nearest point of a road. Ways are the quickest on empty
 * roads. They keep to one-way streets, but know no turn bans.
 */
public final class RoadMap implements Roads {
  /** The roads around some places reach this share of their span beyond them. */
  private static final double MARGIN = 0.3;

  private static final double LEAST_MARGIN_DEGREES = 0.005;

  private final Streets streets;
  private final int threads;

  private RoadMap(Streets streets, int threads) {
    this.streets = streets;
    this.threads = threads;
  }

  /** Starts from a file that ends in {@code .osm.pbf} or {@code .osm}. */
  public static Builder builder(Path file) {
    return new Builder(file);
  }

  /**
   * The quickest way from each origin to each destination.
   *
   * @throws io.forager.core.InputException if a place lies outside the map
   */
  @Override
  public Legs between(List<Place> origins, List<Place> destinations) {
    return new Matrix(streets, origins, destinations, threads);
  }

  /** For each journey through some places, the line that it draws: longitudes and latitudes. */
  public List<double[][]> follow(List<List<Place>> journeys) {
    Tracks tracks = new Tracks(streets, journeys.stream().flatMap(List::stream));
    return journeys.stream().map(tracks::through).toList();
  }

  /** Up to so many stretches of the greatest roads around some places, to draw beneath them. */
  public List<double[][]> around(List<Place> places, int most) {
    if (places.isEmpty()) {
      return List.of();
    }
    BBox box = BBox.createInverse(false);
    places.forEach(place -> box.update(place.latitude(), place.longitude()));
    double margin =
        Math.max(
            LEAST_MARGIN_DEGREES,
            MARGIN * Math.max(box.maxLon - box.minLon, box.maxLat - box.minLat));
    return streets.within(
        new BBox(
            box.minLon - margin, box.maxLon + margin, box.minLat - margin, box.maxLat + margin),
        most);
  }

  /** Says how a map is to be opened. */
  public static final class Builder {
    private final Path file;
    private Mode mode = Mode.CAR;
    private Path cache = GraphCache.usualFolder();
    private int threads = 1;
    private Runnable importListener = () -> {};

    private Builder(Path file) {
      this.file = file;
    }

    /** How places are reached. Default by car. */
    public Builder mode(Mode mode) {
      this.mode = mode;
      return this;
    }

    /** Where imported graphs are kept. Default {@code forager/roads} in the user's cache folder. */
    public Builder cache(Path folder) {
      cache = folder;
      return this;
    }

    /** How many threads import the file and search for ways. Default 1. */
    public Builder threads(int count) {
      threads = Require.atLeast("the number of threads", count, 1);
      return this;
    }

    /** Hears when the file is about to be imported, which may take minutes. */
    public Builder importListener(Runnable listener) {
      importListener = listener;
      return this;
    }

    /** Loads the graph from the cache, or imports the file if it is new or has changed. */
    public RoadMap open() {
      return new RoadMap(
          new GraphCache(cache, file, Vehicle.valueOf(mode.name())).open(threads, importListener),
          threads);
    }
  }
}

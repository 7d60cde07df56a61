package io.forager.benchmarks.roads;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.Helper;
import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.roads.RoadFiles;
import io.forager.roads.RoadMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A matrix of 1,000 by 1,000 places in Andorra, beside GraphHopper's own call for each pair. */
public final class RoadSuite {
  private static final int PLACES = 1000;

  /** The peer answers this many of the pairs, after as many to warm up, and its time is scaled. */
  private static final int SAMPLE = 10_000;

  private static final double FIVE_SECONDS = 5 / 60.0;

  private RoadSuite() {}

  /** The suite. */
  public static List<Suite> all() {
    return List.of(
        new Suite(
            "roads-matrix", "a million legs, beside GraphHopper's call for each", RoadSuite::run));
  }

  private static void run(Protocol protocol) {
    Path folder = scratchFolder();
    try {
      Path file = protocol.data("maps/andorra.osm.pbf");
      RoadMap map =
          RoadMap.builder(file).cache(folder).threads(protocol.untimed().threads()).open();
      List<Place> places =
          junctions(
              map, RoadFiles.readPlaces(protocol.data("maps/places.csv"), ReadOptions.defaults()));
      long start = System.nanoTime();
      Legs legs = map.between(places, places);
      double seconds = (System.nanoTime() - start) / 1e9;
      Table.Builder table =
          Table.builder(
                  "roads-matrix",
                  "method",
                  "seconds",
                  "times ours",
                  "legs within 1% or 5 s of ours")
              .row("Forager, not warmed", Protocol.rounded(seconds, 2), 1, null);
      GraphHopper peer = peer(file, folder.resolve("peer"));
      for (boolean contracted : List.of(false, true)) {
        agreement(peer, contracted, places, legs);
        start = System.nanoTime();
        double share = agreement(peer, contracted, places, legs);
        double whole = (System.nanoTime() - start) / 1e9 * PLACES * PLACES / SAMPLE;
        table.row(
            contracted ? "GraphHopper, contraction hierarchies" : "GraphHopper",
            Protocol.rounded(whole, 0),
            Protocol.rounded(whole / seconds, 0),
            share);
      }
      protocol.print(table.build());
    } finally {
      Helper.removeDir(folder.toFile());
    }
  }

  private static List<Place> junctions(RoadMap map, List<Place> region) {
    List<double[][]> roads = new ArrayList<>(map.around(region, Integer.MAX_VALUE));
    Collections.shuffle(roads, new Random(1));
    return IntStream.range(0, PLACES)
        .mapToObj(at -> Place.of("P" + at, roads.get(at)[0][0], roads.get(at)[0][1]))
        .toList();
  }

  private static GraphHopper peer(Path file, Path folder) {
    GraphHopper peer =
        new GraphHopper()
            .setOSMFile(file.toString())
            .setGraphHopperLocation(folder.toString())
            .setEncodedValuesString("car_access, car_average_speed")
            .setProfiles(
                new Profile("car")
                    .setCustomModel(
                        GHUtility.loadCustomModelFromJar("car.json").setDistanceInfluence(0.0)));
    peer.getCHPreparationHandler().setCHProfiles(new CHProfile("car"));
    return peer.importOrLoad();
  }

  /** The share of a sample of pairs on which the peer's time is ours. */
  private static double agreement(
      GraphHopper peer, boolean contracted, List<Place> places, Legs legs) {
    Random random = new Random(2);
    int agreeing = 0;
    for (int pair = 0; pair < SAMPLE; pair++) {
      int from = random.nextInt(PLACES);
      int to = random.nextInt(PLACES);
      GHRequest request =
          new GHRequest(
                  places.get(from).latitude(),
                  places.get(from).longitude(),
                  places.get(to).latitude(),
                  places.get(to).longitude())
              .setProfile("car")
              .putHint("ch.disable", !contracted)
              .putHint("instructions", false)
              .putHint("calc_points", false);
      double minutes =
          peer.route(request).getAll().stream()
              .mapToDouble(path -> path.getTime() / 60_000.0)
              .findFirst()
              .orElse(Double.NaN);
      agreeing +=
          Math.abs(legs.minutes(from, to) - minutes) <= Math.max(FIVE_SECONDS, minutes / 100)
              ? 1
              : 0;
    }
    return (double) agreeing / SAMPLE;
  }

  private static Path scratchFolder() {
    try {
      return Files.createTempDirectory("roads");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

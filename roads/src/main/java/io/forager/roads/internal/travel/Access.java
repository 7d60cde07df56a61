package io.forager.roads.internal.travel;

import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.shapes.BBox;
import io.forager.core.InputException;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Words;
import io.forager.roads.internal.osm.Streets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Where each place joins the roads, and which places lie far from them. */
final class Access {
  /** A longer way to the road is worth a warning, since it is not counted. */
  private static final double FAR_METRES = 500;

  /** A place further than this from any road is not on the map. */
  private static final double OFF_THE_MAP_METRES = 5000;

  final List<Snap> snaps = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  Access(Streets streets, Collection<Place> places) {
    List<Place> outside = new ArrayList<>();
    for (Place place : places) {
      Snap snap = snap(streets, place);
      double metres = metres(snap);
      if (metres > (isWithin(streets, place) ? OFF_THE_MAP_METRES : FAR_METRES)) {
        outside.add(place);
      } else if (metres > FAR_METRES) {
        warnings.add(
            "%s lies %s m from the nearest road, and that way is not counted; check its position"
                .formatted(place, Math.round(metres)));
      }
      snaps.add(snap);
    }
    if (!outside.isEmpty()) {
      throw offTheMap(streets, outside);
    }
  }

  /**
   * A car park behind a barrier is served from the street. But a place on an island stays there,
   * and is not moved over the water.
   */
  private static Snap snap(Streets streets, Place place) {
    Snap connected = streets.nearestConnected(place);
    if (metres(connected) <= FAR_METRES) {
      return connected;
    }
    Snap any = streets.nearest(place);
    return metres(any) + FAR_METRES < metres(connected) ? any : connected;
  }

  private static double metres(Snap snap) {
    return snap.isValid() ? snap.getQueryDistance() : Double.POSITIVE_INFINITY;
  }

  private static boolean isWithin(Streets streets, Place place) {
    return streets.graph().getBounds().contains(place.latitude(), place.longitude());
  }

  private static InputException offTheMap(Streets streets, List<Place> outside) {
    BBox box = streets.graph().getBounds();
    boolean looksSwapped =
        outside.stream()
            .allMatch(
                place -> box.contains(/* lat= */ place.longitude(), /* lon= */ place.latitude()));
    return new InputException(
        "%s %s outside the roads of %s, which span lat %s to %s and lon %s to %s; %s"
            .formatted(
                Words.list(outside.stream().map(Place::toString).toList()),
                outside.size() == 1 ? "lies" : "lie",
                streets.name(),
                Words.number(box.minLat, 5),
                Words.number(box.maxLat, 5),
                Words.number(box.minLon, 5),
                Words.number(box.maxLon, 5),
                looksSwapped
                    ? "latitude and longitude look swapped, so exchange them"
                    : "correct the positions, or give a larger map"));
  }
}

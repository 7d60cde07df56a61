package io.forager.roads.internal.osm;

import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import java.util.List;
import java.util.Locale;

/** One of GraphHopper's own models, and what it needs to know of each road. */
public enum Vehicle {
  CAR("car_access, car_average_speed"),
  TRUCK(
      "car_access, car_average_speed, road_access, hgv, max_width, max_height, max_weight,"
          + " max_weight_except"),
  FOOT(
      "foot_access, foot_priority, foot_average_speed, foot_road_access, hike_rating, mtb_rating,"
          + " country");

  private final String attributes;

  Vehicle(String attributes) {
    this.attributes = attributes;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String attributes() {
    return attributes + ", road_class";
  }

  /** Leaving these out spares the graph their junctions. */
  List<String> barredHighways() {
    return this == FOOT
        ? List.of("motorway")
        : List.of("footway", "cycleway", "path", "pedestrian", "steps");
  }

  /** Without an influence of distance, the best way is the quickest. */
  Profile profile() {
    return new Profile(word())
        .setCustomModel(
            GHUtility.loadCustomModelFromJar(word() + ".json").setDistanceInfluence(0.0));
  }
}

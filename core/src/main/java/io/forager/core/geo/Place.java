package io.forager.core.geo;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named point on the globe, in degrees of WGS 84. Immutable. */
public final class Place {
  private final String id;
  private final double longitude;
  private final double latitude;

  private Place(String id, double longitude, double latitude) {
    this.id = id;
    this.longitude = longitude;
    this.latitude = latitude;
  }

  /** A place. The longitude comes first, as x does on a plane. */
  public static Place of(String id, double longitude, double latitude) {
    Points.requireValid(Words.quote(id), Points.Measure.GREAT_CIRCLE, longitude, latitude);
    return new Place(id, longitude > 180 ? longitude - 360 : longitude, latitude);
  }

  /** What results and messages call it. */
  public String id() {
    return id;
  }

  /** Degrees east, from -180 to 180. */
  public double longitude() {
    return longitude;
  }

  /** Degrees north. */
  public double latitude() {
    return latitude;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place
        && id.equals(place.id)
        && Double.compare(longitude, place.longitude) == 0
        && Double.compare(latitude, place.latitude) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, longitude, latitude);
  }

  @Override
  public String toString() {
    return "%s (lat %s, lon %s)"
        .formatted(Words.quote(id), Words.number(latitude), Words.number(longitude));
  }
}

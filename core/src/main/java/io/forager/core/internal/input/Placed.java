package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The places of a problem that is to be travelled by road. */
public final class Placed {
  private Placed() {}

  /** Where each id lies on the globe, which must be known. */
  public static List<Place> all(List<String> ids, Function<String, Optional<Place>> places) {
    return ids.stream().map(id -> places.apply(id).orElseThrow(() -> unplaced(id))).toList();
  }

  private static InputException unplaced(String id) {
    return new InputException(
        "--roads needs a latitude and a longitude for "
            + Words.quote(id)
            + "; give the columns lat and lon, or name them with --column lon=x --column lat=y");
  }
}

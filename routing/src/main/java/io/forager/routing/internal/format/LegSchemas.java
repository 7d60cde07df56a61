package io.forager.routing.internal.format;

import static io.forager.core.internal.unit.Quantity.LENGTH;
import static io.forager.core.internal.unit.Quantity.TIME;

import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import java.util.List;

/** The tables of the legs between sites. */
final class LegSchemas {
  static final Column ORIGIN =
      Column.text("from")
          .or("origin", "from_id", "origin_id", "start_vid")
          .required()
          .help("A site.");
  static final Column DESTINATION =
      Column.text("to")
          .or("destination", "to_id", "destination_id", "end_vid")
          .required()
          .help("Another site.");
  static final Column DISTANCE =
      Column.number("distance", LENGTH)
          .or("km", "length", "miles")
          .required()
          .emptyMeansNoRoute()
          .help("The length of the leg.");
  static final Column LEG_TIME =
      Column.number("time", TIME)
          .or("travel time", "duration", "hours", "minutes", "travel_time_p50")
          .emptyMeansNoRoute()
          .help("In continuous time: the time of the leg.");

  static final TableSchema DISTANCES =
      legs("distances", DISTANCE)
          .and(List.of(LEG_TIME))
          .help("Optional: legs, in place of straight lines.");
  static final TableSchema TIMES =
      legs("times", LEG_TIME.required())
          .or("durations", "travel times")
          .help("Optional, in continuous time: legs' times, in place of the speed.");

  private LegSchemas() {}

  private static TableSchema legs(String name, Column value) {
    return TableSchema.of(name, ORIGIN, DESTINATION, value)
        .orMatrix(ORIGIN, DESTINATION, value)
        .oneRowPer(ORIGIN, DESTINATION);
  }
}

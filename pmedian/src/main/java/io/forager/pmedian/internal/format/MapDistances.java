package io.forager.pmedian.internal.format;

import io.forager.core.InputException;
import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.geo.Roads;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.input.Placed;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.unit.Unit;
import io.forager.core.table.ReadOptions;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Spot;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes a problem's distances from the roads that the caller gave. */
final class MapDistances {
  private MapDistances() {}

  static void apply(InstanceBuilder builder, Receipt receipt) {
    ReadOptions options = receipt.options();
    if (options.roads().isPresent()) {
      byRoad(
          builder,
          options.roads().get(),
          options.measure().orElse(ReadOptions.Measure.TIME),
          receipt);
    } else if (options.measure().equals(Optional.of(ReadOptions.Measure.TIME))
        && !builder.hasGivenDistances()) {
      throw new InputException(
          "--by time needs travel times; name a map with --roads, or give a table distances");
    }
  }

  private static void byRoad(
      InstanceBuilder builder, Roads roads, ReadOptions.Measure measure, Receipt receipt) {
    if (builder.hasGivenDistances()) {
      throw new InputException(
          "the problem has distances of its own, and --roads gives others; leave the flag out, or"
              + " that table with --ignore");
    }
    List<Place> clients = Placed.all(builder.clients(), places(builder, builder::clientSpot));
    List<Place> sites = Placed.all(builder.sites(), places(builder, builder::siteSpot));
    Require.heapFor(
        "the ways from " + clients.size() + " clients to " + sites.size() + " sites",
        3.0 * Double.BYTES * clients.size() * sites.size());
    Legs legs = roads.between(clients, sites);
    boolean byTime = measure == ReadOptions.Measure.TIME;
    double[][] matrix = new double[clients.size()][sites.size()];
    for (int client = 0; client < matrix.length; client++) {
      for (int site = 0; site < sites.size(); site++) {
        matrix[client][site] = byTime ? legs.minutes(client, site) : legs.kilometres(client, site);
      }
    }
    builder.setMatrixByRoad(matrix);
    receipt.units().fix(Schemas.SEPARATION, byTime ? Unit.MINUTE : Unit.KILOMETRE);
    receipt.doubtEach(legs.warnings());
  }

  /** Where the clients or the sites lie on the globe, as far as they do. */
  static Function<String, Optional<Place>> places(
      InstanceBuilder builder, Function<String, @Nullable Spot> spots) {
    return id ->
        Optional.ofNullable(spots.apply(id))
            .filter(spot -> builder.isGeographic())
            .map(spot -> Place.of(id, spot.east(), spot.north()));
  }
}

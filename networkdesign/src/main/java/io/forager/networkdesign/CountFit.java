package io.forager.networkdesign;

import io.forager.core.table.Table;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Road;
import io.forager.networkdesign.internal.model.TrafficCount;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How well modelled vehicles match those counted. The vehicles of all classes count, and so does a
 * link's preload. Immutable.
 */
public final class CountFit {
  /** The usual test of a count, as in the UK's Transport Analysis Guidance, unit M3.1. */
  private static final double GOOD_GEH = 5;

  private final Network network;
  private final double[] counted;
  private final double[] modelled;

  CountFit(Flows flows) {
    network = flows.network;
    counted = network.counts.stream().mapToDouble(TrafficCount::vehicles).toArray();
    modelled =
        network.counts.stream()
            .mapToDouble(
                count -> count.links().stream().mapToDouble(link -> vehicles(flows, link)).sum())
            .toArray();
  }

  /** The number of counts. */
  public int size() {
    return counted.length;
  }

  /** The root of the mean squared difference, in per cent of the mean count; NaN if that is 0. */
  public double percentRmse() {
    double squares =
        IntStream.range(0, size()).mapToDouble(at -> Math.pow(modelled[at] - counted[at], 2)).sum();
    double mean = Arrays.stream(counted).sum() / size();
    return mean == 0 ? Double.NaN : 100 * Math.sqrt(squares / size()) / mean;
  }

  /** The share of counts whose GEH is below 5. That test is meant for hourly flows. */
  public double shareWithGehBelowFive() {
    return (double) IntStream.range(0, size()).filter(at -> geh(at) < GOOD_GEH).count() / size();
  }

  /**
   * The table {@code count_fit}: each count with its modelled vehicles, their difference and its
   * GEH.
   */
  public Table table() {
    Table.Builder table =
        Table.builder(
            "count_fit",
            "link",
            "from",
            "to",
            "directions",
            "count",
            "vehicles",
            "difference",
            "geh");
    for (int at = 0; at < size(); at++) {
      List<Integer> links = network.counts.get(at).links();
      Road road = network.roads.get(links.get(0));
      table.row(
          road.id(),
          road.from(),
          road.to(),
          links.size(),
          counted[at],
          modelled[at],
          modelled[at] - counted[at],
          geh(at));
    }
    return table.build();
  }

  private double geh(int at) {
    double sum = modelled[at] + counted[at];
    return sum == 0 ? 0 : Math.abs(modelled[at] - counted[at]) * Math.sqrt(2 / sum);
  }

  private static double vehicles(Flows flows, int link) {
    return flows.network.roads.get(link).preload()
        + flows.network.fleets.stream().mapToDouble(fleet -> flows.flow(fleet.name(), link)).sum();
  }
}

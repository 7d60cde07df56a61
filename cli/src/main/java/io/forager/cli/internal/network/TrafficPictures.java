package io.forager.cli.internal.network;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.PlaceMap;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.Flows;
import io.forager.networkdesign.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Draws a network by flow and congestion. */
final class TrafficPictures {
  private static final double BUSY = 0.8;
  private static final int MOST_LABELS = 30;

  private final Map<String, Point> places = new LinkedHashMap<>();
  private final boolean geographic;
  private final boolean toScale;

  /** The gap between the two directions of a road. */
  private final double offset;

  TrafficPictures(AssignmentProblem network) {
    network
        .nodes()
        .forEach(
            node ->
                network
                    .position(node)
                    .ifPresent(at -> places.put(node, new Point(at[0], at[1], node))));
    toScale = places.size() == network.nodes().size();
    if (!toScale) {
      places.putAll(new NetworkLayout(network).places());
    }
    double extent = Math.max(spread(Point::horizontal), spread(Point::vertical));
    geographic =
        toScale
            && extent < 5
            && places.values().stream()
                .allMatch(
                    place ->
                        Math.abs(place.horizontal()) <= 180 && Math.abs(place.vertical()) <= 90)
            && places.values().stream().anyMatch(place -> Math.abs(place.vertical()) > 5);
    offset = 0.03 * extent / Math.sqrt(places.size());
  }

  /** Volume over capacity; 0 on a link that flow does not slow, whose capacity means nothing. */
  static double load(Link link, Flows flows, int index) {
    return link.time(Math.max(0, flows.flow(index))) > link.time(0)
        ? flows.volumeOverCapacity(index)
        : 0;
  }

  static Optional<Chart> gaps(Flows flows) {
    List<Double> gaps = flows.gapByIteration();
    List<Point> points =
        IntStream.range(0, gaps.size())
            .filter(round -> gaps.get(round) > 0)
            .mapToObj(round -> new Point(round + 1, gaps.get(round)))
            .toList();
    return points.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Plot("Gap by iteration", "iteration", "relative gap")
                .line("gap", points)
                .logarithmic());
  }

  Chart map(String title, AssignmentProblem network, Flows flows, double[] expansions) {
    List<Link> links = network.links();
    double most = IntStream.range(0, links.size()).mapToDouble(flows::flow).max().orElse(0);
    double widest = Math.max(3, Math.min(7, 120 / Math.sqrt(links.size())));
    Map<PlaceMap.Tone, List<PlaceMap.Link>> layers = new HashMap<>();
    for (int at = 0; at < links.size(); at++) {
      Link link = links.get(at);
      double load = load(link, flows, at);
      double width = 0.7 + widest * flows.flow(at) / Math.max(most, Double.MIN_NORMAL);
      String label =
          link.from()
              + " to "
              + link.to()
              + ": flow "
              + Story.number(flows.flow(at))
              + ", "
              + Story.percent(flows.volumeOverCapacity(at))
              + " of capacity"
              + (expansions[at] > 0 ? ", widened by " + Story.number(expansions[at]) : "");
      layers
          .computeIfAbsent(tone(flows.flow(at), load), tone -> new ArrayList<>())
          .add(line(link, 1, width, label));
      if (expansions[at] > 0) {
        layers
            .computeIfAbsent(PlaceMap.Tone.CHOSEN, tone -> new ArrayList<>())
            .add(line(link, 3, 3, label));
      }
    }
    PlaceMap map = new PlaceMap(toScale ? title : title + " (computed layout)", geographic);
    List<String> names =
        List.of("unused", "below 80% of capacity", "80% to 100%", "over capacity", "widened");
    List<PlaceMap.Tone> tones =
        List.of(
            PlaceMap.Tone.FAINT,
            PlaceMap.Tone.GOOD,
            PlaceMap.Tone.STRAINED,
            PlaceMap.Tone.BAD,
            PlaceMap.Tone.CHOSEN);
    for (int layer = 0; layer < tones.size(); layer++) {
      List<PlaceMap.Link> lines = layers.get(tones.get(layer));
      if (lines != null) {
        map.links(names.get(layer), tones.get(layer), lines);
      }
    }
    return places.size() <= MOST_LABELS
        ? map.landmarks("nodes", List.copyOf(places.values()))
        : map;
  }

  private static PlaceMap.Tone tone(double flow, double load) {
    if (flow == 0) {
      return PlaceMap.Tone.FAINT;
    }
    return load > 1
        ? PlaceMap.Tone.BAD
        : load >= BUSY ? PlaceMap.Tone.STRAINED : PlaceMap.Tone.GOOD;
  }

  /** A link drawn so many lanes to the right of the line between its nodes. */
  private PlaceMap.Link line(Link link, int lanes, double width, String label) {
    Point from = Objects.requireNonNull(places.get(link.from()));
    Point to = Objects.requireNonNull(places.get(link.to()));
    double angle = Math.atan2(to.vertical() - from.vertical(), to.horizontal() - from.horizontal());
    UnaryOperator<Point> aside =
        point ->
            new Point(
                point.horizontal() + lanes * offset * Math.sin(angle),
                point.vertical() - lanes * offset * Math.cos(angle));
    return new PlaceMap.Link(aside.apply(from), aside.apply(to), width, label);
  }

  private double spread(ToDoubleFunction<Point> axis) {
    var range = places.values().stream().mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}

package io.forager.cli.internal.network;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.PlaceMap;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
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
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a network by flow and congestion. */
final class TrafficPictures {
  private static final double BUSY = 0.8;
  private static final int MOST_LABELS = 30;

  /**
   * A change below this share of the greatest one, or below a millionth of the flow, is drawn as
   * none.
   */
  private static final double NOTABLE = 0.01;

  private static final double ROUNDING = 1e-6;
  private static final double THINNEST = 0.7;

  private final Map<String, Point> places = new LinkedHashMap<>();
  private final boolean geographic;
  private final boolean toScale;

  /** The number of nodes whose position was not given. */
  private final int unplaced;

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
    unplaced = network.nodes().size() - places.size();
    if (0 < unplaced && unplaced < places.size()) {
      places.putAll(new NetworkLayout(network).between(places));
    }
    toScale = places.size() == network.nodes().size();
    if (!toScale) {
      places.putAll(new NetworkLayout(network).places());
    }
    double extent = Math.max(spread(Point::horizontal), spread(Point::vertical));
    geographic = toScale && network.isGeographic();
    offset = 0.02 * extent / Math.sqrt(places.size());
  }

  /** Volume over capacity; 0 on a link that flow does not slow, whose capacity means nothing. */
  static double load(Link link, Flows flows, int index) {
    return link.time(Math.max(link.capacity(), Math.max(0, flows.flow(index)))) > link.time(0)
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

  /** A labelled point for each row of a table, from three of its columns. */
  static List<Point> points(Table table, String horizontal, String vertical, String label) {
    return IntStream.range(0, table.rows().size())
        .mapToObj(
            row ->
                new Point(
                    number(table, row, horizontal),
                    number(table, row, vertical),
                    String.valueOf(cell(table, row, label))))
        .toList();
  }

  /** Each count against its modelled vehicles. */
  static Chart counts(Table fit) {
    List<Point> points = points(fit, "count", "vehicles", "link");
    double most = points.stream().mapToDouble(Point::horizontal).max().orElse(0);
    return new Plot("Modelled against counted", "counted", "modelled")
        .fromZero()
        .line("equal", List.of(new Point(0, 0), new Point(most, most)))
        .points("counts", points);
  }

  /**
   * The table of differences as a map. A link that is gone is drawn if its nodes are still there.
   */
  Chart changes(String title, Table difference) {
    int rows = difference.rows().size();
    double most =
        IntStream.range(0, rows)
            .mapToDouble(row -> Math.abs(number(difference, row, "flow_change")))
            .max()
            .orElse(0);
    Map<PlaceMap.Tone, List<PlaceMap.Link>> layers = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      String from = String.valueOf(cell(difference, row, "from"));
      String to = String.valueOf(cell(difference, row, "to"));
      double change = number(difference, row, "flow_change");
      double flow = number(difference, row, "flow");
      boolean notable = Math.abs(change) > Math.max(NOTABLE * most, ROUNDING * flow);
      PlaceMap.Tone tone = change > 0 ? PlaceMap.Tone.BAD : PlaceMap.Tone.GOOD;
      String label =
          "%s to %s: flow %s, before %s"
              .formatted(
                  from,
                  to,
                  Story.number(flow),
                  Story.number(number(difference, row, "flow_before")));
      if (places.containsKey(from) && places.containsKey(to)) {
        layers
            .computeIfAbsent(notable ? tone : PlaceMap.Tone.FAINT, key -> new ArrayList<>())
            .addAll(
                beside(
                    List.of(place(from), place(to)),
                    1,
                    THINNEST + (notable ? widest(rows) * Math.abs(change) / most : 0),
                    label));
      }
    }
    return draw(
        title,
        layers,
        Map.of(
            PlaceMap.Tone.FAINT,
            "about the same",
            PlaceMap.Tone.GOOD,
            "less traffic",
            PlaceMap.Tone.BAD,
            "more traffic"));
  }

  /** Flows and congestion, with what is done to some links, by their index. */
  Chart map(String title, AssignmentProblem network, Flows flows, Map<Integer, String> works) {
    List<Link> links = network.links();
    double most = IntStream.range(0, links.size()).mapToDouble(flows::flow).max().orElse(0);

    Map<PlaceMap.Tone, List<PlaceMap.Link>> layers = new HashMap<>();
    for (int at = 0; at < links.size(); at++) {
      Link link = links.get(at);
      if (Double.isInfinite(flows.time(at)) && !works.containsKey(at)) {
        continue;
      }
      double load = load(link, flows, at);
      double width =
          THINNEST + widest(links.size()) * flows.flow(at) / Math.max(most, Double.MIN_NORMAL);
      String label =
          link.from()
              + " to "
              + link.to()
              + ": flow "
              + Story.number(flows.flow(at))
              + ", "
              + Story.percent(flows.volumeOverCapacity(at))
              + " of capacity"
              + (works.containsKey(at) ? ", " + works.get(at) : "");
      layers
          .computeIfAbsent(tone(flows.flow(at), load), tone -> new ArrayList<>())
          .addAll(stretches(network, at, 1, width, label));
      if (works.containsKey(at)) {
        layers
            .computeIfAbsent(PlaceMap.Tone.CHOSEN, tone -> new ArrayList<>())
            .addAll(stretches(network, at, 3, 3, label));
      }
    }
    return draw(
        title,
        layers,
        Map.of(
            PlaceMap.Tone.FAINT,
            "unused",
            PlaceMap.Tone.GOOD,
            "below 80% of capacity",
            PlaceMap.Tone.STRAINED,
            "80% to 100%",
            PlaceMap.Tone.BAD,
            "over capacity",
            PlaceMap.Tone.CHOSEN,
            "built"));
  }

  private static double widest(int links) {
    return Math.max(3, Math.min(7, 120 / Math.sqrt(links)));
  }

  private static @Nullable Object cell(Table table, int row, String column) {
    return table.rows().get(row).get(table.columns().indexOf(column));
  }

  private static double number(Table table, int row, String column) {
    return cell(table, row, column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private Chart draw(
      String title,
      Map<PlaceMap.Tone, List<PlaceMap.Link>> layers,
      Map<PlaceMap.Tone, String> legend) {
    String guess = toScale ? Words.count(unplaced, "node") + " placed by guess" : "computed layout";
    PlaceMap map = new PlaceMap(unplaced == 0 ? title : title + " (" + guess + ")", geographic);
    if (!toScale) {
      map.notToScale();
    }
    new TreeMap<>(layers)
        .forEach((tone, lines) -> map.links(legend.getOrDefault(tone, ""), tone, lines));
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

  /** A link along its geometry, if it has one. */
  private List<PlaceMap.Link> stretches(
      AssignmentProblem network, int link, int lanes, double width, String label) {
    List<Point> points =
        network
            .line(link)
            .filter(line -> toScale)
            .map(line -> Stream.of(line).map(at -> new Point(at[0], at[1])).toList())
            .orElseGet(
                () -> List.of(place(network.link(link).from()), place(network.link(link).to())));
    return beside(points, lanes, width, label);
  }

  private Point place(String node) {
    return Objects.requireNonNull(places.get(node));
  }

  /** Stretches that join up, so many lanes to the right of a line. */
  private List<PlaceMap.Link> beside(List<Point> line, int lanes, double width, String label) {
    List<Point> aside = new ArrayList<>();
    for (int at = 0; at < line.size(); at++) {
      Point before = line.get(Math.max(0, at - 1));
      Point after = line.get(Math.min(line.size() - 1, at + 1));
      double angle =
          Math.atan2(
              after.vertical() - before.vertical(), after.horizontal() - before.horizontal());
      aside.add(
          new Point(
              line.get(at).horizontal() + lanes * offset * Math.sin(angle),
              line.get(at).vertical() - lanes * offset * Math.cos(angle)));
    }
    return IntStream.range(1, aside.size())
        .mapToObj(at -> new PlaceMap.Link(aside.get(at - 1), aside.get(at), width, label))
        .toList();
  }

  private double spread(ToDoubleFunction<Point> axis) {
    var range = places.values().stream().mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}

package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.NamedRow;
import io.forager.cli.internal.report.Story;
import io.forager.cli.internal.report.Timeline;
import io.forager.core.table.Table;
import io.forager.routing.RoutingProblem;
import io.forager.routing.Schedule;
import io.forager.routing.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The picture of what each truck does when. */
final class TruckTimeline {

  private TruckTimeline() {}

  /** A bar for each trip, on which its waits and stops are drawn. */
  static Timeline of(RoutingProblem problem, Schedule plan, Table trips) {
    List<String> lanes =
        problem.trucks().stream().filter(truck -> !plan.stops(truck).isEmpty()).toList();
    List<Timeline.Span> driving =
        NamedRow.of(trips).stream()
            .filter(trip -> lanes.contains(trip.text("vehicle")))
            .map(
                trip ->
                    new Timeline.Span(
                        lanes.indexOf(trip.text("vehicle")),
                        trip.number("departure"),
                        trip.number("return"),
                        "trip " + trip.text("trip")))
            .toList();
    List<Timeline.Span> waiting = new ArrayList<>();
    List<Timeline.Span> delivering = new ArrayList<>();
    List<Timeline.Span> loading = new ArrayList<>();
    Set<String> sources = Set.copyOf(problem.sources());
    for (Stop stop : problem.workOut(plan).stops()) {
      int lane = lanes.indexOf(stop.truck());
      if (stop.time() - stop.arrival() > Math.ulp((float) stop.time())) {
        waiting.add(new Timeline.Span(lane, stop.arrival(), stop.time(), "at " + stop.site()));
      }
      if (sources.contains(stop.site())) {
        loading.add(new Timeline.Span(lane, stop.time(), stop.departure(), stop.site()));
      } else if (!stop.site().equals(problem.depot())) {
        String label =
            Story.amount(stop.quantity(), Story.unit(problem.reading(), "amount"))
                + " to "
                + stop.site();
        delivering.add(new Timeline.Span(lane, stop.time(), stop.departure(), label));
      }
    }
    return new Timeline("What each truck does", "Time", lanes)
        .spans("Driving", driving)
        .spans("Delivering", delivering)
        .spans("Loading", loading)
        .spans("Waiting", waiting);
  }
}

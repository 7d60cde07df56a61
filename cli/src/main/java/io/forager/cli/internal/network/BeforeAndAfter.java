package io.forager.cli.internal.network;

import java.util.stream.Collectors;
import java.util.Map;

import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.SolveOptions;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.AssignmentSolvers;
import io.forager.networkdesign.Design;
import io.forager.networkdesign.DesignFiles;
import io.forager.networkdesign.DesignProblem;
import io.forager.networkdesign.Flows;
import io.forager.networkdesign.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A design with the traffic without it and with it, as a planner reads them. */
record BeforeAndAfter(DesignProblem problem, Design design, Flows before, Flows after) {
  static BeforeAndAfter of(DesignProblem problem, Design design) {
    Flows before = AssignmentSolvers.standard().solve(problem.network()).solution();
    return new BeforeAndAfter(
        problem,
        design,
        before,
        AssignmentSolvers.standard()
            .solve(problem.network(design), before, SolveOptions.defaults())
            .solution());
  }

  Story story(double theta) {
    List<String> names =
        widened().mapToObj(link -> problem.network().link(link).toString()).toList();
    double saved = before.totalCost() - after.totalCost();
    double spending = problem.spending(design);
    String headline =
        names.isEmpty()
            ? "Widen no link."
            : "Widen "
                + Words.count(names.size(), "link")
                + " ("
                + Words.list(names)
                + ") for "
                + Story.number(spending)
                + ", which "
                + (saved < 0 ? "raises" : "cuts")
                + " travel cost by "
                + Story.percent(Math.abs(saved) / Math.max(Double.MIN_NORMAL, before.totalCost()))
                + ".";
    return new Story(headline)
        .figure("Objective", after.totalCost() + theta * spending)
        .figure("Travel cost before", before.totalCost())
        .figure("Travel cost after", after.totalCost())
        .figure("Travel cost saved", saved)
        .figure("Money spent", spending);
  }

  List<Table> tables() {
    Table.Builder table =
        Table.builder(
            "widened", "link", "from", "to", "capacity", "expansion", "time_before", "time_after");
    widened()
        .forEach(
            at -> {
              Link link = problem.network().link(at);
              table.row(
                  link.id(),
                  link.from(),
                  link.to(),
                  link.capacity(),
                  design.expansion(at),
                  before.time(at),
                  after.time(at));
            });
    return Stream.concat(
            Stream.of(table.build()), DesignFiles.tables(problem, design, before, after).stream())
        .toList();
  }

  List<Chart> charts() {
    AssignmentProblem today = problem.network();
    TrafficPictures pictures = new TrafficPictures(today);
    List<Chart> charts =
        new ArrayList<>(
            List.of(
                pictures.map("Before", today, before, Map.of()),
                pictures.map(
                    "After, with the widened links",
                    problem.network(design),
                    after, widened().boxed().collect(Collectors.toMap(link -> link, link -> "widened by " + Story.number(design.expansion(link)))))));
    List<String> names = widened().mapToObj(link -> today.link(link).toString()).toList();
    if (!names.isEmpty()) {
      charts.add(
          new Bars("Capacity of the widened links", "link", "capacity and flow", names)
              .stacked(
                  "today", widened().mapToDouble(link -> today.link(link).capacity()).toArray())
              .stacked("added", widened().mapToDouble(design::expansion).toArray())
              .beside("flow after", widened().mapToDouble(after::flow).toArray()));
    }
    return charts;
  }

  private IntStream widened() {
    return IntStream.range(0, design.expansions().length)
        .filter(link -> design.expansion(link) > 0);
  }
}

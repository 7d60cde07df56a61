package io.forager.cli.internal.network;

import io.forager.cli.internal.frame.Tables;
import io.forager.cli.internal.report.Bars;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Plot;
import io.forager.cli.internal.report.Point;
import io.forager.cli.internal.report.Story;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.networkdesign.Appraisal;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.Design;
import io.forager.networkdesign.DesignFiles;
import io.forager.networkdesign.DesignProblem;
import io.forager.networkdesign.Flows;
import io.forager.networkdesign.Link;
import io.forager.networkdesign.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A design with the traffic without it and with it, as a planner reads them. */
record BeforeAndAfter(DesignProblem problem, Design design, Appraisal appraisal) {
  Story story(double objective, double theta) {
    double spending = problem.spending(design);
    double after = appraisal.after().map(Flows::totalCost).orElse(objective - theta * spending);
    Optional<Double> before = appraisal.before().map(Flows::totalCost);
    List<String> names = ofProjects() ? design.projects() : widenedNames();
    String verb = ofProjects() ? "Build " : "Widen ";
    String noun = ofProjects() ? "project" : "link";
    String headline =
        names.isEmpty()
            ? verb + "no " + noun + "."
            : "%s%s (%s) for %s%s."
                .formatted(
                    verb,
                    Words.count(names.size(), noun),
                    Words.list(names),
                    Story.amount(spending, money()),
                    before.map(cost -> effect(cost, after)).orElse(""));
    Story story =
        new Story(headline)
            .objective("Objective", objective, travel())
            .columnsIn(travel(), "worth_alone", "worth_in_plan", "travel_cost")
            .columnsIn(money(), "budget", "selected.cost", "worth.cost")
            .columnsIn(unit("time"), "links.cost", "cost_before", "time_before", "time_after");
    before.ifPresent(cost -> story.figure("Travel cost before", cost, travel()));
    story.figure("Travel cost after", after, travel());
    before.ifPresent(
        cost -> story.figure("Travel cost saved", names.isEmpty() ? 0 : cost - after, travel()));
    return story.figure("Money spent", spending, money());
  }

  /** The decisions come first, since the summary shows that table. */
  List<Table> tables() {
    List<Table> tables = new ArrayList<>(DesignFiles.tables(appraisal));
    if (!ofProjects()) {
      tables.add(0, widenedTable());
    }
    tables.sort(Comparator.comparing(table -> table.name().equals("links")));
    return tables;
  }

  List<Chart> charts() {
    AssignmentProblem built = problem.network(design);
    TrafficPictures pictures = new TrafficPictures(built);
    Map<Integer, String> works = new HashMap<>();
    appraisal.projectByLink().forEach((link, project) -> works.put(link, "project " + project));
    widened()
        .forEach(link -> works.put(link, "widened by " + Story.number(design.expansion(link))));
    List<Chart> charts = new ArrayList<>();
    appraisal
        .before()
        .ifPresent(flows -> charts.add(pictures.map("Before", problem.network(), flows, Map.of())));
    appraisal
        .after()
        .ifPresent(
            flows ->
                charts.add(
                    pictures.map(
                        ofProjects() ? "After, with the projects" : "After, with the widened links",
                        built,
                        flows,
                        works)));
    if (ofProjects()) {
      charts.addAll(List.of(worthChart(), curveChart()));
    } else if (!works.isEmpty()) {
      charts.add(capacityChart());
    }
    return charts;
  }

  private static String effect(double before, double after) {
    return ", which %s travel cost by %s"
        .formatted(
            after > before ? "raises" : "cuts",
            Story.percent(Math.abs(before - after) / Math.max(Double.MIN_NORMAL, before)));
  }

  private Table widenedTable() {
    Table.Builder table =
        Table.builder(
            "widened", "link", "from", "to", "capacity", "expansion", "time_before", "time_after");
    for (int at : widened().toArray()) {
      Link link = problem.network().link(at);
      table.row(
          link.id(),
          link.from(),
          link.to(),
          link.capacity(),
          design.expansion(at),
          appraisal.before().map(flows -> flows.time(at)).orElse(null),
          appraisal.after().map(flows -> flows.time(at)).orElse(null));
    }
    return table.build();
  }

  private Chart capacityChart() {
    Bars bars =
        new Bars("Capacity of the widened links", "link", "capacity and flow", widenedNames())
            .stacked(
                "today",
                widened().mapToDouble(link -> problem.network().link(link).capacity()).toArray())
            .stacked("added", widened().mapToDouble(design::expansion).toArray());
    appraisal
        .after()
        .ifPresent(
            flows -> bars.beside("flow after", widened().mapToDouble(flows::flow).toArray()));
    return bars;
  }

  private Chart worthChart() {
    List<String> names =
        problem.projects().stream().map(Project::name).filter(this::hasFiniteWorth).toList();
    List<String> labels =
        names.stream()
            .map(name -> design.projects().contains(name) ? name + " (built)" : name)
            .toList();
    return new Bars(
            "Worth of each project", "project", Story.titled("travel cost saved", travel()), labels)
        .beside(
            "alone",
            names.stream().mapToDouble(name -> appraisal.worthAlone(name).orElseThrow()).toArray())
        .beside(
            "in the plan",
            names.stream()
                .mapToDouble(name -> appraisal.worthInPlan(name).orElseThrow())
                .toArray());
  }

  private boolean hasFiniteWorth(String project) {
    return Double.isFinite(
        appraisal.worthAlone(project).orElse(Double.NaN)
            + appraisal.worthInPlan(project).orElse(Double.NaN));
  }

  private Chart curveChart() {
    Table curve = Tables.named(tables(), "budget_curve");
    Plot plot =
        new Plot(
                "Travel cost against budget",
                Story.titled("budget", money()),
                Story.titled("travel cost", travel()))
            .fromZero()
            .steps(
                "best plan found",
                TrafficPictures.points(curve, "budget", "travel_cost", "projects"));
    appraisal
        .after()
        .ifPresent(
            flows ->
                plot.points(
                    "this plan", List.of(new Point(problem.spending(design), flows.totalCost()))));
    return plot;
  }

  private String money() {
    return unit("investment");
  }

  private String travel() {
    return TravelCost.unit(problem.network());
  }

  private String unit(String quantity) {
    return Story.unit(problem.network().reading(), quantity);
  }

  private boolean ofProjects() {
    return !problem.projects().isEmpty();
  }

  private List<String> widenedNames() {
    return widened().mapToObj(link -> problem.network().link(link).toString()).toList();
  }

  private IntStream widened() {
    return IntStream.range(0, design.expansions().length)
        .filter(link -> design.expansion(link) > 0);
  }
}

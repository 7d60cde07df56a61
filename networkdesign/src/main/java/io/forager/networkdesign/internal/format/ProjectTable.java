package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.FREE_TIME;
import static io.forager.networkdesign.internal.format.LinkSchema.FROM;
import static io.forager.networkdesign.internal.format.LinkSchema.TO;
import static io.forager.networkdesign.internal.format.ProjectSchema.CHANGED_LINK;
import static io.forager.networkdesign.internal.format.ProjectSchema.GROUP;
import static io.forager.networkdesign.internal.format.ProjectSchema.MUST_BUILD;
import static io.forager.networkdesign.internal.format.ProjectSchema.PROJECT;
import static io.forager.networkdesign.internal.format.ProjectSchema.PROJECTS;
import static io.forager.networkdesign.internal.format.ProjectSchema.PROJECT_COST;
import static io.forager.networkdesign.internal.format.ProjectSchema.REQUIRES;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.unit.Quantity;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.Road;
import io.forager.networkdesign.internal.project.ProjectTerms;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads projects: rows that add links or change them, with each project's cost and rules. */
final class ProjectTable {
  private final Sheet sheet;
  private final NetworkDraft draft;
  private final LinkRows rows;
  private final Map<String, ProjectTerms> projects = new LinkedHashMap<>();
  private final Map<String, Double> costs = new HashMap<>();
  private final Map<Integer, Set<String>> changers = new TreeMap<>();
  private final Set<String> names;

  ProjectTable(RawTable table, NetworkDraft draft) {
    this.draft = draft;
    sheet = table.read(PROJECTS).requireRows();
    names = sheet.distinct(PROJECT);
    // Units in these headers are converted to those of the network, and never the other way.
    if (sheet.statedUnit(FREE_TIME).isPresent()) {
      StatedUnits.admitMinutes(sheet.receipt());
    }
    StatedUnits.settleTime(sheet.receipt());
    draft
        .conventions()
        .length()
        .ifPresent(unit -> sheet.receipt().units().fix(Quantity.LENGTH, unit));
    rows = new LinkRows(sheet, draft.conventions(), draft.conventions().isPerLane(), draft.uses);
  }

  List<ProjectTerms> read() {
    sheet.forEach(row -> readRow(rows.cells(row)));
    List<String> free =
        projects.keySet().stream().filter(name -> !costs.containsKey(name)).toList();
    if (!free.isEmpty()) {
      throw new InputException(
          sheet.name()
              + ": project "
              + Words.list(free)
              + " has no cost; give it in one of its rows");
    }
    changers.values().stream()
        .filter(sharing -> sharing.size() > 1)
        .distinct()
        .forEach(
            sharing ->
                sheet
                    .receipt()
                    .assumed(
                        sheet.name(),
                        "",
                        "projects %s change the same link, so they exclude each other unless one requires the other"
                            .formatted(Words.list(sharing))));
    return projects.values().stream()
        .map(project -> project.costing(costs.getOrDefault(project.name(), 0.0)))
        .toList();
  }

  private void readRow(Cells cells) {
    Row row = cells.row();
    String name = row.text(PROJECT);
    readCost(cells, name);
    List<String> requires = list(cells.text(REQUIRES), names);
    requires.stream()
        .filter(needed -> !names.contains(needed))
        .forEach(
            needed -> row.fault(REQUIRES, "names no project; " + Words.suggest(needed, names)));
    ProjectTerms project =
        projects
            .getOrDefault(name, ProjectTerms.of(name, 0))
            .ruled(cells.flag(MUST_BUILD, false), requires, list(cells.text(GROUP), Set.of()));
    if (cells.has(CHANGED_LINK)) {
      project = withChanges(project, cells);
    } else if (cells.has(FROM)
        || cells.has(TO)
        || !rows.figures(cells, LinkRows.Way.FORWARDS, LinkFigures.USUAL_CURVE).isEmpty()) {
      project = withNewRoad(project, cells);
    }
    projects.put(name, project);
  }

  private ProjectTerms withNewRoad(ProjectTerms project, Cells cells) {
    ProjectTerms longer = project;
    for (Road road : rows.roads(cells, "")) {
      longer = longer.adding(road);
      draft.offer(road);
    }
    LinkTable.readLine(
        cells, longer.added().subList(project.added().size(), longer.added().size()), draft);
    return longer;
  }

  private void readCost(Cells cells, String name) {
    if (!cells.has(PROJECT_COST)) {
      return;
    }
    double cost = cells.nonNegative(PROJECT_COST);
    Double earlier = costs.putIfAbsent(name, cost);
    if (earlier != null && earlier != cost) {
      cells
          .row()
          .fault(
              PROJECT_COST,
              "is a second cost of project %s; give the whole cost once, and leave its other rows empty"
                  .formatted(Words.quote(name)));
    } else if (earlier != null) {
      cells
          .row()
          .doubt(
              PROJECT_COST,
              "a cost that is repeated in the rows of a project counts once",
              "leave all but one empty");
    }
  }

  private ProjectTerms withChanges(ProjectTerms project, Cells cells) {
    ProjectTerms changed = project;
    List<Integer> directions = draft.links.directionsOf(cells.text(CHANGED_LINK));
    boolean found = false;
    for (int link : directions) {
      Road today = draft.links.get(link);
      // Ends pick one direction of a two-way road.
      if ((!cells.has(FROM) || cells.text(FROM).equals(today.from()))
          && (!cells.has(TO) || cells.text(TO).equals(today.to()))) {
        found = true;
        UnaryOperator<Road> works =
            works(
                cells,
                link == directions.get(0) ? LinkRows.Way.FORWARDS : LinkRows.Way.BACKWARDS,
                today);
        changed = changed.changing(today.id(), works);
        changers.computeIfAbsent(link, key -> new LinkedHashSet<>()).add(project.name());
      }
    }
    if (!found) {
      cells
          .row()
          .fault(
              CHANGED_LINK,
              "is %s, and has other ends than this row; correct them, or leave them empty"
                  .formatted(draft.links.describe(directions.get(0))));
    }
    if (!rows.ways(cells).isEmpty() && rows.ways(cells).size() != directions.size()) {
      cells
          .row()
          .fault(
              "a change cannot make a road one-way or two-way; add a link, or close one with the"
                  + " time inf");
    }
    return changed;
  }

  private UnaryOperator<Road> works(Cells cells, LinkRows.Way way, Road today) {
    LinkFigures figures = rows.figures(cells, way, today.delay());
    if (figures.isEmpty()) {
      cells
          .row()
          .fault(
              "the row changes nothing on link "
                  + today.id()
                  + "; give its new capacity, time or toll");
    }
    double hour = rows.hour();
    boolean keepsSpeed = draft.conventions().isTimedBySpeed();
    UnaryOperator<Road> works = road -> figures.changing(road, hour, keepsSpeed);
    if (!cells.row().isSound()) {
      return works;
    }
    // Unsound figures should show here, where the row is known.
    Road changed = works.apply(today);
    draft.offer(changed);
    if (changed.isClosed() && today.isClosed()) {
      cells
          .row()
          .fault("link " + today.id() + " is closed, and stays so; give its time and capacity");
    }
    return works;
  }

  /** Names with semicolons or commas between them, unless the whole cell is a name. */
  private static List<String> list(String cell, Set<String> whole) {
    Stream<String> parts = Pattern.compile(cell.contains(";") ? ";" : ",").splitAsStream(cell);
    return (whole.contains(cell) ? Stream.of(cell) : parts)
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }
}

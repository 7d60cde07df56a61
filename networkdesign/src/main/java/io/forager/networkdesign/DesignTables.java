package io.forager.networkdesign;

import io.forager.core.table.Table;
import io.forager.networkdesign.internal.model.NetworkMap;
import io.forager.networkdesign.internal.project.ProjectSpace;
import io.forager.networkdesign.internal.project.ProjectWorth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Lays an appraisal out as the tables that {@link DesignFiles} offers. A figure that is absent is
 * null.
 */
final class DesignTables {
  private DesignTables() {}

  static List<Table> of(Appraisal appraisal) {
    if (appraisal.problem.funding.isEmpty()) {
      return List.of(links(appraisal));
    }
    return List.of(links(appraisal), selected(appraisal), worth(appraisal), curve(appraisal));
  }

  private static Table links(Appraisal appraisal) {
    boolean ofProjects = appraisal.problem.funding.isPresent();
    Table.Builder table =
        Table.builder(
            "links",
            "from",
            "to",
            ofProjects ? "project" : "expansion",
            "flow",
            "cost",
            "volume_over_capacity",
            "flow_before",
            "cost_before",
            "link");
    AssignmentProblem built = appraisal.problem.network(appraisal.design);
    List<Link> links = built.links();
    Map<Integer, String> works = appraisal.projectByLink();
    for (int index = 0; index < links.size(); index++) {
      int link = index;
      boolean isNew = link >= appraisal.problem.space.network.links();
      Optional<Flows> after = appraisal.after();
      Optional<Flows> before = appraisal.before().filter(flows -> !isNew);
      // A link that is not built is no part of the result.
      if (!isNew || works.containsKey(link)) {
        table.row(
            links.get(link).from(),
            links.get(link).to(),
            ofProjects ? works.get(link) : (Object) appraisal.design.expansion(link),
            after.map(flows -> flows.flow(link)).orElse(null),
            after.map(flows -> flows.cost(link)).orElse(null),
            after.map(flows -> flows.volumeOverCapacity(link)).orElse(null),
            isNew ? Double.valueOf(0) : before.map(flows -> flows.flow(link)).orElse(null),
            before.map(flows -> flows.cost(link)).orElse(null),
            links.get(link).id());
      }
    }
    return new NetworkMap(built.network).locate(table.build());
  }

  private static Table selected(Appraisal appraisal) {
    Table.Builder table =
        Table.builder("selected", "project", "cost", "worth_alone", "worth_in_plan");
    for (Project project : appraisal.problem.projects()) {
      String name = project.name();
      if (appraisal.design.projects().contains(name)) {
        table.row(
            name,
            project.cost(),
            cell(appraisal.worthAlone(name)),
            cell(appraisal.worthInPlan(name)));
      }
    }
    return table.build();
  }

  private static Table worth(Appraisal appraisal) {
    Table.Builder table =
        Table.builder("worth", "project", "cost", "selected", "worth_alone", "worth_in_plan");
    for (Project project : appraisal.problem.projects()) {
      String name = project.name();
      table.row(
          name,
          project.cost(),
          appraisal.design.projects().contains(name),
          cell(appraisal.worthAlone(name)),
          cell(appraisal.worthInPlan(name)));
    }
    return table.build();
  }

  private static Table curve(Appraisal appraisal) {
    ProjectSpace space = appraisal.problem.funding.orElseThrow().space();
    Table.Builder table = Table.builder("budget_curve", "budget", "travel_cost", "projects");
    for (ProjectWorth.Step step : appraisal.worth.map(found -> found.curve).orElse(List.of())) {
      table.row(step.spending(), step.travelCost(), String.join("; ", space.namesOf(step.plan())));
    }
    return table.build();
  }

  private static @Nullable Double cell(OptionalDouble figure) {
    return figure.isPresent() ? figure.getAsDouble() : null;
  }
}

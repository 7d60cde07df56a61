package io.forager.networkdesign.internal.project;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.design.DesignAudit;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Reachability;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Prices and checks a plan from the projects' terms and a fresh equilibrium, apart from any search.
 */
public final class ProjectAudit {
  private ProjectAudit() {}

  /** The verdict on a plan. Doubts about the equilibrium go to a listener. */
  public static Verdict check(Funding funding, BitSet plan, Consumer<String> doubts) {
    ProjectSpace space = funding.space();
    List<ProjectTerms> built = plan.stream().mapToObj(space.terms::get).toList();
    List<String> violations = new ArrayList<>();
    for (ProjectTerms project : space.terms) {
      boolean isBuilt = plan.get(space.names.indexOf(project.name()));
      if (project.mustBuild() && !isBuilt) {
        violations.add("project " + project.name() + " must be built");
      }
      project.requires().stream()
          .filter(needed -> isBuilt && !plan.get(space.names.indexOf(needed)))
          .forEach(needed -> violations.add("project " + project.name() + " requires " + needed));
    }
    for (int first = 0; first < built.size(); first++) {
      for (ProjectTerms second : built.subList(first + 1, built.size())) {
        clash(space, built.get(first), second).ifPresent(violations::add);
      }
    }
    BigDecimal spending =
        built.stream()
            .map(project -> BigDecimal.valueOf(project.cost()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (Double.isFinite(funding.budget())
        && spending.compareTo(BigDecimal.valueOf(funding.budget())) > 0) {
      violations.add(
          "the design costs %s, over the budget of %s"
              .formatted(
                  Words.number(spending.doubleValue(), 15), Words.number(funding.budget(), 15)));
    }
    Network network = space.networkOf(plan);
    Optional<String> stranded = new Reachability(network).fault();
    stranded.ifPresent(violations::add);
    double travel =
        stranded.isPresent() ? Double.POSITIVE_INFINITY : DesignAudit.travelCost(network, doubts);
    return Verdict.of(travel + funding.theta() * spending.doubleValue(), 0, violations);
  }

  private static Optional<String> clash(
      ProjectSpace space, ProjectTerms first, ProjectTerms second) {
    String both = "projects " + first.name() + " and " + second.name();
    Optional<String> group = first.groups().stream().filter(second.groups()::contains).findFirst();
    if (group.isPresent() || buildsOn(space, first, second) || buildsOn(space, second, first)) {
      return group.map(
          name -> both + " are in the group " + name + ", of which at most one may be built");
    }
    Set<Integer> links =
        first.changes().stream()
            .map(change -> space.network.link(change.link()))
            .collect(Collectors.toSet());
    return second.changes().stream()
        .map(change -> space.network.link(change.link()))
        .filter(links::contains)
        .findFirst()
        .map(link -> both + " both change " + space.network.describe(link));
  }

  private static boolean buildsOn(ProjectSpace space, ProjectTerms later, ProjectTerms earlier) {
    List<String> needed = new ArrayList<>(later.requires());
    for (int at = 0; at < needed.size(); at++) {
      space.terms.get(space.names.indexOf(needed.get(at))).requires().stream()
          .filter(name -> !needed.contains(name))
          .forEach(needed::add);
    }
    return needed.contains(earlier.name());
  }
}

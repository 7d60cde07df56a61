package io.forager.networkdesign.internal.project;

import io.forager.core.internal.check.Require;
import io.forager.networkdesign.internal.model.Road;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A project as it was given.
 *
 * @param added the links that it builds
 * @param requires the projects without which it cannot be built
 * @param groups of each group at most one project is built
 */
public record ProjectTerms(
    String name,
    double cost,
    List<Road> added,
    List<Change> changes,
    boolean mustBuild,
    List<String> requires,
    List<String> groups) {
  /** What a project makes of a link that is there. */
  public record Change(String link, UnaryOperator<Road> works) {}

  /** Checks the cost, and copies the lists. */
  public ProjectTerms {
    Require.nonNegative("the cost of project " + name, cost);
    added = List.copyOf(added);
    changes = List.copyOf(changes);
    requires = List.copyOf(requires);
    groups = List.copyOf(groups);
  }

  /** A project that does nothing yet. */
  public static ProjectTerms of(String name, double cost) {
    return new ProjectTerms(name, cost, List.of(), List.of(), false, List.of(), List.of());
  }

  /** The same project at another cost. */
  public ProjectTerms costing(double newCost) {
    return new ProjectTerms(name, newCost, added, changes, mustBuild, requires, groups);
  }

  /** With a further link. One without an id is called after the project, as in "bypass/2". */
  public ProjectTerms adding(Road road) {
    Road named = road.id().isEmpty() ? road.named(name + "/" + (added.size() + 1)) : road;
    return new ProjectTerms(
        name, cost, joined(added, List.of(named)), changes, mustBuild, requires, groups);
  }

  /** With a further change. */
  public ProjectTerms changing(String link, UnaryOperator<Road> works) {
    return new ProjectTerms(
        name,
        cost,
        added,
        joined(changes, List.of(new Change(link, works))),
        mustBuild,
        requires,
        groups);
  }

  /** With further rules. */
  public ProjectTerms ruled(boolean must, List<String> needs, List<String> inGroups) {
    return new ProjectTerms(
        name,
        cost,
        added,
        changes,
        mustBuild || must,
        joined(requires, needs),
        joined(groups, inGroups));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

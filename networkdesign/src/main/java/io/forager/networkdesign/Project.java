package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.project.ProjectTerms;
import java.util.List;

/**
 * Works that are built whole or not at all: new links, and changes to links that are there. Two
 * projects that change the same link exclude each other, unless one requires the other. Immutable.
 *
 * <pre>{@code
 * Project.named("bypass", 40).adding(Link.bpr("west", "east", 6, 3600)).requiring("bridge")
 * }</pre>
 */
public final class Project {
  final ProjectTerms terms;

  Project(ProjectTerms terms) {
    this.terms = terms;
  }

  /** A project that costs so much, and does nothing yet. */
  public static Project named(String name, double cost) {
    return new Project(ProjectTerms.of(name, cost));
  }

  /**
   * This project with a new link, whose nodes may be new. Without an id it is "NAME/1" and so on.
   */
  public Project adding(Link link) {
    return new Project(terms.adding(link.road));
  }

  /**
   * This project with a named link replaced by one between the same nodes, perhaps a closed one.
   */
  public Project changing(String link, Link replacement) {
    return new Project(
        terms.changing(
            link,
            today -> {
              if (!today.from().equals(replacement.from())
                  || !today.to().equals(replacement.to())) {
                throw new InputException(
                    "project %s replaces link %s by %s; give a link from %s to %s"
                        .formatted(
                            Words.quote(name()), link, replacement, today.from(), today.to()));
              }
              return replacement.road.named(today.id()).withUses(today.uses());
            }));
  }

  /** This project as a part of every plan. */
  public Project mustBuild() {
    return new Project(terms.ruled(true, List.of(), List.of()));
  }

  /** This project, to be built only together with these. */
  public Project requiring(String... projects) {
    return new Project(terms.ruled(false, List.of(projects), List.of()));
  }

  /** This project in a group of which at most one is built. It may be in several. */
  public Project inGroup(String group) {
    return new Project(terms.ruled(false, List.of(), List.of(group)));
  }

  /** Its name. */
  public String name() {
    return terms.name();
  }

  /** What it costs. */
  public double cost() {
    return terms.cost();
  }

  @Override
  public String toString() {
    return name();
  }
}

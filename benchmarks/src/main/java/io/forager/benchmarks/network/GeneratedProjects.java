package io.forager.benchmarks.network;

import io.forager.core.internal.random.SplitMix;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.AssignmentSolvers;
import io.forager.networkdesign.Flows;
import io.forager.networkdesign.Link;
import io.forager.networkdesign.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Seeded projects where a planner would look for them: on the links that lose most time. Each is a
 * wider link, or a new one that skips the junction at its end.
 */
final class GeneratedProjects {
  /** Projects are drawn from so many times their number of links. */
  private static final int POOL = 3;

  private static final double SHARE_OF_BYPASSES = 0.4;

  /** A new road is shorter than the two links that it skips, and dearer for its capacity. */
  private static final double SHORTCUT = 0.8;

  private static final double NEW_ROAD_PRICE = 1.5;

  private GeneratedProjects() {}

  static List<Project> of(AssignmentProblem today, int count, long seed) {
    Flows flows = AssignmentSolvers.standard().solve(today).solution();
    Map<String, Map<String, Double>> turns = flows.turningVolumes();
    List<Link> jammed =
        new ArrayList<>(
            IntStream.range(0, today.links().size())
                .boxed()
                .sorted(
                    Comparator.comparingDouble(
                        link -> flows.flow(link) * (today.link(link).time(0) - flows.time(link))))
                .limit((long) POOL * count)
                .map(today::link)
                .toList());
    RandomGenerator random = new SplitMix(seed);
    List<Project> projects = new ArrayList<>();
    while (projects.size() < count) {
      Link link = jammed.remove(random.nextInt(jammed.size()));
      Optional<Link> next =
          turns.getOrDefault(link.id(), Map.of()).entrySet().stream()
              .max(Map.Entry.comparingByValue())
              .map(turn -> today.link(today.linkIndex(turn.getKey())));
      double capacity = link.capacity() * random.nextDouble(0.3, 1);
      double price = capacity * random.nextDouble(0.6, 1.4);
      projects.add(
          next.isPresent() && random.nextDouble() < SHARE_OF_BYPASSES
              ? bypass(link, next.get(), capacity, price)
              : widening(link, capacity, price));
    }
    return projects;
  }

  private static Project widening(Link link, double added, double pricePerLength) {
    Link wider = Link.bpr(link.from(), link.to(), link.time(0), link.capacity() + added);
    return Project.named("widen " + link.id(), Math.rint(pricePerLength * link.length()))
        .changing(link.id(), wider.withLength(link.length()).withToll(link.toll()));
  }

  private static Project bypass(Link link, Link next, double capacity, double pricePerLength) {
    double length = SHORTCUT * (link.length() + next.length());
    return Project.named("bypass " + link.id(), Math.rint(NEW_ROAD_PRICE * pricePerLength * length))
        .adding(
            Link.bpr(link.from(), next.to(), SHORTCUT * (link.time(0) + next.time(0)), capacity)
                .withLength(length));
  }
}

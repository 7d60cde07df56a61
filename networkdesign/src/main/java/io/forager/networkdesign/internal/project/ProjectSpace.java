package io.forager.networkdesign.internal.project;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The projects on offer for a network. Nothing in it changes once it is built. */
public final class ProjectSpace {
  public final List<ProjectTerms> terms;
  public final Ids names = new Ids("project");

  /** Today's network, followed by every link that a project would add, closed. */
  public final Network network;

  final ProjectRules rules;
  final List<Site> sites = new ArrayList<>();
  final double[] costs;

  /** Whether some project shuts a class out of a link, so that a plan may leave trips no route. */
  final boolean mayCutOff;

  /** Whether total cost is convex in the flows under every plan. */
  final boolean isConvex;

  /** Checks projects against a network and against each other. */
  public ProjectSpace(Network today, List<ProjectTerms> offered) {
    terms = List.copyOf(offered);
    terms.forEach(project -> names.add(project.name()));
    costs = terms.stream().mapToDouble(ProjectTerms::cost).toArray();
    network =
        today.extended(
            terms.stream().flatMap(project -> project.added().stream()).map(Road::closed).toList());
    Map<Integer, BitSet> changers = new TreeMap<>();
    for (int project = 0; project < size(); project++) {
      for (ProjectTerms.Change change : terms.get(project).changes()) {
        changers
            .computeIfAbsent(changedLink(today, project, change), link -> new BitSet())
            .set(project);
      }
      for (Road road : terms.get(project).added()) {
        int link = network.link(road.id());
        sites.add(
            new Site(link, network.roads.get(link), List.of(new Site.Version(project, road))));
      }
    }
    rules = new ProjectRules(terms, names, changers.values());
    changers.forEach((link, projects) -> sites.add(changedSite(link, projects)));
    requireNoDeadEnds(today);
    mayCutOff =
        sites.stream()
            .anyMatch(
                site ->
                    site.versions().stream().anyMatch(version -> shutsOut(site, version.road())));
    isConvex =
        today.isConvex()
            && sites.stream()
                .flatMap(site -> site.versions().stream())
                .noneMatch(version -> version.road().isCustom());
  }

  /** The number of projects. */
  public int size() {
    return terms.size();
  }

  /** The plan of these projects. */
  public BitSet plan(Collection<String> projects) {
    BitSet plan = new BitSet();
    projects.forEach(name -> plan.set(names.indexOf(name)));
    return plan;
  }

  /** The projects of a plan, in input order. */
  public List<String> namesOf(BitSet plan) {
    return plan.stream().mapToObj(names::get).toList();
  }

  /** The money that a plan costs. */
  public double spending(BitSet plan) {
    double sum = 0;
    for (int project = plan.nextSetBit(0); project >= 0; project = plan.nextSetBit(project + 1)) {
      sum += costs[project];
    }
    return sum;
  }

  /** The network once a plan is built. Its trips may lack a route. */
  public Network networkOf(BitSet plan) {
    List<Road> roads = new ArrayList<>(network.roads);
    sites.forEach(site -> roads.set(site.link(), site.roadIn(plan)));
    return network.withRoads(roads);
  }

  /** Each link that a plan builds or changes, with the last of its projects there. */
  public Map<Integer, String> worksOf(BitSet plan) {
    Map<Integer, String> works = new TreeMap<>();
    for (Site site : sites) {
      site.versions().stream()
          .filter(version -> plan.get(version.project()))
          .forEach(version -> works.put(site.link(), names.get(version.project())));
    }
    return works;
  }

  /** The work of one round of an equilibrium, by which efforts are scaled. */
  double workPerRound() {
    return (double) network.origins.size() * network.arcs();
  }

  private int changedLink(Network today, int project, ProjectTerms.Change change) {
    try {
      return today.link(change.link());
    } catch (InputException e) {
      throw new InputException(
          "project " + Words.quote(names.get(project)) + ": " + e.getMessage(), e);
    }
  }

  private Site changedSite(int link, BitSet projects) {
    List<Integer> stages =
        projects.stream()
            .boxed()
            .sorted(Comparator.comparingInt(project -> rules.needs(project).cardinality()))
            .toList();
    List<Site.Version> versions = new ArrayList<>();
    for (int project : stages) {
      Road road = network.roads.get(link);
      for (int stage : stages) {
        road = rules.needs(project).get(stage) ? changed(link, road, stage) : road;
      }
      versions.add(new Site.Version(project, road));
    }
    return new Site(link, network.roads.get(link), List.copyOf(versions));
  }

  private Road changed(int link, Road before, int project) {
    Road road = before;
    for (ProjectTerms.Change change : terms.get(project).changes()) {
      road = network.link(change.link()) == link ? change.works().apply(road) : road;
    }
    return road;
  }

  private boolean shutsOut(Site site, Road version) {
    return IntStream.range(0, network.fleets.size())
        .anyMatch(
            fleet ->
                Double.isFinite(network.charges[fleet][site.link()])
                    && Double.isInfinite(network.tariffs.charge(fleet, site.link(), version)));
  }

  /** A new node that leads nowhere is a misspelt one, and its project would seem worthless. */
  private void requireNoDeadEnds(Network today) {
    List<Road> added = network.roads.subList(today.links(), network.links());
    for (String node : network.nodes.list().subList(today.nodes.size(), network.nodes.size())) {
      List<Road> inbound = added.stream().filter(road -> road.to().equals(node)).toList();
      boolean leadsOn =
          added.stream()
              .anyMatch(
                  out ->
                      out.from().equals(node)
                          && inbound.stream().anyMatch(in -> !in.from().equals(out.to())));
      if (!leadsOn) {
        Road first =
            added.stream()
                .filter(road -> road.from().equals(node) || road.to().equals(node))
                .findFirst()
                .orElseThrow();
        throw new InputException(
            "node %s of the new link %s is not in the network, and no new link leads through it; correct the id, or add the rest of the road"
                .formatted(Words.quote(node), first.id()));
      }
    }
  }
}

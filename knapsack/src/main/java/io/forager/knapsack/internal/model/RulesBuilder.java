package io.forager.knapsack.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rules on projects, as a builder or reader gathers them. */
public final class RulesBuilder {
  private final Ids ids;
  private final List<Function<Items, List<Rule>>> rules = new ArrayList<>();
  private final Map<String, Group> groups = new LinkedHashMap<>();

  /** For each project, those that must end before it starts. */
  private final Map<Integer, List<Integer>> predecessors = new TreeMap<>();

  private record Group(boolean needsOne, Set<Integer> members) {}

  RulesBuilder(Ids ids) {
    this.ids = ids;
  }

  RulesBuilder(Ids ids, RulesBuilder other) {
    this(ids);
    rules.addAll(other.rules);
    other.groups.forEach(
        (name, group) -> groups.put(name, new Group(group.needsOne, new TreeSet<>(group.members))));
    other.predecessors.forEach(
        (project, before) -> predecessors.put(project, new ArrayList<>(before)));
  }

  /** Forces a project in or out. */
  public void force(int project, boolean funded) {
    rules.add(items -> List.of(Rule.forcing(items, project, funded)));
  }

  /** Lets a project in only with another. */
  public void addRequirement(int project, int needed) {
    if (project == needed) {
      throw new InputException(
          Words.quote(ids.get(project)) + " requires itself; name another project");
    }
    rules.add(items -> List.of(Rule.requirement(items, project, needed)));
  }

  /** Lets a project start only once another has ended. */
  public void addSequence(int project, int before) {
    predecessors.computeIfAbsent(project, key -> new ArrayList<>()).add(before);
    rules.add(items -> Rule.sequence(items, project, before));
  }

  /** Puts a project in a group of which at most one is funded, or exactly one. */
  public void addToGroup(String name, int project, boolean needsOne) {
    Group group = groups.computeIfAbsent(name, key -> new Group(needsOne, new TreeSet<>()));
    if (group.needsOne != needsOne) {
      throw new InputException(
          "group "
              + Words.quote(name)
              + " is both exactly-one and at-most-one; give all its members the same rule");
    }
    group.members.add(project);
  }

  List<Rule> build(Items items) {
    refuseCycles();
    List<Rule> built = new ArrayList<>();
    rules.forEach(rule -> built.addAll(rule.apply(items)));
    groups.forEach(
        (name, group) ->
            built.addAll(
                Rule.group(
                    items,
                    name,
                    group.members.stream().mapToInt(member -> member).toArray(),
                    group.needsOne)));
    for (int project = 0; items.hasYears() && project < ids.size(); project++) {
      if (items.of(project).length > 1) {
        built.add(Rule.oneStart(items, project));
      }
    }
    return built;
  }

  /** Walks back from each project, depth first, and looks for one that is already on the path. */
  private void refuseCycles() {
    Set<Integer> cleared = new HashSet<>();
    for (int root : predecessors.keySet()) {
      List<Integer> path = new ArrayList<>(List.of(root));
      Set<Integer> entered = new HashSet<>(path);
      while (!path.isEmpty()) {
        int last = path.get(path.size() - 1);
        Optional<Integer> next =
            predecessors.getOrDefault(last, List.of()).stream()
                .filter(before -> !cleared.contains(before))
                .findFirst();
        if (next.isEmpty()) {
          cleared.add(path.remove(path.size() - 1));
        } else {
          path.add(next.get());
          if (!entered.add(next.get())) {
            throw cycle(path.subList(path.indexOf(next.get()), path.size()));
          }
        }
      }
    }
  }

  private InputException cycle(List<Integer> path) {
    return new InputException(
        "the after rules form a cycle: "
            + path.stream().map(ids::get).map(Words::quote).collect(Collectors.joining(" after "))
            + "; delete one of them");
  }
}

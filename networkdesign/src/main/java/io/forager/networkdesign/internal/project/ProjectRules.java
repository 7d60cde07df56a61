package io.forager.networkdesign.internal.project;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which projects go together. A plan is a set of projects by index, and is never changed. */
final class ProjectRules {
  /** By project: itself and all that it requires, however indirectly. */
  private final BitSet[] needs;

  /** By project: itself and all that require it. */
  private final BitSet[] dependants;

  /** By project: those that cannot be built beside it, for what either is or requires. */
  private final BitSet[] rivals;

  private final BitSet mandatory = new BitSet();

  /** Takes the terms, and for each link the projects that change it. */
  ProjectRules(List<ProjectTerms> terms, Ids names, Collection<BitSet> changersOfLinks) {
    int count = terms.size();
    needs = new BitSet[count];
    dependants = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
    rivals = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
    Map<String, BitSet> groups = new HashMap<>();
    for (int index = 0; index < count; index++) {
      int project = index;
      needs[project] = closure(project, terms, names);
      needs[project].stream().forEach(needed -> dependants[needed].set(project));
      terms
          .get(project)
          .groups()
          .forEach(group -> groups.computeIfAbsent(group, key -> new BitSet()).set(project));
      if (terms.get(project).mustBuild()) {
        mandatory.or(needs[project]);
      }
    }
    groups.values().forEach(members -> separate(members, false));
    changersOfLinks.forEach(changers -> separate(changers, true));
    requireConsistent(names);
  }

  /** The least plan: what must be built, and all that it requires. */
  BitSet mandatory() {
    return mandatory;
  }

  BitSet needs(int project) {
    return needs[project];
  }

  BitSet dependants(int project) {
    return dependants[project];
  }

  BitSet rivals(int project) {
    return rivals[project];
  }

  /** A plan with a project and all that it requires, and without their rivals. */
  BitSet with(BitSet plan, int project) {
    BitSet changed = (BitSet) plan.clone();
    changed.andNot(rivals[project]);
    changed.or(needs[project]);
    return changed;
  }

  /** A plan without a project and all that require it. */
  BitSet without(BitSet plan, int project) {
    BitSet changed = (BitSet) plan.clone();
    changed.andNot(dependants[project]);
    return changed;
  }

  /** A plan with a project that it lacks, or without one that it has. */
  BitSet toggled(BitSet plan, int project) {
    return plan.get(project) ? without(plan, project) : with(plan, project);
  }

  /** Whether a plan holds all that must be built. */
  boolean coversMandatory(BitSet plan) {
    return mandatory.stream().allMatch(plan::get);
  }

  /** Whether a plan keeps every rule. */
  boolean allow(BitSet plan) {
    return coversMandatory(plan)
        && plan.stream().allMatch(project -> with(plan, project).equals(plan));
  }

  private static BitSet closure(int project, List<ProjectTerms> terms, Ids names) {
    BitSet found = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(project));
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (!found.get(next)) {
        found.set(next);
        for (String needed : terms.get(next).requires()) {
          if (names.find(needed) < 0) {
            throw new InputException(
                "project %s requires %s, which is unknown; %s"
                    .formatted(
                        Words.quote(names.get(next)),
                        Words.quote(needed),
                        Words.suggest(needed, names.list())));
          }
          pending.push(names.find(needed));
        }
      }
    }
    return found;
  }

  private void separate(BitSet members, boolean mayBuildOnEachOther) {
    for (int first : members.stream().toArray()) {
      for (int second : members.stream().toArray()) {
        boolean staged = needs[first].get(second) || needs[second].get(first);
        if (first != second && !(staged && mayBuildOnEachOther)) {
          dependants[first].stream().forEach(project -> rivals[project].or(dependants[second]));
        }
      }
    }
  }

  private void requireConsistent(Ids names) {
    for (int project = 0; project < needs.length; project++) {
      if (rivals[project].get(project)) {
        throw new InputException(
            "project %s can never be built, since it requires projects that share a group or a link with it or with each other; drop one of these rules"
                .formatted(Words.quote(names.get(project))));
      }
      if (mandatory.get(project) && rivals[project].intersects(mandatory)) {
        int rival = rivals[project].stream().filter(mandatory::get).findFirst().orElseThrow();
        throw new InputException(
            "projects %s and %s must both be built, but share a group or change the same link; drop one of these rules"
                .formatted(Words.quote(names.get(project)), Words.quote(names.get(rival))));
      }
    }
  }
}

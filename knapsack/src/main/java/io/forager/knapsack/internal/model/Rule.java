package io.forager.knapsack.internal.model;

import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A rule that involves no money: a set may hold {@code most} of the counted items, and one more for
 * each allowing item that it holds. Some of the user's rules take several of these.
 *
 * @param projects those it names; for {@code REQUIRES} and {@code AFTER}, the one that needs the
 *     other comes first
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Rule(
    Kind kind, String wording, int[] projects, int[] counted, int[] allowing, int most)
    implements Limit {
  private static final int[] NONE = {};

  /** What a rule demands. */
  public enum Kind {
    /** Not the user's own: a project starts only once. */
    ONE_START,
    MUST_FUND,
    NEVER_FUND,
    REQUIRES,
    AFTER,
    AT_MOST_ONE,
    AT_LEAST_ONE
  }

  /** Forces a project in, with any of its starts, or out. */
  public static Rule forcing(Items items, int project, boolean funded) {
    String name = items.projects().quoted(project);
    int[] named = {project};
    return funded
        ? new Rule(Kind.MUST_FUND, "must fund " + name, named, NONE, items.of(project), -1)
        : new Rule(Kind.NEVER_FUND, "never fund " + name, named, items.of(project), NONE, 0);
  }

  /** Forbids one item. */
  public static Rule banning(Items items, int item) {
    return new Rule(
        Kind.NEVER_FUND,
        "never fund " + Words.quote(items.label(item)),
        new int[] {items.projectOf(item)},
        new int[] {item},
        NONE,
        0);
  }

  static Rule oneStart(Items items, int project) {
    return new Rule(
        Kind.ONE_START,
        "start " + items.projects().quoted(project) + " only once",
        new int[] {project},
        items.of(project),
        NONE,
        1);
  }

  static Rule requirement(Items items, int project, int needed) {
    Projects names = items.projects();
    return new Rule(
        Kind.REQUIRES,
        names.quoted(project) + " requires " + names.quoted(needed),
        new int[] {project, needed},
        items.of(project),
        items.of(needed),
        0);
  }

  /** For each year: if the project has started by then, the other must have ended before. */
  static List<Rule> sequence(Items items, int project, int before) {
    Projects names = items.projects();
    String wording = names.quoted(project) + " comes after " + names.quoted(before);
    int[] starts = items.of(project);
    List<Rule> rules = new ArrayList<>();
    for (int at = starts.length - 1; at >= 0; at--) {
      int item = starts[at];
      int[] ended =
          Arrays.stream(items.of(before))
              .filter(other -> !items.hasYears() || items.end(other) < items.start(item))
              .toArray();
      if (rules.isEmpty() || ended.length < rules.get(rules.size() - 1).allowing.length) {
        rules.add(
            new Rule(
                Kind.AFTER,
                wording,
                new int[] {project, before},
                Arrays.copyOf(starts, at + 1),
                ended,
                0));
      }
    }
    return rules;
  }

  static List<Rule> group(Items items, String name, int[] members, boolean needsOne) {
    int[] all =
        Arrays.stream(members).flatMap(project -> Arrays.stream(items.of(project))).toArray();
    String wording =
        "fund %s one of %s (%s)"
            .formatted(
                needsOne ? "exactly" : "at most",
                Words.quote(name),
                Words.list(Arrays.stream(members).mapToObj(items.projects().ids()::get).toList()));
    Rule atMostOne = new Rule(Kind.AT_MOST_ONE, wording, members, all, NONE, 1);
    return needsOne
        ? List.of(atMostOne, new Rule(Kind.AT_LEAST_ONE, wording, members, NONE, all, -1))
        : List.of(atMostOne);
  }

  @Override
  public boolean isKeptBy(boolean[] chosen) {
    return count(counted, chosen) <= most + count(allowing, chosen);
  }

  @Override
  public String describe() {
    return wording;
  }

  private static int count(int[] items, boolean[] chosen) {
    int count = 0;
    for (int item : items) {
      count += chosen[item] ? 1 : 0;
    }
    return count;
  }
}

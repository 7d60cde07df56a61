package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The turns that were listed, each from a link onto one that starts where it ends. */
public final class TurnRules {
  /** The penalty of a turn that may not be made. */
  public static final double BANNED = Double.POSITIVE_INFINITY;

  private final Map<Turn, List<Rule>> rules = new HashMap<>();
  private boolean onlyListed;

  private record Rule(double penalty, Set<String> uses) {}

  /** Lists a turn for some {@link Uses}, or with none for all. It may be listed for each lane. */
  public void add(LinkList links, Turn turn, double penalty, Set<String> uses) {
    if (!turn.isPossibleIn(links)) {
      throw new InputException(
          "%s and %s do not meet; give a link that starts at node %s, where the first ends"
              .formatted(
                  links.describe(turn.from()),
                  links.describe(turn.onto()),
                  links.get(turn.from()).to()));
    }
    if (penalty != BANNED) {
      Require.nonNegative("the penalty of a turn from " + links.describe(turn.from()), penalty);
    }
    rules.computeIfAbsent(turn, key -> new ArrayList<>()).add(new Rule(penalty, uses));
  }

  /** Says whether a turn that is not listed is banned, or free. */
  public void onlyListed(boolean wanted) {
    onlyListed = wanted;
  }

  /** Whether no turn is listed. */
  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /**
   * What a turn takes a use: a ban holds, and else the least penalty of the rules that allow it.
   */
  double penalty(LinkList links, Turn turn, Predicate<Set<String>> allowsUse) {
    List<Rule> listed = rules.get(turn);
    if (listed == null) {
      return onlyListed && !links.isUnlisted(turn.from()) && !links.isUnlisted(turn.onto())
          ? BANNED
          : 0;
    }
    if (listed.stream().anyMatch(rule -> rule.penalty == BANNED)) {
      return BANNED;
    }
    return listed.stream()
        .filter(rule -> allowsUse.test(rule.uses))
        .mapToDouble(Rule::penalty)
        .min()
        .orElse(BANNED);
  }

  Stream<String> usesListed() {
    return rules.values().stream().flatMap(List::stream).flatMap(rule -> rule.uses.stream());
  }

  void requireSound() {
    if (onlyListed && rules.isEmpty()) {
      throw new InputException(
          "only listed turns are allowed, but none is listed; add a table of turns, or leave out"
              + " --only-listed-turns");
    }
  }

  void describe(Receipt receipt) {
    if (!rules.isEmpty()) {
      receipt.read(Words.count(rules.size(), "turn"));
      receipt.assumed(
          "",
          "",
          onlyListed
              ? "turns that are not listed are banned"
              : "turns that are not listed are free; --only-listed-turns bans them");
    }
  }

  void addAll(TurnRules other) {
    other.rules.forEach((turn, listed) -> rules.put(turn, new ArrayList<>(listed)));
    onlyListed = other.onlyListed;
  }
}

package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.RuleModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds the rules of a block that can fire. A rule is filed under the input terms that it cannot do
 * without; the tree of these lies flat in preorder, and a term of membership 0 skips its subtree.
 */
final class RuleIndex {
  /** The tree ends at this depth, which bounds the recursion that lays it out. */
  private static final int MOST_GUARDS = 32;

  private final int[] unguarded;
  private final int[] slots;
  private final int[] subtreeEnds;

  /** The rules of node i are those from entry i to entry i + 1 of this. */
  private final int[] ruleStarts;

  private final int[] rules;

  private static final class Node {
    private final Map<Integer, Node> children = new TreeMap<>();
    private final List<Integer> rules = new ArrayList<>();
  }

  /** Indexes rules whose numbers start at the given one. */
  RuleIndex(List<RuleModel> block, int firstRule, int inputCount) {
    Node root = new Node();
    int nodes = 0;
    int entries = 0;
    for (int rule = 0; rule < block.size(); rule++) {
      for (Condition alternative : block.get(rule).condition().split(false)) {
        Node node = root;
        for (int slot : guards(alternative, inputCount)) {
          nodes += node.children.containsKey(slot) ? 0 : 1;
          node = node.children.computeIfAbsent(slot, key -> new Node());
        }
        node.rules.add(firstRule + rule);
        entries++;
      }
    }
    unguarded = root.rules.stream().mapToInt(Integer::intValue).toArray();
    slots = new int[nodes];
    subtreeEnds = new int[nodes];
    ruleStarts = new int[nodes + 1];
    rules = new int[entries - unguarded.length];
    layOut(root, 0);
  }

  private static Set<Integer> guards(Condition alternative, int inputCount) {
    Set<Integer> guards = new TreeSet<>();
    for (Condition factor : alternative.split(true)) {
      if (factor instanceof Condition.Is is
          && is.term().variable() < inputCount
          && !is.hedges().contains(Hedge.NOT)
          && guards.size() < MOST_GUARDS) {
        guards.add(is.term().slot());
      }
    }
    return guards;
  }

  private int layOut(Node parent, int firstFree) {
    int next = firstFree;
    for (Map.Entry<Integer, Node> child : parent.children.entrySet()) {
      int node = next;
      slots[node] = child.getKey();
      int entry = ruleStarts[node];
      for (int rule : child.getValue().rules) {
        rules[entry++] = rule;
      }
      ruleStarts[node + 1] = entry;
      next = layOut(child.getValue(), node + 1);
      subtreeEnds[node] = next;
    }
    return next;
  }

  /** The most that {@link #candidates} can find. */
  int capacity() {
    return unguarded.length + rules.length;
  }

  /** Lists the rules that may fire and returns how many. A rule with OR may be listed twice. */
  int candidates(double[] memberships, int[] found) {
    int count = 0;
    for (int rule : unguarded) {
      found[count++] = rule;
    }
    int node = 0;
    while (node < slots.length) {
      if (memberships[slots[node]] > 0) {
        for (int entry = ruleStarts[node]; entry < ruleStarts[node + 1]; entry++) {
          found[count++] = rules[entry];
        }
        node++;
      } else {
        node = subtreeEnds[node];
      }
    }
    return count;
  }
}

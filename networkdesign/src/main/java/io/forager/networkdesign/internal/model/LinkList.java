package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Links in input order, found by id or by their ends, and the nodes that they join. */
public final class LinkList {
  private static final int AMBIGUOUS = -1;

  final Ids nodes = new Ids("node");

  private final List<Road> roads = new ArrayList<>();
  private final Ids ids = new Ids("link");
  private final Map<String, Integer> byEnds = new HashMap<>();
  private final Map<Integer, Integer> reverses = new HashMap<>();

  /** Links that no table of turns could have listed. */
  private final BitSet unlisted = new BitSet();

  /** Adds a link; without an id it takes its position, from 1. Returns its index. */
  public int add(Road road) {
    Road named = road.id().isEmpty() ? road.named(Integer.toString(roads.size() + 1)) : road;
    nodes.intern(road.from());
    nodes.intern(road.to());
    int link = ids.add(named.id());
    byEnds.merge(road.from() + "-" + road.to(), link, (first, second) -> AMBIGUOUS);
    roads.add(named);
    return link;
  }

  /**
   * Makes a link one direction of a two-way road, by adding the other. Returns that one's index.
   */
  public int addReverse(int link, Road reverse) {
    int back = add(reverse);
    reverses.put(link, back);
    reverses.put(back, link);
    return back;
  }

  /** The other direction of a link that is half of a two-way road. */
  public Optional<Integer> reverseOf(int link) {
    return Optional.ofNullable(reverses.get(link));
  }

  /** The links that a name stands for: both directions if it is the id of a two-way road. */
  public List<Integer> directionsOf(String name) {
    int link = indexOf(name);
    return reverseOf(link)
        .filter(back -> back > link && get(link).id().equals(name))
        .map(back -> List.of(link, back))
        .orElse(List.of(link));
  }

  /** The index of the link with this id, or else of the only one whose ends are "from-to". */
  public int indexOf(String name) {
    return ids.find(name) >= 0 || !byEnds.containsKey(name) ? ids.indexOf(name) : only(name);
  }

  /** The index of the only link between two nodes. */
  public int between(String from, String to) {
    if (!byEnds.containsKey(from + "-" + to)) {
      throw new InputException(
          "no link runs from %s to %s; correct the nodes, or their order"
              .formatted(Words.quote(from), Words.quote(to)));
    }
    return only(from + "-" + to);
  }

  /** The link at an index. */
  public Road get(int link) {
    return roads.get(link);
  }

  /** All links. */
  public List<Road> roads() {
    return Collections.unmodifiableList(roads);
  }

  /** The number of links. */
  public int size() {
    return roads.size();
  }

  /** Whether a link starts or ends at this node. */
  public boolean hasNode(String node) {
    return nodes.find(node) >= 0;
  }

  /** A link as messages call it. */
  public String describe(int link) {
    Road road = roads.get(link);
    return "link " + road.id() + " (" + road.from() + " to " + road.to() + ")";
  }

  /** Adds a link that is not in the user's table, so that all its turns are allowed. */
  void addUnlisted(Road road) {
    unlisted.set(add(road));
  }

  boolean isUnlisted(int link) {
    return unlisted.get(link);
  }

  /** Puts a road with the same id and ends in a link's place. */
  void replace(int link, Road road) {
    roads.set(link, road);
  }

  LinkList copy() {
    LinkList copy = new LinkList();
    copy.addAll(this);
    return copy;
  }

  /** Fills an empty list from another. */
  void addAll(LinkList other) {
    other.roads.forEach(this::add);
    reverses.putAll(other.reverses);
    unlisted.or(other.unlisted);
  }

  private int only(String ends) {
    int link = byEnds.getOrDefault(ends, AMBIGUOUS);
    if (link == AMBIGUOUS) {
      throw new InputException(
          "several links run "
              + Words.quote(ends)
              + "; name one by its id, or its position from 1");
    }
    return link;
  }
}

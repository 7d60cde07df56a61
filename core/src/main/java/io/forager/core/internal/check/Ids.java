package io.forager.core.internal.check;

import io.forager.core.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Users' ids of one kind of thing, numbered densely from 0 in the order they came. */
public final class Ids {
  private final String kind;
  private List<String> ids = new ArrayList<>();
  private NumberTable indices = new NumberTable();

  /** Whether a copy has the same list and table, so that a change must copy them first. */
  private boolean isShared;

  /** No ids yet of a kind that messages call, say, "site". */
  public Ids(String kind) {
    this.kind = kind;
  }

  /** The ids 1 to n, for formats that have none. */
  public static Ids numbered(String kind, int count) {
    Ids numbered = new Ids(kind);
    for (int number = 1; number <= count; number++) {
      numbered.add(Integer.toString(number));
    }
    return numbered;
  }

  /** An independent copy, so that a built problem never sees its builder change. */
  public Ids copy() {
    return copyAs(kind);
  }

  /** An independent copy that messages call by another kind. */
  public Ids copyAs(String otherKind) {
    Ids copy = new Ids(otherKind);
    copy.ids = ids;
    copy.indices = indices;
    copy.isShared = true;
    isShared = true;
    return copy;
  }

  /** The ids at these indices, in that order. */
  public Ids select(int[] order) {
    Ids selected = new Ids(kind);
    for (int index : order) {
      selected.add(get(index));
    }
    return selected;
  }

  /** Adds an id that must be new, and returns its index. */
  public int add(String id) {
    if (id.isBlank()) {
      throw new InputException(kind + " number " + (size() + 1) + " has a blank id; give it one");
    }
    if (isShared) {
      ids = new ArrayList<>(ids);
      indices = indices.copy();
      isShared = false;
    }
    if (indices.add(id.hashCode(), size(), index -> get(index).equals(id)) != NumberTable.NONE) {
      throw new InputException(
          kind + " " + Words.quote(id) + " is given twice; give each " + kind + " its own id");
    }
    ids.add(id);
    return ids.size() - 1;
  }

  /** The index of an id, which is added if it is new. */
  public int intern(String id) {
    int index = find(id);
    return index >= 0 ? index : add(id);
  }

  /** The index of an id, or -1. */
  public int find(String id) {
    return indices.find(id.hashCode(), index -> get(index).equals(id));
  }

  /** The index of an id that must be known. */
  public int indexOf(String id) {
    int index = find(id);
    if (index < 0) {
      throw new InputException(
          kind + " " + Words.quote(id) + " is unknown; " + Words.suggest(id, ids));
    }
    return index;
  }

  /** The id at an index. */
  public String get(int index) {
    return ids.get(index);
  }

  /** The number of ids. */
  public int size() {
    return ids.size();
  }

  /** The ids in order, read-only. */
  public List<String> list() {
    return Collections.unmodifiableList(ids);
  }
}

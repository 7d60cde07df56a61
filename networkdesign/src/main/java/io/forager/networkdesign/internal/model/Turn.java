package io.forager.networkdesign.internal.model;

/** A movement from one link onto another. Turns are ordered by their links. */
public record Turn(int from, int onto) implements Comparable<Turn> {
  /** Whether the second link starts where the first ends. */
  public boolean isPossibleIn(LinkList links) {
    return links.get(from).to().equals(links.get(onto).from());
  }

  @Override
  public int compareTo(Turn other) {
    return from != other.from
        ? Integer.compare(from, other.from)
        : Integer.compare(onto, other.onto);
  }
}

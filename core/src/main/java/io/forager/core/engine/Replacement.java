package io.forager.core.engine;

import io.forager.core.internal.check.Require;
import java.util.List;

/** Decides who lives on after a generation. On equal cost, parents rank before children. */
public final class Replacement {
  /** So few elites are sooner moved to their ranks one by one than all are sorted again. */
  private static final int MOST_SINKING = 4;

  private final int elites;
  private final boolean mustBeBetter;

  private Replacement(int elites, boolean mustBeBetter) {
    this.elites = elites;
    this.mustBeBetter = mustBeBetter;
  }

  /** The children replace all parents. */
  public static Replacement enBloc() {
    return elitist(0);
  }

  /**
   * The children replace the parents, and so many of the best parents replace the worst children.
   */
  public static Replacement elitist(int elites) {
    return new Replacement(Require.atLeast("number of elites", elites, 0), false);
  }

  /** The best of parents and children together live on. */
  public static Replacement plus() {
    return new Replacement(Integer.MAX_VALUE, true);
  }

  /**
   * Leaves the survivors, ranked, in {@code parents}, and the others in {@code children} for reuse.
   */
  <G> void apply(Population<G> parents, Population<G> children) {
    int size = parents.size();
    children.rank();
    int staying = 0;
    while (staying < Math.min(elites, size)
        && (!mustBeBetter
            || !children.members.get(size - 1 - staying).beats(parents.members.get(staying)))) {
      staying++;
    }
    for (int rank = staying; rank < size; rank++) {
      Individual<G> leaving = parents.members.get(rank);
      parents.members.set(rank, children.members.set(rank - staying, leaving));
    }
    if (staying > MOST_SINKING) {
      parents.rank();
      return;
    }
    for (int elite = staying - 1; elite >= 0; elite--) {
      sink(parents.members, elite);
    }
  }

  /** Moves a member back past all that beat it, where those behind it are ranked. */
  private static <G> void sink(List<Individual<G>> members, int rank) {
    Individual<G> sinking = members.get(rank);
    int place = rank;
    for (; place + 1 < members.size() && members.get(place + 1).beats(sinking); place++) {
      members.set(place, members.get(place + 1));
    }
    members.set(place, sinking);
  }

  void requireRoomIn(int populationSize) {
    if (!mustBeBetter) {
      Require.between("number of elites", elites, 0, populationSize - 1);
    }
  }
}

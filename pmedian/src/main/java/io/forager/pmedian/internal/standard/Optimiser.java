package io.forager.pmedian.internal.standard;

import io.forager.pmedian.internal.model.Incumbent;

/** A search for an {@link Incumbent} that works in rounds of counted effort, and can be paused. */
public interface Optimiser {
  /** Rounds without progress after which a search that has no limit ends. */
  int PATIENCE = 3;

  /** The best plan so far, and what is proven of it. */
  Incumbent incumbent();

  /** Finds a first good plan from these sites, of which there may be too few, too many or none. */
  void begin(int[] start);

  /** Works for a round, which is longer than the last, and says whether it made progress. */
  boolean round();

  /** How many rounds in a row may make no progress: any number, if the caller set a limit. */
  default int patience() {
    return incumbent().search().isLimited() ? Integer.MAX_VALUE : PATIENCE;
  }

  /** Works until told to stop or, if the caller set no limit, until progress ends. */
  default void finish() {
    finish(patience());
  }

  /** Works until told to stop, or until so many rounds in a row make no progress. */
  default void finish(int patience) {
    int idle = 0;
    while (idle < patience && incumbent().hasPlan() && !incumbent().shouldStop()) {
      idle = round() ? 0 : idle + 1;
    }
  }
}

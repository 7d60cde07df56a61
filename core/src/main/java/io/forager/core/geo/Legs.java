package io.forager.core.geo;

import java.util.List;

/** The quickest ways from some places to others, which are counted from 0 in the order given. */
public interface Legs {
  /** How long a way takes; infinite if there is none. */
  double minutes(int origin, int destination);

  /** How long it is; infinite if there is none. */
  double kilometres(int origin, int destination);

  /** A sentence for each place that lies far from a road or cannot be reached. */
  default List<String> warnings() {
    return List.of();
  }
}

package io.forager.networkdesign.internal.project;

import io.forager.networkdesign.internal.model.Road;
import java.util.BitSet;
import java.util.List;

/**
 * A link that projects build or change, with the road that each of them leaves there. The projects
 * of one site exclude each other, unless one requires the other and so builds on its work.
 *
 * @param today closed if the link is yet to be built
 * @param versions each after those that its project requires
 */
record Site(int link, Road today, List<Version> versions) {
  /** The road once a project, and all that it requires, is built. */
  record Version(int project, Road road) {}

  /** The road under a plan. */
  Road roadIn(BitSet plan) {
    for (int at = versions.size() - 1; at >= 0; at--) {
      if (plan.get(versions.get(at).project)) {
        return versions.get(at).road;
      }
    }
    return today;
  }
}

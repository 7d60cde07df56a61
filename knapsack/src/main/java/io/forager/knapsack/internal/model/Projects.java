package io.forager.knapsack.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The projects as the user gave them, before any is placed in a year.
 *
 * @param costs the main costs, with their upkeeps
 * @param upkeeps the part of each main cost that is discounted maintenance
 * @param measures further figures by name, each with one for every project
 * @param official the projects that were in fact funded, where the input says so
 */
public record Projects(
    Ids ids,
    List<BigDecimal> values,
    List<BigDecimal> costs,
    List<BigDecimal> upkeeps,
    Map<String, List<BigDecimal>> measures,
    Optional<List<Integer>> official) {

  /** The number of projects. */
  public int size() {
    return values.size();
  }

  /** A project's main cost without its upkeep. */
  BigDecimal outlay(int project) {
    return costs.get(project).subtract(upkeeps.get(project));
  }

  String quoted(int project) {
    return Words.quote(ids.get(project));
  }
}

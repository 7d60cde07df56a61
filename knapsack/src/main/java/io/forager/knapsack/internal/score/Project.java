package io.forager.knapsack.internal.score;

import java.util.Map;

/**
 * A candidate as the user gave it.
 *
 * @param maintenance paid at the end of each year of its life
 */
public record Project(
    String id, Amount cost, Amount maintenance, double life, Map<String, Double> columns) {}

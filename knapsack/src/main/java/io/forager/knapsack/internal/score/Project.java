package io.forager.knapsack.internal.score;

import java.util.Map;

/**
 * A candidate as the user gave it.
 *
 * @param maintenance paid at the end of each year of its life
 * @param words its ratings in words, by column
 */
public record Project(
    String id,
    Amount cost,
    Amount maintenance,
    double life,
    Map<String, Double> columns,
    Map<String, String> words) {}

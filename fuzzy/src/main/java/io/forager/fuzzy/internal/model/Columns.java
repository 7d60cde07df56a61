package io.forager.fuzzy.internal.model;

import java.util.List;

/** Named columns of finite numbers, row by row. Nothing changes the rows. */
public record Columns(List<String> names, List<double[]> rows) {}

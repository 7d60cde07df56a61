package io.forager.fuzzy.internal.model;

import java.util.List;

/**
 * An input, or the part that an output has in common with one.
 *
 * @param initial the value of an input that is not given; NaN if it must be
 */
public record VariableModel(String name, Range range, List<TermModel> terms, double initial) {}

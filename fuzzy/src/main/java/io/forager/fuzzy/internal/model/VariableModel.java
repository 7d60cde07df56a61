package io.forager.fuzzy.internal.model;

import java.util.List;

/** An input, or the part that an output has in common with one. */
public record VariableModel(String name, Range range, List<TermModel> terms) {}

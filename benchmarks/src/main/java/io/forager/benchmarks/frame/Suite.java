package io.forager.benchmarks.frame;

import java.util.function.Consumer;

/** A named measurement that prints its tables through the {@link Protocol}. */
public record Suite(String name, String description, Consumer<Protocol> body) {}

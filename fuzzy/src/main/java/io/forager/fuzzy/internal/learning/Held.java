package io.forager.fuzzy.internal.learning;

import java.util.BitSet;

/** What tuning must leave alone: terms by their slots, and perhaps all rule weights. */
public record Held(BitSet terms, boolean weights) {}

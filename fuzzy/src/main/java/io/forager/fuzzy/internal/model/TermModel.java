package io.forager.fuzzy.internal.model;

/** A named term. Its slot numbers it among all terms of the system. */
public record TermModel(String name, int variable, int slot, Profile profile) {}

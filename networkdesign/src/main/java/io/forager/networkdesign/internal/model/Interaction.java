package io.forager.networkdesign.internal.model;

/** The share of another link's flow that counts in a link's load. */
public record Interaction(int link, int other, double weight) {}

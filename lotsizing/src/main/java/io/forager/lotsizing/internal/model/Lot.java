package io.forager.lotsizing.internal.model;

/** A product, a resource and the period in which the lot starts. */
public record Lot(int product, int resource, int period) {}

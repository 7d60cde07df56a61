package io.forager.networkdesign.internal.model;

/** Where a node lies on a map. */
public record Position(double east, double north) {}

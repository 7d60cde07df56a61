package io.forager.pmedian.internal.model;

/** Coordinates. On the globe, east is the longitude and north the latitude. */
public record Spot(double east, double north) {}

package io.forager.networkdesign.internal.model;

import java.util.List;

/** The vehicles that were counted on a link, or on both directions of a road together. */
public record TrafficCount(List<Integer> links, double vehicles) {}

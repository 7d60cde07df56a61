package io.forager.routing.internal.model;

/** A truck in continuous time, with the site, time and load at which it becomes free. */
public record Truck(
    double capacity, double fixedCost, Spans shifts, int site, double time, double load) {}

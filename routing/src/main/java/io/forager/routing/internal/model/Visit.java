package io.forager.routing.internal.model;

/**
 * A stop of a plan. A plan is a list of them, each truck's in the order driven.
 *
 * @param time when service starts or, by day, the day counted from 1
 */
public record Visit(int truck, int site, double time, double quantity) {}

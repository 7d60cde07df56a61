package io.forager.lotsizing.internal.model;

/** A way to ship between two sites. The mode is empty where there is only one. */
public record Lane(int from, int to, String mode) {}

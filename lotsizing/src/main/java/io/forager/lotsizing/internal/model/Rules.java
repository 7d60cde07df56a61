package io.forager.lotsizing.internal.model;

/**
 * The settings of a problem.
 *
 * @param balance infinite where plants' outputs may differ freely
 * @param frozen the number of first periods in which only firm lots start
 */
record Rules(double balance, boolean wholeUnits, boolean carryOver, int frozen) {}

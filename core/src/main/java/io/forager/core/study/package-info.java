/**
 * Instances by solvers by seeds: repeated runs, their statistics, and a journal that survives a
 * kill.
 */
@NullMarked
package io.forager.core.study;

import org.jspecify.annotations.NullMarked;

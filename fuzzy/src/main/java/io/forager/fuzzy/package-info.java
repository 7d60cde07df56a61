/**
 * Fuzzy inference: Mamdani, Larsen, singleton and Takagi-Sugeno systems. Read one with {@link
 * io.forager.fuzzy.FuzzyFiles} or build one with {@link io.forager.fuzzy.FuzzySystem#builder}.
 */
@NullMarked
package io.forager.fuzzy;

import org.jspecify.annotations.NullMarked;

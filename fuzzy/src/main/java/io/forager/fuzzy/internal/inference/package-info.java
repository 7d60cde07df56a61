/** Evaluates a model: memberships, rule degrees, accumulation and defuzzification. */
@NullMarked
package io.forager.fuzzy.internal.inference;

import org.jspecify.annotations.NullMarked;

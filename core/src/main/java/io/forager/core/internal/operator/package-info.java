/** The arithmetic behind the public crossovers and mutations. */
@NullMarked
package io.forager.core.internal.operator;

import org.jspecify.annotations.NullMarked;

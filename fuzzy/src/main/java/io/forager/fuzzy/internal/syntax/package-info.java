/**
 * What the three readers and the builder share: tokens, formulas, rules and the draft of a system.
 */
@NullMarked
package io.forager.fuzzy.internal.syntax;

import org.jspecify.annotations.NullMarked;

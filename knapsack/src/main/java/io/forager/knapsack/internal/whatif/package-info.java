/** Questions about a plan, each answered by solving variants of its problem. */
@NullMarked
package io.forager.knapsack.internal.whatif;

import org.jspecify.annotations.NullMarked;

/** Traffic equilibria by gradient projection on routes, and by the Frank-Wolfe family. */
@NullMarked
package io.forager.networkdesign.internal.equilibrium;

import org.jspecify.annotations.NullMarked;

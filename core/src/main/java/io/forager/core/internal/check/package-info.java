/** Checks of arguments and names, and the wording of their messages. */
@NullMarked
package io.forager.core.internal.check;

import org.jspecify.annotations.NullMarked;

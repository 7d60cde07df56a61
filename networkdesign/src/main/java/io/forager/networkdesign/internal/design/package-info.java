/** The design objective with its gradient and bound, and the default search over designs. */
@NullMarked
package io.forager.networkdesign.internal.design;

import org.jspecify.annotations.NullMarked;

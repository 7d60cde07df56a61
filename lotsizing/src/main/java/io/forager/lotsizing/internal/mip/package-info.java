/** The mixed-integer models, on OR-Tools. Its native code is loaded only when one is built. */
@NullMarked
package io.forager.lotsizing.internal.mip;

import org.jspecify.annotations.NullMarked;

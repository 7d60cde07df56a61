/** Places on the globe, and travel between them by road. */
@NullMarked
package io.forager.core.geo;

import org.jspecify.annotations.NullMarked;

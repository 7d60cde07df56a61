/** Units as people write them in headers and cells, and conversion between them. */
@NullMarked
package io.forager.core.internal.unit;

import org.jspecify.annotations.NullMarked;

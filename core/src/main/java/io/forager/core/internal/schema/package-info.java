/** How a module declares its tables and columns, once, for reader, help and manual. */
@NullMarked
package io.forager.core.internal.schema;

import org.jspecify.annotations.NullMarked;

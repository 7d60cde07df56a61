/** The account that is kept while an input is read. */
@NullMarked
package io.forager.core.internal.receipt;

import org.jspecify.annotations.NullMarked;

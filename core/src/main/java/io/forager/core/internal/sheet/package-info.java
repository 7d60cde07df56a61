/**
 * Tables as people save them. A {@link io.forager.core.internal.sheet.Book} holds raw tables; given
 * the columns wanted, a {@link io.forager.core.internal.sheet.RawTable} finds its header and
 * becomes a {@link io.forager.core.internal.sheet.Sheet} of typed rows.
 */
@NullMarked
package io.forager.core.internal.sheet;

import org.jspecify.annotations.NullMarked;

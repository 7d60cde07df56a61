/** Readers and writers of problems and plans. */
@NullMarked
package io.forager.routing.internal.format;

import org.jspecify.annotations.NullMarked;

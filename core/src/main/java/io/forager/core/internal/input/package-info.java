/** The one reader of users' tables: it finds what a schema declares, and accounts for the rest. */
@NullMarked
package io.forager.core.internal.input;

import org.jspecify.annotations.NullMarked;

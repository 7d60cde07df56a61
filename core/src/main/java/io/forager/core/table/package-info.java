/** Results as tables, and the options for reading users' files. */
@NullMarked
package io.forager.core.table;

import org.jspecify.annotations.NullMarked;

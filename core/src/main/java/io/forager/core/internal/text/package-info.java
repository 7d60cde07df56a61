/** Text files in any usual encoding, and the numbers and dates people write in them. */
@NullMarked
package io.forager.core.internal.text;

import org.jspecify.annotations.NullMarked;

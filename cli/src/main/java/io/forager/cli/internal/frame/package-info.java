/** What all commands share: flags, the solving flow, JSON, saved plans and the terminal. */
@NullMarked
package io.forager.cli.internal.frame;

import org.jspecify.annotations.NullMarked;

/** What all suites share: the protocol from the command line, and the quality runner. */
@NullMarked
package io.forager.benchmarks.frame;

import org.jspecify.annotations.NullMarked;

/** The command line's entry point. Its flags, JSON and files are promised; its classes are not. */
@NullMarked
package io.forager.cli.internal;

import org.jspecify.annotations.NullMarked;

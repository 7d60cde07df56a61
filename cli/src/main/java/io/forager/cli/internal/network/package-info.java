/** The commands of the network module. */
@NullMarked
package io.forager.cli.internal.network;

import org.jspecify.annotations.NullMarked;

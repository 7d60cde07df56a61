/**
 * The default solver in continuous time. Once a customer's quantities are chosen, each visit has a
 * window of its own, which opens when the quantity fits and closes when the tank would run low.
 * Trucks can then be re-timed one at a time.
 */
@NullMarked
package io.forager.routing.internal.timed;

import org.jspecify.annotations.NullMarked;

/**
 * Inventory routing: when to visit each customer, how much to leave, and in what order.
 *
 * <p>A {@link io.forager.routing.RoutingProblem} runs in continuous time, and a {@link
 * io.forager.routing.DailyRoutingProblem} by day. Each has its solvers, files and examples; the
 * plan of both is a {@link io.forager.routing.Schedule}.
 */
@NullMarked
package io.forager.routing;

import org.jspecify.annotations.NullMarked;

/**
 * Studies, and the evaluations of a generation, on a Spark cluster. Start at {@link
 * io.forager.spark.Cluster}.
 */
@NullMarked
package io.forager.spark;

import org.jspecify.annotations.NullMarked;

/** Checks an OpenStreetMap file, imports it with GraphHopper, and caches the graph. */
@NullMarked
package io.forager.roads.internal.osm;

import org.jspecify.annotations.NullMarked;

/** Driving times and distances between places, from an OpenStreetMap file and with no network. */
@NullMarked
package io.forager.roads;

import org.jspecify.annotations.NullMarked;

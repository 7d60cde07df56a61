/** The ant colonies of Li, Wu and Pang, on their decomposed model. */
@NullMarked
package io.forager.lotsizing.internal.paca;

import org.jspecify.annotations.NullMarked;

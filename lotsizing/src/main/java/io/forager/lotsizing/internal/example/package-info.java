/** The paper's instance, and generated ones. */
@NullMarked
package io.forager.lotsizing.internal.example;

import org.jspecify.annotations.NullMarked;

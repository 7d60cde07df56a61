package io.forager.spark;

import java.io.Serializable;

/**
 * How to make something where it is needed, such as by reading files. The recipe travels, so what
 * it makes need not be serializable. Each executor makes it once, and all its tasks share it.
 *
 * @param <T> what is made; the same on every machine, and safe to share between threads
 */
@FunctionalInterface
public interface Recipe<T> extends Serializable {
  /** Makes the thing. */
  T make();
}

package io.forager.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A recipe and, once asked for, what it makes. Spark keeps one copy of a broadcast value per
 * executor.
 */
final class Made<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Recipe<T> recipe;
  private transient @Nullable T thing;

  Made(Recipe<T> recipe) {
    this.recipe = recipe;
  }

  synchronized T get() {
    if (thing == null) {
      thing = recipe.make();
    }
    return thing;
  }
}

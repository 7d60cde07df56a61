package io.forager.benchmarks.frame;

import java.util.function.Consumer;

/** A named measurement that prints its tables through the {@link Protocol}. */
public record Suite(String name, String description, Consumer<Protocol> body) {
  /**
   * A suite that only the profile {@code peers} compiles: a class with a public static {@code
   * run(Protocol)}.
   */
  public static Suite withPeers(String name, String description, String className) {
    return new Suite(
        name,
        description,
        protocol -> {
          try {
            Class.forName(className).getMethod("run", Protocol.class).invoke(null, protocol);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                name + " failed, or its peer is missing; benchmarks/run builds with the peers", e);
          }
        });
  }
}

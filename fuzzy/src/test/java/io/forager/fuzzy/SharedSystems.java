package io.forager.fuzzy;

import io.forager.core.testing.BenchmarkData;
import java.nio.file.Path;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The public fuzzy systems, and ways to compare two evaluations. */
final class SharedSystems {
  private SharedSystems() {}

  static Stream<DynamicTest> each(
      String folders, String endings, org.junit.jupiter.api.function.ThrowingConsumer<Path> test) {
    return Stream.of(folders.split(" "))
        .flatMap(
            folder ->
                Stream.of(BenchmarkData.path("fuzzy/" + folder).toFile().listFiles()).sorted())
        .filter(file -> file.getName().matches(".*\\.(" + endings + ")"))
        .map(file -> DynamicTest.dynamicTest(file.getName(), () -> test.accept(file.toPath())));
  }

  static Path sibling(Path file, String ending) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("[a-z]+$", ending));
  }

  static double[] randomInputs(FuzzySystem system, RandomGenerator random) {
    return system.inputs().stream()
        .mapToDouble(
            input ->
                Double.isFinite(input.max() - input.min())
                    ? input.min() + random.nextDouble() * (input.max() - input.min())
                    : random.nextDouble())
        .toArray();
  }

  static double[] outputs(FuzzySystem system, double... inputs) {
    double[] outputs = new double[system.outputs().size()];
    system.evaluator().evaluate(inputs, outputs);
    return outputs;
  }
}

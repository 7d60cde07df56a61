package io.forager.networkdesign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Input files for a test, written with a bar for each line break. */
record Folder(Path path) {
  Folder with(String name, String text) {
    try {
      Files.writeString(path.resolve(name), text.replace('|', '\n'));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  AssignmentProblem problem() {
    return AssignmentFiles.read(path).build();
  }

  Flows flows() {
    return solve(problem());
  }

  static Flows solve(AssignmentProblem problem) {
    return AssignmentSolvers.standard().solve(problem).solution();
  }

  static double[] byLink(Flows flows) {
    return IntStream.range(0, flows.network.links()).mapToDouble(flows::flow).toArray();
  }
}

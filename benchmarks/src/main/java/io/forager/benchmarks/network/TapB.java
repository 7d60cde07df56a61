package io.forager.benchmarks.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs a tap-b binary as a black box, and reads the time that its own clock gives for the solve.
 */
record TapB(Path binary) {
  private static final Pattern ITERATION =
      Pattern.compile("gap\\s+(\\S+?),\\s+obj\\s+(\\S+?),\\s+time\\s+([0-9.]+)");

  private static final String PARAMETERS =
      """
      <NETWORK FILE> net.txt
      <TRIPS FILE> trips.txt
      <FILE PATH> ./
      <DATA PATH> ./
      <CONVERGENCE GAP> 1e-12
      <MAX RUN TIME> 60
      """;

  record Timing(double solveSeconds, double wallSeconds, double beckmann) {}

  Timing solve(Path network, Path trips, double tollWeight, double distanceWeight) {
    try {
      Path folder = Files.createTempDirectory("tap-b");
      try {
        String weights =
            "<TOLL FACTOR> " + tollWeight + "\n<DISTANCE FACTOR> " + distanceWeight + "\n";
        Files.writeString(folder.resolve("net.txt"), weights + Files.readString(network));
        Files.writeString(folder.resolve("trips.txt"), weights + Files.readString(trips));
        Files.writeString(folder.resolve("parameters.txt"), PARAMETERS);
        return runIn(folder);
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Timing runIn(Path folder) throws IOException {
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(binary.toAbsolutePath().toString(), "parameters.txt")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    double wallSeconds = (System.nanoTime() - began) / 1e9;
    process.onExit().join();
    var last =
        ITERATION
            .matcher(log)
            .results()
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new IllegalStateException("tap-b reported no iteration:\n" + log));
    if (Double.parseDouble(last.group(1)) > 1e-12) {
      throw new IllegalStateException("tap-b did not converge:\n" + log);
    }
    return new Timing(
        Double.parseDouble(last.group(3)), wallSeconds, Double.parseDouble(last.group(2)));
  }
}

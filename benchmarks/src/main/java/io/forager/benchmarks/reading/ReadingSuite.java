package io.forager.benchmarks.reading;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.table.Table;
import io.forager.pmedian.PMedianFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads tables of points, ten times larger each time, in the most laborious dialect. */
public final class ReadingSuite {
  private ReadingSuite() {}

  /** The suite. */
  public static List<Suite> all() {
    return List.of(
        new Suite(
            "reading", "time and allocation for 10,000 to 1,000,000 rows", ReadingSuite::run));
  }

  private static void run(Protocol protocol) {
    Table.Builder table = Table.builder("reading", "rows", "file MB", "seconds", "allocated MB");
    var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    try {
      Path file = Files.createTempFile("points", ".csv");
      write(file, 100_000);
      PMedianFiles.read(file);
      for (int rows = 10_000; rows <= 1_000_000; rows *= 10) {
        write(file, rows);
        long bytes = thread.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        PMedianFiles.read(file);
        table.row(
            rows,
            Protocol.rounded(Files.size(file) / 1e6, 1),
            Protocol.rounded((System.nanoTime() - start) / 1e9, 2),
            (thread.getCurrentThreadAllocatedBytes() - bytes) >> 20);
      }
      Files.delete(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    protocol.print(table.build());
  }

  private static void write(Path file, int rows) throws IOException {
    Random random = new Random(1);
    Stream<String> lines =
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    String.format(
                        Locale.GERMANY,
                        "T%d;%,.2f;%,.2f;%d",
                        row,
                        random.nextDouble(1e4),
                        random.nextDouble(1e4),
                        random.nextInt(999)));
    Files.write(file, Stream.concat(Stream.of("id;x;y;weight"), lines).toList());
  }
}

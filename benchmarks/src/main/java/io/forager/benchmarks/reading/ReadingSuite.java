package io.forager.benchmarks.reading;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.table.Table;
import io.forager.pmedian.PMedianFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads tables of points, in the most laborious dialect, in turn with FastCSV's bare parse. */
public final class ReadingSuite {
  private static final int ROUNDS = 9;

  private ReadingSuite() {}

  /** The suite. */
  public static List<Suite> all() {
    return List.of(
        new Suite(
            "reading", "time and allocation for 10,000 to 1,000,000 rows", ReadingSuite::run));
  }

  private static void run(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "reading", "rows", "file MB", "seconds", "FastCSV seconds", "ratio", "allocated MB");
    var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    try {
      Path file = Files.createTempFile("points", ".csv");
      for (int rows = 1_000_000; rows >= 10_000; rows /= 10) {
        write(file, rows);
        double[] own = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        long bytes = 0;
        for (int round = 0; round < ROUNDS; round++) {
          bare[round] = seconds(() -> parseBare(file));
          bytes = thread.getCurrentThreadAllocatedBytes();
          own[round] = seconds(() -> PMedianFiles.read(file));
          bytes = thread.getCurrentThreadAllocatedBytes() - bytes;
        }
        table.row(
            rows,
            Protocol.rounded(Files.size(file) / 1e6, 1),
            Protocol.rounded(median(own), 4),
            Protocol.rounded(median(bare), 4),
            Protocol.rounded(median(own) / median(bare), 1),
            bytes >> 20);
      }
      Files.delete(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    protocol.print(table.build());
  }

  /** Splits the file into strings, and does nothing with them. */
  private static long parseBare(Path file) {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().fieldSeparator(';').ofCsvRecord(file)) {
      return reader.stream().mapToLong(CsvRecord::getFieldCount).sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double seconds(Supplier<?> work) {
    long start = System.nanoTime();
    Objects.requireNonNull(work.get());
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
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

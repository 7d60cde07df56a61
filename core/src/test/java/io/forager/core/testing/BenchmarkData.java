package io.forager.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Assumptions;

/** The public benchmark files, which live outside the repository. */
public final class BenchmarkData {
  private static final AtomicBoolean EXPLAINED = new AtomicBoolean();

  private BenchmarkData() {}

  /** A file or folder of the data. Without the data the test is skipped, or fails under CI. */
  public static Path path(String relative) {
    Path root = Path.of(System.getProperty("forager.data", "../../shared/data")).normalize();
    if (!Files.isDirectory(root)) {
      String why =
          "Tests on public benchmarks are skipped: no folder " + root + " (set -Dforager.data=DIR)";
      assertThat(System.getenv("CI")).as(why).isNotEqualTo("true");
      if (!EXPLAINED.getAndSet(true)) {
        System.err.println(why);
      }
      Assumptions.abort(why);
    }
    return root.resolve(relative);
  }

  /** The rows of a reference table, each by column name. */
  public static List<Map<String, String>> rows(String relative) {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(path(relative))) {
      return rows.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

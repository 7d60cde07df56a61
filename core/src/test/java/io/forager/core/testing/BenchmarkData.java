package io.forager.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Sheet;
import io.forager.core.table.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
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
    Sheet sheet = RawTable.read(path(relative), ReadOptions.defaults()).keepingTotals().sheet();
    List<Column> columns = sheet.otherColumns();
    List<Map<String, String>> rows = new ArrayList<>();
    sheet.forEach(
        row ->
            rows.add(
                columns.stream()
                    .collect(Collectors.toMap(Column::name, column -> row.text(column, "")))));
    return rows;
  }
}

package io.forager.cli.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookFileTest {
  @TempDir Path folder;

  @Test
  void numbersAndDatesAreRealAndTextStaysText() throws IOException {
    Path file = folder.resolve("plan.xlsx");
    List<String> warnings = new ArrayList<>();
    Table table =
        Table.builder("stops", "id", "formula", "customer", "quantity", "back_at", "note")
            .row("007", "=1+1", "2027-03-01", 0.1 + 0.2, "2027-03-01 08:30", "long".repeat(10_000))
            .build();
    WorkbookFile.write(file, List.of(table), warnings::add);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      Row row = book.getFirstSheet().read().get(1);
      assertThat(row.getCells(0, 3))
          .allMatch(cell -> cell.getType() == CellType.STRING)
          .map(cell -> cell.asString())
          .containsExactly("007", "=1+1", "2027-03-01");
      assertThat(row.getCell(3).asNumber().doubleValue()).isEqualTo(0.1 + 0.2);
      assertThat(row.getCell(4).asDate()).isEqualTo(LocalDateTime.of(2027, 3, 1, 8, 30));
    }
    assertThat(warnings).singleElement().asString().contains("note", "--out");
  }
}

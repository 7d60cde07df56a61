package io.forager.lotsizing.internal.format;

import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import java.nio.file.Path;
import java.util.List;

/** The formats of a problem. */
public final class Formats {
  private static final List<Format<InstanceBuilder>> ALL =
      List.of(
          new Format<>(
              "tables",
              "a folder or workbook with products and demand",
              Input::isBook,
              input -> PlannerTables.read(input.book())),
          new Format<>(
              "benchmark",
              "a Trigeiro or multi-plant file",
              input -> true,
              input -> BenchmarkFiles.read(input.text())));

  private Formats() {}

  /** Reads a folder, a workbook or a benchmark file. */
  public static InstanceBuilder read(Path path, ReadOptions options) {
    Receipt receipt = Receipt.of(options);
    InstanceBuilder builder = Input.open(path, receipt).read("a lot-sizing problem", ALL);
    builder.close(receipt);
    return builder;
  }
}

package io.forager.fuzzy.internal.format;

import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.table.ReadOptions;
import io.forager.fuzzy.internal.model.Model;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a table with a column for each input. */
public final class InputRows {
  private InputRows() {}

  /** Each row's values, in the order of the inputs. */
  public static List<double[]> read(Model model, Path file, ReadOptions options) {
    Column[] columns =
        model.inputs().stream().map(input -> Column.required(input.name())).toArray(Column[]::new);
    List<double[]> rows = new ArrayList<>();
    RawTable.read(file, options)
        .sheet(columns)
        .requireRows()
        .forEach(row -> rows.add(Arrays.stream(columns).mapToDouble(row::number).toArray()));
    return rows;
  }
}

package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.VariableModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a table with a column for each input. */
public final class InputRows {
  private InputRows() {}

  /** The table, with a stand-in for the columns that each system names for itself. */
  public static Table columns() {
    return Catalogue.of(List.of(schema(List.of("INPUT"))));
  }

  /** Each row's values, in the order of the inputs. */
  public static List<double[]> read(Model model, Path file, ReadOptions options) {
    TableSchema schema = schema(model.inputs().stream().map(VariableModel::name).toList());
    List<double[]> rows = new ArrayList<>();
    Receipt receipt = Receipt.of(options);
    Input.open(file, receipt)
        .table()
        .read(schema)
        .requireRows()
        .forEach(row -> rows.add(schema.columns().stream().mapToDouble(row::number).toArray()));
    receipt.read(Words.count(rows.size(), "row") + " of inputs");
    receipt.finish();
    return rows;
  }

  private static TableSchema schema(List<String> inputs) {
    String help = "The value of the system's input of this name, in the system's own unit.";
    return TableSchema.of("inputs")
        .and(inputs.stream().map(name -> Column.number(name).required().help(help)).toList())
        .help("A row for each case to evaluate, and a column for each input of the system.");
  }
}

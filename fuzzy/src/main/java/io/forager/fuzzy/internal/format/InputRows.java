package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.fuzzy.internal.model.Columns;
import io.forager.fuzzy.internal.model.Model;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads tables with a column for each input and, for learning, for outputs. */
public final class InputRows {
  private static final TableSchema TABLE =
      TableSchema.of("inputs")
          .help(
              "A row for each case to evaluate or to learn from, and a column for each input of the"
                  + " system.");

  private InputRows() {}

  /** The table, with stand-ins for the columns that each system names for itself. */
  public static Table columns() {
    return Catalogue.of(List.of(TABLE.and(List.of(input("INPUT", Double.NaN), target("OUTPUT")))));
  }

  /** Each row's values, in the order of the inputs. */
  public static List<double[]> read(Model model, Path file, ReadOptions options) {
    return read(file, options, table -> inputs(model).toList(), "inputs").rows();
  }

  /** The inputs, and whichever outputs have a column. */
  public static Columns readExamples(Model model, Path file, ReadOptions options) {
    List<Column> targets =
        model.outputs().stream().map(output -> target(output.variable().name())).toList();
    return read(
        file,
        options,
        table -> {
          Sheet sheet =
              table.peek(TABLE.and(Stream.concat(inputs(model), targets.stream()).toList()));
          List<Column> given = targets.stream().filter(sheet::has).toList();
          return Stream.concat(
                  inputs(model), (given.isEmpty() ? targets : given).stream().map(Column::required))
              .toList();
        },
        "examples");
  }

  /** These columns. */
  public static Columns readNamed(List<String> names, Path file, ReadOptions options) {
    return read(
        file,
        options,
        table -> names.stream().map(name -> target(name).required()).toList(),
        "examples");
  }

  /** Every column in which most cells are numbers; the others of its cells are then faults. */
  public static Columns readNumbers(Path file, ReadOptions options) {
    return read(
        file,
        options,
        table -> {
          List<Column> all =
              table.peek(TABLE).spareTitles().stream().map(InputRows::target).toList();
          Sheet sheet = table.peek(TABLE.and(all));
          int[] balance = new int[all.size()];
          sheet.forEach(
              row -> Arrays.setAll(balance, place -> balance[place] + vote(row, all.get(place))));
          return IntStream.range(0, all.size())
              .filter(place -> balance[place] > 0 || sheet.size() == 0)
              .mapToObj(place -> all.get(place).required())
              .toList();
        },
        "examples");
  }

  private static int vote(Row row, Column column) {
    return !row.has(column) ? 0 : row.isNumber(column) ? 1 : -1;
  }

  private static Columns read(
      Path file, ReadOptions options, Function<RawTable, List<Column>> choice, String content) {
    Receipt receipt = Receipt.of(options);
    RawTable table = Input.open(file, receipt).table();
    List<Column> columns = choice.apply(table);
    Sheet sheet = table.read(TABLE.and(columns)).requireRows();
    List<double[]> rows = new ArrayList<>();
    sheet.forEach(row -> rows.add(columns.stream().mapToDouble(row::number).toArray()));
    columns.stream()
        .filter(column -> !sheet.has(column))
        .forEach(
            column ->
                receipt.assumed(
                    sheet.name(),
                    column.name(),
                    column.name()
                        + " keeps its initial value, "
                        + Words.number(column.fallback())));
    receipt.read(Words.count(rows.size(), "row") + " of " + content);
    receipt.finish();
    return new Columns(columns.stream().map(Column::name).toList(), rows);
  }

  private static Stream<Column> inputs(Model model) {
    return model.inputs().stream().map(input -> input(input.name(), input.initial()));
  }

  private static Column input(String name, double initial) {
    Column column =
        Column.number(name)
            .help(
                "The value of the system's input of this name, in the system's own unit. One with"
                    + " an initial value may be left out.");
    return Double.isNaN(initial) ? column.required() : column.absentMeans(initial);
  }

  private static Column target(String name) {
    return Column.number(name)
        .help("With --tune, the value that the output of this name should have.");
  }
}

package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.grid.CsvGrids;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.TextFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** A table whose header is not yet found: a CSV file, a worksheet, or a workbook to search. */
public final class RawTable {
  private final List<HeaderSearch> searches;
  private final Receipt receipt;
  private final Consumer<Grid> onRead;

  RawTable(String name, List<Grid> grids, Receipt receipt, Consumer<Grid> onRead) {
    if (grids.isEmpty() || grids.get(0).rows() == 0) {
      throw new InputException(name + " is empty; give a header row and data");
    }
    searches = grids.stream().map(HeaderSearch::new).toList();
    this.receipt = receipt;
    this.onRead = onRead;
  }

  /** Delimited text. */
  public static RawTable of(TextFile file, Receipt receipt) {
    return new RawTable(file.name(), List.of(CsvGrids.read(file)), receipt, grid -> {});
  }

  /** What messages call this table. */
  public String name() {
    return searches.get(0).grid.name();
  }

  /** Whether some row has the schema's required columns: for telling formats apart. */
  public boolean fits(TableSchema schema) {
    Requests requests = Requests.of(receipt);
    return searches.stream()
        .map(search -> search.find(schema, requests))
        .anyMatch(RawTable::isWhole);
  }

  /** Whether some row has all these columns. */
  public boolean fits(Column... columns) {
    List<Column> required = List.of(columns).stream().map(Column::required).toList();
    return fits(TableSchema.of("").and(required));
  }

  /** Reads it as this table. The receipt will list each of its columns, used or not. */
  public Sheet read(TableSchema schema) {
    return read(schema, receipt, onRead);
  }

  /** Looks at it as this table, with no trace on the receipt: for telling formats apart. */
  public Sheet peek(TableSchema schema) {
    return read(schema, receipt.scratch(), grid -> {});
  }

  private Sheet read(TableSchema schema, Receipt account, Consumer<Grid> chosen) {
    if (schema.layout() == TableSchema.Layout.SETTINGS) {
      return Settings.transpose(read(Settings.rowsOf(schema), account, chosen), schema);
    }
    Requests requests = Requests.of(account);
    List<HeaderSearch.Found> all =
        searches.stream().map(search -> search.find(schema, requests)).toList();
    HeaderSearch.Found found =
        all.stream()
            .filter(RawTable::isWhole)
            .findFirst()
            .orElseGet(
                () -> Collections.max(all, Comparator.comparing(miss -> miss.header().matches())));
    if (!isWhole(found)) {
      found.header().requireComplete();
    }
    found.header().requireDistinct();
    chosen.accept(found.header().grid);
    return Sheet.under(found, schema, account);
  }

  /** A crosstab may have no declared column at all. */
  private static boolean isWhole(HeaderSearch.Found found) {
    Header header = found.header();
    return header.isComplete()
        || (found.isCrosstab() && header.wanted().stream().noneMatch(Column::isRequired));
  }
}

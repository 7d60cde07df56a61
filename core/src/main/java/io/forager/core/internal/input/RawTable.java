package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.grid.TextGrids;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A table whose header is not yet found: a CSV file, a worksheet, or a workbook to search. */
public final class RawTable {
  private final List<HeaderSearch> searches;

  /** For tables of places: the same, but with coordinates in place of any well-known text. */
  private final Map<HeaderSearch, HeaderSearch> located = new HashMap<>();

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

  /** Delimited text, GeoJSON or a router's matrix. */
  public static RawTable of(TextFile file, Receipt receipt) {
    return new RawTable(file.name(), List.of(TextGrids.read(file)), receipt, grid -> {});
  }

  /** What messages call this table. */
  public String name() {
    return searches.get(0).grid.name();
  }

  /** Whether some row has the schema's required columns: for telling formats apart. */
  public boolean fits(TableSchema schema) {
    Requests requests = Requests.of(receipt);
    return searches.stream()
        .map(search -> suited(search, schema).find(schema, requests))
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
        searches.stream().map(search -> suited(search, schema).find(schema, requests)).toList();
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
    Grid grid = searches.get(all.indexOf(found)).grid;
    if (!grid.equals(found.header().grid)) {
      boolean inDegrees = found.header().titles.stream().anyMatch(title -> title.isCalled("lat"));
      account.assumed(
          grid.name(),
          "",
          "each place lies at the centre of its geometry, in "
              + (inDegrees ? "longitude and latitude" : "x and y"));
    }
    chosen.accept(grid);
    return Sheet.under(found, schema, account);
  }

  private HeaderSearch suited(HeaderSearch search, TableSchema schema) {
    if (schema.columns().stream().noneMatch(Coordinates::includes)) {
      return search;
    }
    boolean decimalComma =
        receipt.options().decimalMark().equals(Optional.of(ReadOptions.DecimalMark.COMMA));
    return located.computeIfAbsent(
        search,
        plain ->
            Centres.in(plain.grid, Requests.of(receipt), schema)
                .map(centres -> new HeaderSearch(centres.replace(decimalComma)))
                .orElse(plain));
  }

  /** A crosstab may have no declared column at all. */
  private static boolean isWhole(HeaderSearch.Found found) {
    Header header = found.header();
    return header.isComplete()
        || (found.isCrosstab() && header.wanted().stream().noneMatch(Column::isRequired));
  }
}

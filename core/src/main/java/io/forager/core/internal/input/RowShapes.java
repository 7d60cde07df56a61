package io.forager.core.internal.input;

import io.forager.core.internal.check.NumberTable;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import java.util.List;

/** Faults the rows of a sheet that have too many or too few cells, or repeat another's key. */
final class RowShapes {
  /** A large prime, so that pairs of short ids rarely share a hash. */
  private static final int HASH_FACTOR = 1_000_000_007;

  private final Sheet sheet;
  private final Grid grid;
  private final int titled;
  private final List<Column> key;
  private final int[] keyPositions;
  private final NumberTable keys = new NumberTable();

  RowShapes(Sheet sheet) {
    this.sheet = sheet;
    grid = sheet.header.grid;
    titled = sheet.header.width();
    boolean matrix =
        sheet.crosstab().isPresent() && sheet.schema.layout() != TableSchema.Layout.WIDE;
    key =
        matrix
            ? List.of(sheet.schema.down())
            : sheet.schema.key().stream().filter(sheet.header::has).toList();
    keyPositions = key.stream().mapToInt(sheet.header::position).toArray();
  }

  /** Checks the data row at this index; call it for each in turn. */
  boolean isSound(int index) {
    int row = sheet.rows[index];
    boolean ragged = grid.width(row) > sheet.header.titles.size() || grid.length(row) < titled;
    if (ragged && grid.origin() != Grid.Origin.WORKBOOK) {
      new Row(sheet, index, null)
          .fault(
              "has "
                  + Words.count(grid.length(row), "cell")
                  + " under a header of "
                  + titled
                  + "; give one for each column, and quote values that hold the separator");
      return false;
    }
    int earlier =
        key.isEmpty() || lacksItsId(row)
            ? NumberTable.NONE
            : keys.add(hash(row), row, other -> haveOneKey(other, row));
    if (earlier != NumberTable.NONE) {
      String others = String.join(" and ", key.stream().skip(1).map(sheet::title).toList());
      new Row(sheet, index, null)
          .fault(
              key.get(0),
              "is given twice%s, first in row %d; keep one"
                  .formatted(
                      others.isEmpty() ? "" : " with the same " + others,
                      grid.lineNumber(earlier)));
    }
    return earlier == NumberTable.NONE;
  }

  private boolean lacksItsId(int row) {
    return grid.isEmpty(row, keyPositions[0]) && key.get(0).empty() == Column.Empty.REFUSED;
  }

  private int hash(int row) {
    int hash = 0;
    for (int position : keyPositions) {
      hash = HASH_FACTOR * hash + grid.hash(row, position);
    }
    return hash;
  }

  private boolean haveOneKey(int first, int second) {
    for (int position : keyPositions) {
      if (!grid.cell(first, position).equals(grid.cell(second, position))) {
        return false;
      }
    }
    return true;
  }
}

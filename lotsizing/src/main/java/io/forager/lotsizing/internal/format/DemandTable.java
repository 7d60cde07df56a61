package io.forager.lotsizing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Sheet;
import io.forager.lotsizing.internal.model.Draft;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The demand table, with a row for each period or a column for each. It defines the periods. */
final class DemandTable {
  static final Column SITE =
      Column.optional("site", "plant", "retailer", "customer", "location", "factory");
  private static final Column PERIOD = new Column(Calendar.PERIOD.names(), true);
  private static final Column QUANTITY = Column.required("quantity", "demand", "qty", "units");

  private final Sheet sheet;
  private final List<Column> periodColumns;
  final Calendar calendar;

  DemandTable(RawTable table) {
    boolean isLong = table.fits(PERIOD) || table.fits(QUANTITY);
    sheet =
        (isLong
                ? table.sheet(PlannerTables.PRODUCT, SITE, PERIOD, QUANTITY)
                : table.sheet(PlannerTables.PRODUCT, SITE))
            .requireRows();
    periodColumns =
        isLong
            ? List.of()
            : sheet.otherColumns().stream()
                .filter(column -> !Set.of("total", "sum").contains(Names.key(column.name())))
                .toList();
    List<String> keys =
        new ArrayList<>(periodColumns.stream().map(column -> Calendar.key(column.name())).toList());
    if (isLong) {
      sheet.forEach(
          row -> {
            keys.add(Calendar.key(row, PERIOD));
            if (row.isNumber(PERIOD)
                && !row.isDate(PERIOD)
                && !row.text(PERIOD).matches("\\d{4}.*")) {
              row.whole(PERIOD, 0, Integer.MAX_VALUE);
            }
          });
    }
    if (keys.isEmpty()) {
      throw new InputException(
          sheet.name()
              + " has no periods; give the columns period and quantity, or a column for each"
              + " period");
    }
    List<String> labels = keys.stream().distinct().toList();
    calendar =
        new Calendar(
            isLong
                ? PeriodOrder.ofRows(labels, sheet::warn)
                : PeriodOrder.ofColumns(labels, sheet::warn));
  }

  /** Adds the demand. Rows for the same product, site and period are orders, and add up. */
  void addTo(Draft draft) {
    Map<List<Integer>, double[]> demands = new LinkedHashMap<>();
    if (!sheet.has(SITE) && draft.sites().size() > 1) {
      throw new InputException(
          sheet.name()
              + " has no column site, but there are several: "
              + Words.list(draft.sites().list())
              + "; say where each demand is");
    }
    sheet.forEach(
        row -> {
          List<Integer> owner =
              List.of(
                  row.indexIn(PlannerTables.PRODUCT, draft.products()),
                  sheet.has(SITE) ? row.indexIn(SITE, draft.sites()) : 0);
          double[] byPeriod =
              demands.computeIfAbsent(owner, key -> new double[calendar.periods().count()]);
          if (periodColumns.isEmpty()) {
            byPeriod[calendar.index(row, PERIOD)] += row.nonNegative(QUANTITY);
          }
          periodColumns.forEach(
              column ->
                  byPeriod[calendar.index(Calendar.key(column.name()))] +=
                      row.nonNegative(column, 0));
        });
    demands.forEach(
        (owner, byPeriod) -> draft.set(Term.DEMAND, owner.get(0), owner.get(1), byPeriod));
  }

  /** The sites that the demand names. */
  Set<String> sites() {
    Set<String> sites = new LinkedHashSet<>();
    sheet.forEach(row -> sites.add(row.text(SITE, "")));
    sites.remove("");
    return sites;
  }
}

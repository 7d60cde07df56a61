package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.DEMAND;
import static io.forager.lotsizing.internal.format.Schemas.PRODUCT;
import static io.forager.lotsizing.internal.format.Schemas.QUANTITY;
import static io.forager.lotsizing.internal.format.Schemas.SITE;

import io.forager.core.InputException;
import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The demand table, with a row for each period or a column for each. It defines the periods. */
final class DemandTable {
  private static final Set<String> BUYERS = Set.of("retailer", "customer");

  final Calendar calendar;
  private final Sheet sheet;

  /** The other tables name these sites. */
  DemandTable(RawTable table, Set<String> sites) {
    sheet = table.read(withSiteIn(table, sites)).requireRows();
    calendar = Calendar.definedBy(sheet);
  }

  /** The sites that the demand names. */
  Set<String> sites() {
    Set<String> sites = sheet.distinct(SITE);
    sites.remove("");
    return sites;
  }

  /** Reads the quantities before any cost per unit is, so that results are in their unit. */
  void settleUnit() {
    sheet.forEach(row -> row.nonNegative(QUANTITY));
  }

  /** Adds the demand. Rows for the same product, site and period are orders, and add up. */
  void addTo(InstanceBuilder builder) {
    Map<List<Integer>, double[]> demands = new LinkedHashMap<>();
    if (!sheet.has(SITE) && builder.sites().size() > 1) {
      throw new InputException(
          sheet.name()
              + " has no column site, but there are several: "
              + Words.list(builder.sites().list())
              + "; say where each demand is");
    }
    sheet.forEachCell(
        row -> {
          List<Integer> owner =
              List.of(
                  row.indexIn(PRODUCT, builder.products()),
                  sheet.has(SITE) ? row.indexIn(SITE, builder.sites()) : 0);
          double[] byPeriod =
              demands.computeIfAbsent(owner, key -> new double[builder.periods().count()]);
          byPeriod[calendar.index(row)] += row.nonNegative(QUANTITY, 0);
        });
    demands.forEach(
        (owner, byPeriod) -> builder.set(Term.DEMAND, owner.get(0), owner.get(1), byPeriod));
  }

  /** A list of orders names its buyers, who are sites only if some other table knows them. */
  private static TableSchema withSiteIn(RawTable table, Set<String> sites) {
    Column site = Column.text(SITE.name());
    for (String name : Schemas.SITE_NAMES) {
      Column candidate = Column.text(name);
      if (!BUYERS.contains(name)
          || (table.fits(candidate) && namesASite(table, candidate, sites))) {
        site = site.or(name);
      }
    }
    Column chosen = site;
    return DEMAND.changing(column -> column.name().equals(SITE.name()) ? chosen : column);
  }

  private static boolean namesASite(RawTable table, Column buyer, Set<String> sites) {
    Set<String> buyers = table.peek(TableSchema.of(DEMAND.name(), buyer)).distinct(buyer);
    boolean namesTheOnlyPlant =
        sites.isEmpty() && buyers.size() == 1 && !table.fits(Column.text("location").or("factory"));
    return namesTheOnlyPlant || buyers.stream().anyMatch(sites::contains);
  }
}

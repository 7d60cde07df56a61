package io.forager.pmedian.internal.format;

import static io.forager.pmedian.internal.format.Schemas.CLIENT;
import static io.forager.pmedian.internal.format.Schemas.FROM;
import static io.forager.pmedian.internal.format.Schemas.LENGTH_BACK;
import static io.forager.pmedian.internal.format.Schemas.LOAD;
import static io.forager.pmedian.internal.format.Schemas.ONE_WAY;
import static io.forager.pmedian.internal.format.Schemas.SITE;
import static io.forager.pmedian.internal.format.Schemas.TO;
import static io.forager.pmedian.internal.format.Schemas.WEIGHT;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Crosstab;
import io.forager.core.internal.input.RouterOrder;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Spot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Distances as pairs, long or in a matrix, or as roads. */
final class DistanceTables {
  /** The margins of a transport tableau. */
  private static final Pattern NOT_CLIENTS =
      Pattern.compile(
          "(?i)(?:demand|supply|capacity|(?:fixed|opening)[ _]?costs?|average|avg|mean)(?:"
              + " ?[(\\[].*)?");

  /** What stands beside the distances of a matrix and describes its clients. */
  private static final Pattern NOT_SITES =
      Pattern.compile(
          "(?i)(?:total["
              + " _]?)?(?:pop(?:ulation)?|demand|weight|households|residents|inhabitants|orders|volume|average|avg|mean|min(?:imum)?|maximum|nearest)(?:["
              + " _]?(?:19|20)\\d\\d)?(?: ?[(\\[].*)?");

  private final InstanceBuilder builder;

  /** Without tables of places, the ids in the distances define them. */
  private final boolean definesPlaces;

  DistanceTables(InstanceBuilder builder, boolean definesPlaces) {
    this.builder = builder;
    this.definesPlaces = definesPlaces;
  }

  void readPairs(Measured table) {
    Sheet sheet = table.sheet();
    boolean isMatrix = sheet.requireRows().crosstab().isPresent();
    sheet.crosstab().ifPresent(matrix -> leaveOutAttributes(sheet, matrix));
    Pairs pairs = new Pairs(builder, table.value());
    UnaryOperator<String> clientOf = naming(sheet, CLIENT, builder.clients(), builder::clientSpot);
    UnaryOperator<String> siteOf = naming(sheet, SITE, builder.sites(), builder::siteSpot);
    boolean isBetweenAll = !definesPlaces && sheet.distinct(CLIENT).equals(builder.places());
    sheet.forEach(
        row -> {
          String client = clientOf.apply(row.text(CLIENT));
          String site = siteOf.apply(row.text(SITE));
          if (isBetweenAll && isIdle(client, site)) {
            return;
          }
          if (definesPlaces) {
            defineClient(sheet, row, client, isMatrix);
            defineSite(site);
          }
          pairs.add(client, site, row.nonNegative(table.value(), Double.POSITIVE_INFINITY));
        });
    pairs.finish(sheet);
    if (!definesPlaces) {
      sheet.leaveOut(WEIGHT, "only the weights of the table clients count");
    }
  }

  /** A road is two-way unless it is marked, has a length back, or its reverse has a row. */
  void readRoads(Measured table) {
    Sheet sheet = table.sheet();
    Set<List<String>> listed = new HashSet<>();
    sheet.requireRows().forEach(row -> listed.add(List.of(row.text(FROM), row.text(TO))));
    sheet.forEach(
        row -> {
          String from = row.text(FROM);
          String to = row.text(TO);
          for (String node : definesPlaces ? List.of(from, to) : List.<String>of()) {
            defineClient(sheet, row, node, false);
            defineSite(node);
          }
          addRoad(sheet, row, table.value(), from, to);
          if (!row.flag(ONE_WAY, !sheet.has(LENGTH_BACK) && listed.contains(List.of(to, from)))) {
            addRoad(sheet, row, sheet.has(LENGTH_BACK) ? LENGTH_BACK : table.value(), to, from);
          }
        });
    builder.useRoads();
    Set<String> offRoad = builder.places();
    listed.forEach(ends -> ends.forEach(offRoad::remove));
    if (!offRoad.isEmpty()) {
      sheet.doubt("no road touches " + Words.list(offRoad), "check the spelling, or add roads");
    }
  }

  private UnaryOperator<String> naming(
      Sheet sheet, Column column, List<String> ids, Function<String, @Nullable Spot> spots) {
    return definesPlaces
        ? UnaryOperator.identity()
        : RouterOrder.naming(sheet, column, ids, MapDistances.places(builder, spots));
  }

  /** A table between all places also has ways from sites and to clients, which nobody takes. */
  private boolean isIdle(String from, String to) {
    return !builder.hasClient(from) || (builder.hasClient(to) && !builder.hasSite(to));
  }

  private void leaveOutAttributes(Sheet sheet, Crosstab matrix) {
    for (String title : matrix.titles()) {
      if (NOT_SITES.matcher(title).matches()
          && !builder.hasSite(title)
          && !sheet.distinct(CLIENT).contains(title)) {
        matrix.leaveOut(title, "");
      }
    }
  }

  private void addRoad(Sheet sheet, Row row, Column length, String from, String to) {
    if (row.has(length) && !(sheet.has(LENGTH_BACK) && row.number(length) < 0)) {
      builder.addRoad(from, to, row.nonNegative(length));
    }
  }

  private void defineClient(Sheet sheet, Row row, String client, boolean inMatrix) {
    double weight = row.nonNegative(WEIGHT);
    if (!builder.hasClient(client)) {
      if (inMatrix && NOT_CLIENTS.matcher(client).matches()) {
        row.fault(
            CLIENT,
            "is no client; give weights in a column weight, and capacities in a table sites");
      }
      builder.addClient(client, null, weight);
      builder.setLoad(client, sheet.has(LOAD) ? row.nonNegative(LOAD) : weight);
    } else if (builder.weight(client) != weight) {
      row.fault(
          WEIGHT,
          "differs from the "
              + Words.number(builder.weight(client))
              + " that client "
              + Words.quote(client)
              + " has above; give it one weight, and check which column holds the clients");
    }
  }

  private void defineSite(String site) {
    if (!builder.hasSite(site)) {
      builder.addSite(site, null);
    }
  }
}

package io.forager.pmedian.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.List;
import java.util.stream.IntStream;

/** A plan as the tables {@code sites} and {@code assignment}, and back. */
public final class PlanTables {
  private static final Column SITE = Column.text("site").or("id").required();
  private static final Column CLIENT = Column.text("client").required();
  private static final TableSchema SITES =
      TableSchema.ofPlan("sites", SITE).deriving("clients", "load", "cost");
  private static final TableSchema ASSIGNMENT =
      TableSchema.ofPlan("assignment", CLIENT, SITE)
          .deriving("distance", "weight")
          .oneRowPer(CLIENT);

  private PlanTables() {}

  /**
   * Each open site with what it serves, and each client with its site; an unserved client has none.
   */
  public static List<Table> write(Plan plan) {
    Instance instance = plan.instance();
    Ids sites = instance.sites().ids();
    int[] counts = new int[sites.size()];
    double[] loads = new double[sites.size()];
    double[] costs = new double[sites.size()];
    Table.Builder assignment = Table.builder("assignment", "client", "site", "distance", "weight");
    for (int client = 0; client < instance.clientCount(); client++) {
      int site = plan.assignment()[client];
      double weight = instance.clients().weights()[client];
      if (site == Instance.UNSERVED) {
        assignment.row(instance.clients().ids().get(client), null, null, weight);
        continue;
      }
      double distance = instance.distances().between(client, site);
      assignment.row(instance.clients().ids().get(client), sites.get(site), distance, weight);
      counts[site]++;
      loads[site] += instance.clients().loads()[client];
      costs[site] += weight * distance;
    }
    Table.Builder open = Table.builder("sites", "site", "clients", "load", "cost");
    for (int site : plan.sites()) {
      open.row(sites.get(site), counts[site], loads[site], costs[site]);
    }
    return List.of(open.build(), assignment.build());
  }

  /** Reads a plan. A client that {@code assignment} leaves out goes to its nearest open site. */
  public static Plan read(Instance instance, Book book) {
    Ids sites = instance.sites().ids();
    IntStream.Builder open = IntStream.builder();
    book.read(SITES.naming(sites.list())).forEach(row -> open.add(row.indexIn(SITE, sites)));
    Plan nearest = new Plan(instance, open.build().toArray(), null);
    int[] assignment = nearest.assignment().clone();
    book.find(ASSIGNMENT.naming(instance.clients().ids().list()))
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row ->
                        assignment[row.indexIn(CLIENT, instance.clients().ids())] =
                            row.has(SITE) ? row.indexIn(SITE, sites) : Instance.UNSERVED));
    book.receipt().read("a plan with " + Words.count(nearest.sites().length, "site"));
    return new Plan(instance, nearest.sites(), assignment);
  }
}

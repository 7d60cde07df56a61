package io.forager.pmedian.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Question;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan as the tables {@code sites} and {@code assignment}, and back. */
public final class PlanTables {
  private static final Column SITE = Column.text("site").or("id").required();
  private static final Column CLIENT = Column.text("client").required();
  private static final Column SHARE = Column.number("share").emptyMeans(1);
  private static final Column COVERED = Column.flag("covered").emptyMeans("yes");
  private static final TableSchema SITES =
      TableSchema.ofPlan("sites", SITE).deriving("clients", "load", "cost", "fixed_cost");
  private static final TableSchema ASSIGNMENT =
      TableSchema.ofPlan("assignment", CLIENT, SITE, SHARE, COVERED).deriving("distance", "weight");

  private PlanTables() {}

  /** Reads a plan. A client that {@code assignment} leaves out goes to its nearest open site. */
  public static Plan read(Instance instance, Book book) {
    Ids sites = instance.sites().ids();
    IntStream.Builder open = IntStream.builder();
    book.read(SITES.naming(sites.list())).forEach(row -> open.add(row.indexIn(SITE, sites)));
    List<Plan.Part> parts = new ArrayList<>();
    TableSchema schema = instance.question().split() ? ASSIGNMENT : ASSIGNMENT.oneRowPer(CLIENT);
    boolean mayLackRoom = instance.hasRadius() && instance.isCapacitated();
    book.find(schema.naming(instance.clients().ids().list()))
        .ifPresent(sheet -> sheet.forEach(row -> readPart(instance, row, mayLackRoom, parts)));
    Plan plan = new Plan(instance, open.build().toArray(), parts);
    book.receipt().read("a plan with " + Words.count(plan.sites().length, "site"));
    return plan;
  }

  /** Unless a site may lack room, the distance alone says whether a client is covered. */
  private static void readPart(
      Instance instance, Row row, boolean mayLackRoom, List<Plan.Part> parts) {
    int client = row.indexIn(CLIENT, instance.clients().ids());
    int site = row.has(SITE) ? row.indexIn(SITE, instance.sites().ids()) : Instance.UNSERVED;
    boolean counts = row.flag(COVERED, true) || !mayLackRoom;
    double share = row.nonNegative(SHARE);
    if (share > 0) {
      parts.add(new Plan.Part(client, counts ? site : Instance.UNSERVED, share));
    }
  }

  /** Each open site with what it serves. */
  public static Table sites(Plan plan, boolean withFixedCosts) {
    Instance instance = plan.instance();
    int[] counts = new int[instance.siteCount()];
    double[] costs = new double[counts.length];
    boolean priced = instance.question().goal() == Question.Kind.COST;
    double price = priced ? instance.question().costPerDistance() : 1;
    for (Plan.Part part : plan.parts()) {
      if (part.isServed()) {
        counts[part.site()]++;
        costs[part.site()] += price * plan.weight(part) * plan.distance(part);
      }
    }
    List<String> columns = new ArrayList<>(List.of("site", "clients", "load", "cost"));
    if (withFixedCosts) {
      columns.add("fixed_cost");
    }
    Table.Builder table = Table.builder("sites", columns.toArray(String[]::new));
    double[] loads = plan.loads();
    for (int site : plan.sites()) {
      Object[] cells = {
        instance.sites().ids().get(site),
        counts[site],
        loads[site],
        costs[site],
        instance.sites().fixedCosts()[site]
      };
      table.row(Arrays.copyOf(cells, columns.size()));
    }
    return table.build();
  }

  /** Each client with its site; an unserved client has none. */
  public static Table assignment(Plan plan) {
    Instance instance = plan.instance();
    List<String> columns = new ArrayList<>(List.of("client", "site", "distance", "weight"));
    if (instance.question().split()) {
      columns.add(SHARE.name());
    }
    if (instance.hasRadius()) {
      columns.add(COVERED.name());
    }
    Table.Builder table = Table.builder("assignment", columns.toArray(String[]::new));
    for (Plan.Part part : plan.parts()) {
      int site = plan.destination(part);
      List<@Nullable Object> cells = new ArrayList<>();
      cells.add(instance.clients().ids().get(part.client()));
      cells.add(site == Instance.UNSERVED ? null : instance.sites().ids().get(site));
      cells.add(site == Instance.UNSERVED ? null : plan.distance(part));
      cells.add(plan.weight(part));
      if (instance.question().split()) {
        cells.add(part.share());
      }
      if (instance.hasRadius()) {
        cells.add(part.isServed());
      }
      table.row(cells.toArray());
    }
    return table.build();
  }
}

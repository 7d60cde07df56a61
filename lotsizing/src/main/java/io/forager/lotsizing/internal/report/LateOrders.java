package io.forager.lotsizing.internal.report;

import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.LotRule;
import io.forager.lotsizing.internal.model.Names;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The demand that a plan meets late or never, the oldest served first, and what stood in its way.
 * The cause is the first obstacle found on the way from the order back through lanes and parts.
 */
final class LateOrders {
  /** A resource counts as full if less than this share of its time is left beside a set-up. */
  private static final double NEARLY_FULL = 0.01;

  private final Instance instance;
  private final Names names;
  private final Ledger ledger;
  private final Map<List<Integer>, Optional<String>> obstacles = new HashMap<>();

  LateOrders(Instance instance, Ledger ledger) {
    this.instance = instance;
    this.ledger = ledger;
    names = instance.names();
  }

  Table table() {
    Table.Builder table =
        Table.builder("late", "product", "site", "due", "quantity", "delivered", "cause");
    for (int due = 0; due < instance.periods(); due++) {
      for (int product = 0; product < instance.products(); product++) {
        for (int site = 0; site < instance.sites(); site++) {
          addOrder(product, site, due, table);
        }
      }
    }
    return table.build();
  }

  /** An order still waits as far as the backlog exceeds the demand that came after it. */
  private void addOrder(int product, int site, int due, Table.Builder table) {
    double[] demand = instance.row(Term.DEMAND, product, site);
    double[] backlog = ledger.row(Ledger.Entry.BACKLOG, product, site);
    double slack = instance.tolerance(product).slack(demand[due]);
    double waiting = Math.min(demand[due], backlog[due]);
    double later = 0;
    for (int period = due + 1; waiting > slack; period++) {
      boolean isBeyond = period == demand.length;
      later += isBeyond ? 0 : demand[period];
      double left = isBeyond ? 0 : Math.max(0, Math.min(waiting, backlog[period] - later));
      if (waiting - left > slack) {
        table.row(
            names.products().get(product),
            names.sites().get(site),
            names.periods().cell(due),
            waiting - left,
            isBeyond ? null : names.periods().cell(period),
            obstacle(product, site, due)
                .orElse("none found; waiting may cost less than supplying it in time"));
      }
      waiting = left;
    }
  }

  /** What keeps more from being at a site in a period; nothing if some way is open. */
  private Optional<String> obstacle(int product, int site, int period) {
    List<Integer> key = List.of(product, site, period);
    Optional<String> known = obstacles.get(key);
    if (known != null) {
      return known;
    }
    // A lane that leads back here is no way in.
    obstacles.put(
        key,
        Optional.of(names.product(product) + " cannot be had at " + names.siteIn(site, period)));
    List<Optional<String>> ways = new ArrayList<>();
    for (int resource : instance.resourcesOf(product)) {
      if (instance.siteOf(resource) == site) {
        ways.add(inMaking(product, resource, period - instance.leadTime(product, resource)));
      }
    }
    for (int lane = 0; lane < instance.lanes().size(); lane++) {
      if (instance.lanes().get(lane).to() == site && instance.isEverOpen(product, lane)) {
        ways.add(inShipping(product, lane, period - instance.transitTime(product, lane)));
      }
    }
    if (!ways.isEmpty()) {
      obstacles.put(
          key, ways.stream().allMatch(Optional::isPresent) ? ways.get(0) : Optional.empty());
    }
    return Objects.requireNonNull(obstacles.get(key));
  }

  private Optional<String> inMaking(int product, int resource, int start) {
    if (start < 0) {
      return Optional.of("the lead time of " + names.product(product));
    }
    if (start < instance.frozen()) {
      return Optional.of(
          "period " + names.periods().cell(start) + " is frozen for " + names.product(product));
    }
    if (!instance.mayStart(product, resource, start)) {
      return Optional.of(
          "the lot of " + names.lot(product, resource, start) + " is firm or not allowed");
    }
    double most = instance.mostLoad(resource, start);
    double setupTime = instance.get(Term.SETUP_TIME, product, resource, start);
    int ready = start + instance.leadTime(product, resource);
    double lot = ledger.row(Ledger.Entry.READY, product, instance.siteOf(resource))[ready];
    LotRule rule = instance.lotRule(product, resource, start);
    double more = lot > 0 ? rule.step() : Math.max(rule.least(), rule.step());
    double needed =
        (lot > 0 ? 0 : setupTime) + more * instance.get(Term.UNIT_TIME, product, resource, start);
    if (ledger.load(resource, start) + needed >= (1 - NEARLY_FULL) * most) {
      return Optional.of("the capacity of " + names.resourceIn(resource, start));
    }
    if (lot >= instance.get(Term.MAX_LOT, product, resource, start)) {
      return Optional.of("the largest lot of " + names.lot(product, resource, start));
    }
    return instance.bom().componentsOf(product).stream()
        .flatMap(use -> unlessInStock(use.component(), instance.siteOf(resource), start).stream())
        .findFirst();
  }

  private Optional<String> inShipping(int product, int index, int departure) {
    Lane lane = instance.lanes().get(index);
    String name =
        "the lane from "
            + Words.quote(names.sites().get(lane.from()))
            + " to "
            + Words.quote(names.sites().get(lane.to()));
    if (departure < 0) {
      return Optional.of("the lead time of " + name);
    }
    return instance.isOpen(product, index, departure)
        ? unlessInStock(product, lane.from(), departure)
        : Optional.of(name + " is closed in period " + names.periods().cell(departure));
  }

  private Optional<String> unlessInStock(int product, int site, int period) {
    double spare =
        ledger.row(Ledger.Entry.STOCK, product, site)[period]
            - instance.leastStock(product, site, period);
    return spare > instance.tolerance(product).slack(0)
        ? Optional.empty()
        : obstacle(product, site, period);
  }
}

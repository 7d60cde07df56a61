package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.CAPACITY;
import static io.forager.lotsizing.internal.format.Schemas.PERIOD;
import static io.forager.lotsizing.internal.format.Schemas.PLANT;

import io.forager.core.InputException;
import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Resource;
import io.forager.lotsizing.internal.model.SharedTerm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The resources' time, where a row that names the resource, the plant or the period wins. */
final class CapacityTable {
  private static final int ALL = -1;

  private final Sheet sheet;
  private final InstanceBuilder builder;
  private final Map<Key, Double> given = new HashMap<>();

  /** An empty resource stands for all. */
  private record Key(SharedTerm term, String resource, int plant, int period) {}

  private CapacityTable(Sheet sheet, InstanceBuilder builder) {
    this.sheet = sheet;
    this.builder = builder;
  }

  /** Where no unit time is given a unit takes 1, so a capacity that is no time is an amount. */
  static void read(
      Sheet sheet, boolean hasUnitTimes, Calendar calendar, int[] plants, InstanceBuilder builder) {
    boolean isAmount =
        !hasUnitTimes
            && sheet
                .statedUnit(CAPACITY)
                .filter(unit -> Quantity.AMOUNT.accepts(unit.kind()) || unit.kind() == Kind.COUNT)
                .isPresent();
    Column capacity =
        isAmount ? CAPACITY.measuring(Quantity.AMOUNT.per(Quantity.PERIOD)) : CAPACITY;
    CapacityTable table = new CapacityTable(sheet, builder);
    Calendar.leaveOutSubtotals(sheet);
    Set<String> used =
        builder.resources().stream()
            .filter(resource -> !resource.isPurchase() && !resource.name().isEmpty())
            .map(Resource::name)
            .collect(Collectors.toSet());
    sheet.forEach(row -> table.readRow(row, capacity, calendar, used));
    if (used.isEmpty()) {
      sheet.leaveOut(Schemas.RESOURCE, "each plant is one resource, since products names none");
    } else if (!sheet.has(Schemas.RESOURCE) && used.size() > 1) {
      sheet.doubt("each resource is taken to have the whole capacity", "add a column resource");
    }
    Set<Integer> equipped =
        builder.resources().stream().map(Resource::site).collect(Collectors.toSet());
    Arrays.stream(plants)
        .filter(plant -> !equipped.contains(plant))
        .forEach(plant -> builder.resource(plant, ""));
    IntStream.range(0, builder.resources().size())
        .filter(resource -> !builder.resources().get(resource).isPurchase())
        .forEach(table::addTo);
  }

  private void readRow(Row row, Column capacity, Calendar calendar, Set<String> used) {
    int plant = row.has(PLANT) ? row.indexIn(PLANT, builder.sites()) : ALL;
    String resource = used.isEmpty() ? "" : row.text(Schemas.RESOURCE, "");
    if (!resource.isEmpty() && !used.contains(resource)) {
      sheet.doubt("no product uses the resource " + Words.quote(resource), "check its spelling");
    }
    for (int period :
        row.has(PERIOD) || row.has(Calendar.YEAR) ? calendar.covered(row) : new int[] {ALL}) {
      if (given.put(
                  new Key(SharedTerm.CAPACITY, resource, plant, period), row.nonNegative(capacity))
              != null
          && row.isSound()) {
        row.fault(
            CAPACITY,
            "is a second capacity for the same "
                + (resource.isEmpty() ? "plant" : "resource")
                + " and period; keep one"
                + (used.isEmpty() && row.has(Schemas.RESOURCE)
                    ? ", or give products a column resource"
                    : ""));
      }
      if (row.has(Schemas.OVERTIME_COST)) {
        given.put(
            new Key(SharedTerm.OVERTIME_COST, resource, plant, period),
            row.nonNegative(Schemas.OVERTIME_COST) * bareRate(row));
      }
      if (row.has(Schemas.MAX_OVERTIME)) {
        given.put(
            new Key(SharedTerm.MAX_OVERTIME, resource, plant, period),
            row.nonNegative(Schemas.MAX_OVERTIME) / bareLimit(row));
      }
    }
  }

  /** A bare cost beside a capacity in hours is per hour, even if the problem counts in minutes. */
  private double bareRate(Row row) {
    return row.unit(Schemas.OVERTIME_COST).per().isEmpty()
        ? inUnitOfCapacity(row, Schemas.OVERTIME_COST)
        : 1;
  }

  private double bareLimit(Row row) {
    return row.unit(Schemas.MAX_OVERTIME).unit() == null
        ? inUnitOfCapacity(row, Schemas.MAX_OVERTIME)
        : 1;
  }

  /** How many of the capacity's units make one of the problem's. */
  private double inUnitOfCapacity(Row row, Column bare) {
    Unit stated = row.unit(CAPACITY).unit();
    double factor =
        stated == null
            ? 1
            : sheet
                .receipt()
                .units()
                .of(Schemas.WORK)
                .map(choice -> choice.unit().in(stated))
                .orElse(1.0);
    if (factor != 1) {
      sheet.reinterpret(
          bare,
          "taken to refer to " + stated + ", as the capacity does",
          "state its unit in brackets");
    }
    return factor;
  }

  private void addTo(int place) {
    Resource resource = builder.resources().get(place);
    int periods = builder.periods().count();
    double[] capacities = new double[periods];
    double[] costs = new double[periods];
    double[] limits = new double[periods];
    for (int period = 0; period < periods; period++) {
      int own = period;
      Optional<Double> cost = of(SharedTerm.OVERTIME_COST, resource, period);
      capacities[period] =
          of(SharedTerm.CAPACITY, resource, period).orElseThrow(() -> missing(resource, own));
      costs[period] = cost.orElse(0.0);
      limits[period] =
          of(SharedTerm.MAX_OVERTIME, resource, period)
              .orElse(cost.isPresent() ? Double.POSITIVE_INFINITY : 0);
      if (cost.isEmpty() && limits[period] > 0) {
        sheet.doubt("overtime without a cost is taken to be free", "give an overtime_cost");
      }
    }
    builder.set(SharedTerm.CAPACITY, place, capacities);
    builder.set(SharedTerm.OVERTIME_COST, place, costs);
    builder.set(SharedTerm.MAX_OVERTIME, place, limits);
  }

  private Optional<Double> of(SharedTerm term, Resource resource, int period) {
    return Stream.of(resource.name(), "")
        .flatMap(
            name ->
                Stream.of(resource.site(), ALL)
                    .flatMap(
                        plant ->
                            Stream.of(period, ALL).map(when -> new Key(term, name, plant, when))))
        .map(given::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  private InputException missing(Resource resource, int period) {
    String plant = Words.quote(builder.sites().get(resource.site()));
    boolean namesResources = given.keySet().stream().anyMatch(key -> !key.resource().isEmpty());
    String cure =
        resource.name().isEmpty() && namesResources
            ? "some product there names no resource, so give it one, or mark it as bought"
            : "add a row for it, or check the "
                + (resource.name().isEmpty() ? "plant" : "resource")
                + "'s spelling";
    return new InputException(
        "%s gives no capacity for %s in period %s; %s"
            .formatted(
                sheet.name(),
                resource.name().isEmpty() ? plant : Words.quote(resource.name()) + " of " + plant,
                builder.periods().cell(period),
                cure));
  }
}

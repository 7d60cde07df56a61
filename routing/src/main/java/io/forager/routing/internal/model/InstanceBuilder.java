package io.forager.routing.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Reading;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the builders of both problems share: sites, tanks and trucks. */
public abstract sealed class InstanceBuilder permits TimedInstanceBuilder, DailyInstanceBuilder {
  /** The longest plan. */
  public static final int MOST_DAYS = 366;

  /** The largest fleet. */
  public static final int MOST_TRUCKS = 10_000;

  public final GeographyBuilder geography = new GeographyBuilder();
  public final Ids truckIds = new Ids("truck");

  /** The date from which times count, if the input has one. */
  public @Nullable LocalDateTime firstMidnight;

  public Reading reading = Reading.none();

  /** Sets a customer's tank. */
  public abstract void setTank(String id, double capacity, double stock);

  /** Adds a truck. */
  public abstract void addTruck(String id, double capacity);

  /** Ends the reading of the problem, and keeps its account. */
  public void close(Receipt receipt) {
    counts().forEach(receipt::read);
    receipt.read(span() + (firstMidnight == null ? "" : " from " + firstMidnight.toLocalDate()));
    boolean globe = geography.measure == Points.Measure.GREAT_CIRCLE;
    String legs =
        !geography.distances.isEmpty()
            ? receipt.options().roads().isPresent()
                ? "the quickest ways by road"
                : "distances as given"
            : globe ? "great circles" : "straight lines";
    receipt.read(legs + receipt.inUnitOf("length"));
    if (receipt.units().of(Quantity.AMOUNT).isPresent()) {
      receipt.read("amounts" + receipt.inUnitOf("amount"));
    }
    reading = receipt.finish();
  }

  /** How many there are of each kind of thing, in words. */
  List<String> counts() {
    return List.of(
        Words.count(geography.ids.size() - 1, "customer"), Words.count(truckIds.size(), "truck"));
  }

  /** The time that is planned, in words. */
  abstract String span();

  void copyInto(InstanceBuilder copy) {
    copy.geography.copyFrom(geography);
    truckIds.list().forEach(copy.truckIds::add);
    copy.firstMidnight = firstMidnight;
    copy.reading = reading;
  }
}

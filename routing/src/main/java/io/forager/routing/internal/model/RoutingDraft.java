package io.forager.routing.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Reading;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** What the drafts of both problems share: sites, tanks and trucks. */
public abstract sealed class RoutingDraft permits TimedDraft, DailyDraft {
  public final NetworkDraft network = new NetworkDraft();
  public final Ids truckIds = new Ids("truck");

  /** The date from which times count, if the input has one. */
  public @Nullable LocalDateTime firstMidnight;

  public Reading reading = Reading.none();

  /** Sets a customer's tank. */
  public abstract void setTank(String id, double capacity, double stock);

  /** Adds a truck. */
  public abstract void addTruck(String id, double capacity);

  /** Ends the reading of this draft, and keeps its account. */
  public void close(Receipt receipt) {
    receipt.read(Words.count(network.ids.size() - 1, "customer"));
    receipt.read(Words.count(truckIds.size(), "truck"));
    receipt.read(span() + (firstMidnight == null ? "" : " from " + firstMidnight.toLocalDate()));
    boolean globe = network.measure == Points.Measure.GREAT_CIRCLE;
    String legs =
        !network.distances.isEmpty()
            ? "distances as given"
            : globe ? "great circles" : "straight lines";
    receipt.read(legs + receipt.inUnitOf("length"));
    if (receipt.units().of(Quantity.AMOUNT).isPresent()) {
      receipt.read("amounts" + receipt.inUnitOf("amount"));
    }
    reading = receipt.finish();
  }

  /** The time that is planned, in words. */
  abstract String span();

  void copyInto(RoutingDraft copy) {
    copy.network.copyFrom(network);
    truckIds.list().forEach(copy.truckIds::add);
    copy.firstMidnight = firstMidnight;
    copy.reading = reading;
  }
}
